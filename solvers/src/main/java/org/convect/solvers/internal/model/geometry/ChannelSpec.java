package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.Groups;
import org.convect.correlations.Regime;
import org.convect.properties.FluidProperties;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.working.Working;

/** A passage whose stream warms or cools on its way. */
public interface ChannelSpec extends GeometrySpec {
  /** Returns the section that a velocity refers to. */
  double inletArea();

  /** Returns the section that the mass flux in Re refers to. */
  default double reynoldsArea() {
    return inletArea();
  }

  /** Returns the length along the flow. */
  double flowLength();

  /** Returns the pressure drop over G²/2ρ, given the coefficient of the surface's friction law. */
  default double lossFactor(double coefficient) {
    return coefficient;
  }

  /** Returns the pressure drop over G²/2ρ if the user has given it, or else NaN. */
  default double givenLossFactor() {
    return Double.NaN;
  }

  /** Returns whether h and friction have local values. If not, their means hold all along. */
  default boolean hasLocalValues() {
    return false;
  }

  /** Returns whether the hottest and coldest places of its wall can be found. */
  default boolean hasExtremes() {
    return hasLocalValues() && !hasBase();
  }

  /**
   * Returns x/L from which the hottest and coldest walls are sought. Within one hydraulic diameter
   * of the inlet, h tends to infinity and no formula holds.
   */
  default double startOfExtremes() {
    return Math.min(1, lengthScale() / flowLength());
  }

  /** Returns whether the local h is known never to rise along the length. */
  default boolean hOnlyFalls() {
    return true;
  }

  /** Returns whether {@code LaminarPipe} gives the developed profiles across it. */
  default boolean hasRadialProfiles() {
    return false;
  }

  /**
   * Returns the passage of a second stream; see {@link #takesSecondStream}.
   *
   * @param inside the face that the second stream wets
   * @throws ConvectException if it cannot be arranged in that many passes
   */
  default SecondSide secondSide(Face inside, int passes, boolean counter) {
    throw new IllegalStateException("a " + noun() + " takes no second stream");
  }

  /** Returns the outermost face as a body in the fluid outside; see {@link #requireOutside}. */
  default BodySpec outsideAsBody(Face outermost, boolean upright) {
    throw new IllegalStateException("a " + noun() + " has no outside");
  }

  /** Adds the results that only this shape has, given the bulk's groups and regime. */
  default void putResults(ResultValues values, Groups bulk, Regime regime) {}

  /** Writes out the pressure drop from its Darcy factor, for a mass flux and a density. */
  default void explainPressureDrop(Working working, double massFlux, double density) {
    explainFriction(working, "Pressure drop", flowLength(), massFlux, density);
  }

  /** Writes out the pressure drop by friction along a length. */
  default void explainFriction(
      Working working, String label, double length, double massFlux, double density) {
    working.equation(
        label,
        "Δp = f (L/D) G^2/(2 ρ)",
        Result.PRESSURE_DROP,
        "Δp = # × (#/#) × #^2/(2 × #)",
        working.value(Result.DARCY_FRICTION),
        length,
        lengthScale(),
        massFlux,
        density);
  }

  @Override
  default double flowScale(FlowSpec flow, double inletDensity) {
    return flow.massFlowThrough(inletArea(), inletDensity) / reynoldsArea();
  }

  @Override
  default Groups inFlow(Groups shape, double massFlux, FluidProperties properties) {
    return shape.withFlow(massFlux * lengthScale() / properties.viscosity(), properties.prandtl());
  }
}
