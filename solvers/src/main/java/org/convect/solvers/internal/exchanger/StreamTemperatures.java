package org.convect.solvers.internal.exchanger;

import java.util.OptionalDouble;
import org.convect.correlations.internal.exchanger.DoublePipe;
import org.convect.correlations.internal.exchanger.FlowPattern;
import org.convect.solvers.internal.state.WallExtremes;

/**
 * The temperatures through a solved exchanger, with one U throughout. They are in K, and
 * resistances are per outer area, in m² K/W.
 *
 * @param z UA over the outer stream's ṁ cp
 * @param r that ṁ cp over the tube stream's
 * @param rise of the outer stream
 * @param outerResistance from the outer stream to the tubes' outside
 * @param innerResistance of the film in the tubes
 */
public record StreamTemperatures(
    FlowPattern pattern,
    double z,
    double r,
    double inlet,
    double tubeInlet,
    double rise,
    double overall,
    double outerResistance,
    double innerResistance) {
  /** The two streams at one place. */
  record Place(double outer, double tube) {
    double difference() {
      return tube - outer;
    }
  }

  double tubeRise() {
    return -rise * r;
  }

  /** Returns the streams at x/L of a one-dimensional exchanger. */
  Place at(double fraction) {
    return after(asDoublePipe().progress(z, r, fraction), pattern.counter());
  }

  /** Returns the streams where the outer one has taken up that share of its heat. */
  private Place after(double progress, boolean counter) {
    return new Place(
        inlet + rise * progress, tubeInlet + tubeRise() * (counter ? 1 - progress : progress));
  }

  double surfaceAt(Place place) {
    return place.outer() + place.difference() * overall * outerResistance;
  }

  private double tubeWallAt(Place place) {
    return place.tube() - place.difference() * overall * innerResistance;
  }

  /** Returns the outer surface at the two ends. */
  WallExtremes outerSurface() {
    return WallExtremes.between(surfaceAt(end(0)), surfaceAt(end(1)));
  }

  /** Returns the outer surface of a one-dimensional exchanger, from x/L to the outlet. */
  WallExtremes outerSurfaceFrom(double fraction) {
    return WallExtremes.between(surfaceAt(at(fraction)), surfaceAt(end(1)));
  }

  /**
   * Returns the tubes' inner wall at the two ends, and at the end of the tube that changes most.
   */
  WallExtremes tubeWall() {
    WallExtremes ends = WallExtremes.between(tubeWallAt(end(0)), tubeWallAt(end(1)));
    OptionalDouble least = pattern.leastDifference(z, r);
    if (least.isEmpty()) {
      return ends;
    }
    return ends.including(
        tubeWallAt(new Place(inlet, inlet + (tubeInlet - inlet) * least.getAsDouble())));
  }

  /** Returns the streams at the outer one's inlet (0) or outlet (1). */
  private Place end(double progress) {
    return after(progress, pattern.inletsMeetOutlets());
  }

  /** Returns about the share of its way after which the outer stream is at a temperature. */
  double outerPlaceAt(double temperature) {
    return asDoublePipe().place(z, r, (temperature - inlet) / rise);
  }

  /** Returns the same for the tube stream. */
  double tubePlaceAt(double temperature) {
    return asDoublePipe().place(z * r, 1 / r, (temperature - tubeInlet) / tubeRise());
  }

  private DoublePipe asDoublePipe() {
    return new DoublePipe(pattern.counter());
  }
}
