package org.convect.solvers.internal.path;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.jspecify.annotations.Nullable;

/**
 * A heat path on its geometry, for one solve. Given a place and the temperature of the face where
 * it starts, it says what it supplies to that face. With {@link Fins}, that face is the one at
 * their roots.
 */
public final class HeatPath {
  /** The place, as x/L, at which a balance of the whole surface asks. */
  public static final double MIDDLE = 0.5;

  /** Of the difference across the path; well inside the tolerance of any balance. */
  private static final double TOLERANCE = 1e-11;

  /** In kelvin; a few roundings of a temperature. */
  private static final double LEAST_TOLERANCE = 1e-12;

  /** In kelvin. No trial temperature is lower. */
  private static final double COLDEST = 1e-6;

  /** A solution of a balance, with the state of the path that it was solved against. */
  public record Balanced<T>(T solution, PathState path) {}

  private final PathSpec spec;
  private final GeometrySpec geometry;
  private final double fluidTemperature;
  private final List<PlacedElement> elements;
  private final boolean linear;

  private HeatPath(
      PathSpec spec, GeometrySpec geometry, double fluidTemperature, List<PlacedElement> elements) {
    this.spec = spec;
    this.geometry = geometry;
    this.fluidTemperature = fluidTemperature;
    this.elements = elements;
    boolean allLinear = true;
    for (PlacedElement element : elements) {
      allLinear &= element.isLinear();
    }
    linear = allLinear;
  }

  /**
   * Lays each element on the face behind the one before.
   *
   * @param fluidTemperature of the free stream or inlet, in K
   * @param ambientFilm that of the path's ambient fluid, if it has one
   * @throws ConvectException if an element does not fit
   */
  public static HeatPath of(
      PathSpec spec,
      GeometrySpec geometry,
      double fluidTemperature,
      @Nullable AmbientFilm ambientFilm) {
    List<PlacedElement> placed = new ArrayList<>();
    if (!spec.elements().isEmpty()) {
      Site site =
          new Site(
              geometry,
              spec.end().supply(MIDDLE, geometry, fluidTemperature).temperature(),
              ambientFilm);
      Face face = geometry.face();
      for (Element element : spec.fromWettedFace()) {
        placed.add(element.on(face, site));
        face = PathSpec.behind(face, element);
      }
    }
    return new HeatPath(spec, geometry, fluidTemperature, placed);
  }

  /** Returns the state of the path at x/L, behind a face at that temperature. */
  public PathState at(double fraction, double face) {
    Supply end = end(fraction);
    PathState first = passing(end, face, 0);
    double guess = first.supply().fluxAt(face);
    if (linear || guess == 0) {
      return first;
    }
    // The unknown is the flux, as a share of that first guess.
    double difference = end.givesHeat() ? 1 : Math.abs(first.supply().temperature() - face);
    return FixedPoint.settle(
        0,
        0,
        share -> share == 0 ? first : passing(end, face, share * guess),
        state -> state.supply().fluxAt(face) / guess,
        TOLERANCE + LEAST_TOLERANCE / difference);
  }

  /**
   * Solves a balance together with this path, at x/L. A linear path needs one solution only.
   *
   * @param start a first guess of the face's temperature
   * @param balance solves for a supply, taking it to be the same at any temperature of the face
   * @param face gives the temperature of the face in a solution, for that supply
   * @param tolerance in kelvin
   */
  public <T> Balanced<T> balance(
      double fraction,
      double start,
      Function<Supply, T> balance,
      ToDoubleFunction<Balanced<T>> face,
      double tolerance) {
    DoubleFunction<Balanced<T>> trial =
        temperature -> {
          PathState state = at(fraction, temperature);
          return new Balanced<>(balance.apply(state.supply()), state);
        };
    return linear
        ? trial.apply(start)
        : FixedPoint.settle(start, COLDEST, trial, face, tolerance + LEAST_TOLERANCE);
  }

  /**
   * Returns the temperature of the face at which the path supplies nothing. It must end in a
   * temperature.
   */
  public double equilibrium() {
    double end = end(MIDDLE).temperature();
    return FixedPoint.settle(
            end,
            COLDEST,
            face -> at(MIDDLE, face).supply(),
            Supply::temperature,
            100 * LEAST_TOLERANCE)
        .temperature();
  }

  /**
   * Returns the same path with its outer film drawing toward one temperature from every state. A
   * march needs that, since it follows the distance from the equilibrium.
   */
  public HeatPath toward(double equilibrium) {
    if (linear || spec.outside() == null) {
      return this;
    }
    List<PlacedElement> changed = new ArrayList<>(elements);
    int last = elements.size() - 1;
    changed.set(
        last,
        new AboutEquilibrium(
            elements.get(last),
            at(MIDDLE, equilibrium).outermost(equilibrium, 0),
            end(MIDDLE).temperature()));
    return new HeatPath(spec, geometry, fluidTemperature, changed);
  }

  private Supply end(double fraction) {
    return spec.end().supply(fraction, geometry, fluidTemperature);
  }

  /**
   * Follows a trial flux from the face outward, and takes each resistance at the temperatures that
   * it meets.
   */
  private PathState passing(Supply end, double face, double flux) {
    int count = elements.size();
    double[] resistances = new double[count];
    double[] sources = new double[count];
    double front = face;
    double crossing = flux;
    for (int i = 0; i < count; i++) {
      PlacedElement element = elements.get(i);
      sources[i] = element.source(front);
      crossing -= sources[i];
      boolean backIsKnown = i == count - 1 && !end.givesHeat();
      resistances[i] =
          backIsKnown
              ? element.resistance(front, end.temperature())
              : resistanceTo(element, front, crossing);
      front = back(front, crossing, resistances[i]);
    }
    Supply supply = end;
    for (int i = count - 1; i >= 0; i--) {
      supply = supply.through(resistances[i], sources[i], geometry.area());
    }
    return new PathState(elements, spec.outside() != null, resistances, sources, end, supply, face);
  }

  /** Returns the resistance that an element has to a flux which crosses it toward its front. */
  private static double resistanceTo(PlacedElement element, double front, double flux) {
    if (element.isLinear()) {
      return element.resistance(front, front);
    }
    return FixedPoint.settle(
        front,
        COLDEST,
        back -> element.resistance(front, back),
        resistance -> back(front, flux, resistance),
        LEAST_TOLERANCE);
  }

  private static double back(double front, double flux, double resistance) {
    return flux == 0 ? front : Math.max(COLDEST, front + flux * resistance);
  }
}
