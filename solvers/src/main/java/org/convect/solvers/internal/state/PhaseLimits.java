package org.convect.solvers.internal.state;

import java.util.function.DoubleUnaryOperator;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Message;
import org.convect.base.Wording;
import org.convect.base.internal.Words;
import org.convect.properties.Fluid;
import org.convect.properties.Limit;
import org.convect.properties.internal.IncompressibleFluid;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.numeric.NoSolution;

/** Refuses an answer whose temperatures leave no single-phase flow, or lie far beyond the data. */
public final class PhaseLimits {
  /** How far past the end of the data, as a share of that temperature, a film or bulk may lie. */
  private static final double MARGIN = 0.05;

  private PhaseLimits() {}

  /** Checks a state's wall and reference temperatures, and the peak of that wall. */
  public static void requireFilm(SinglePhaseFluid fluid, FilmState state, double peak) {
    requireWall(peak);
    requireWall(state.wallTemperature());
    if (!fluid.holds(state.referenceTemperature())) {
      requireNearData(fluid, "film temperature", state.referenceTemperature());
    }
  }

  public static void requireWall(double temperature) {
    if (!(temperature > 0)) {
      throw NoSolution.belowAbsoluteZero("wall");
    }
  }

  /**
   * Checks a bulk temperature.
   *
   * @param lengthTo gives the length after which the bulk is at a temperature
   */
  public static void requireBulk(
      SinglePhaseFluid fluid, double temperature, DoubleUnaryOperator lengthTo) {
    requireBulk(fluid, temperature, lengthTo, PhaseLimits::laggedBody);
  }

  /** The same, with the sentence that ends the refusal of a vapour which would condense. */
  public static void requireBulk(
      SinglePhaseFluid fluid, double temperature, DoubleUnaryOperator lengthTo, Message forVapour) {
    if (fluid.holds(temperature) && temperature > 0) {
      return;
    }
    Limit limit = fluid.limitToward(temperature);
    if (!fluid.holds(temperature) && limit.kind() != Limit.Kind.END_OF_DATA) {
      throw phaseChange(fluid, limit, lengthTo.applyAsDouble(limit.temperature()), forVapour);
    }
    if (!(temperature > 0)) {
      throw NoSolution.belowAbsoluteZero("fluid");
    }
    requireNearData(fluid, "bulk temperature", temperature);
  }

  private static ConvectException phaseChange(
      SinglePhaseFluid fluid, Limit limit, double length, Message forVapour) {
    String name = fluid.source().name();
    String cure = limit.kind() == Limit.Kind.BOILING ? "the pressure, or heat less" : "cool less";
    return passing(
        fluid,
        limit,
        ErrorCode.PHASE_CHANGE,
        words ->
            "the "
                + name
                + " would reach its "
                + named(limit, words)
                + " after about "
                + Words.number(length, 3)
                + " m, and only single-phase flow is covered; shorten the passage, raise the flow or "
                + cure
                + (limit.kind() == Limit.Kind.CONDENSATION ? forVapour.in(words) : ""));
  }

  /** Returns the refusal of a saturated inlet, with the way to solve a steam main. */
  static ConvectException pointingToLaggedBody(ConvectException saturated) {
    return ConvectException.worded(
            ErrorCode.PHASE_CHANGE,
            words -> saturated.message(words) + laggedBody(words),
            saturated)
        .within(
            saturated.min().orElse(Double.NEGATIVE_INFINITY),
            saturated.max().orElse(Double.POSITIVE_INFINITY));
  }

  private static String laggedBody(Wording words) {
    return ". For the heat loss of a saturated vapour, as in a steam main, solve a cylinder with an "
        + words.input("inner temperature")
        + " under its insulation";
  }

  private static void requireNearData(SinglePhaseFluid fluid, String what, double temperature) {
    Limit limit = fluid.limitToward(temperature);
    if (limit.kind() == Limit.Kind.END_OF_DATA
        && Math.abs(temperature - limit.temperature()) > MARGIN * limit.temperature()) {
      Fluid source = fluid.source();
      throw passing(
          fluid,
          limit,
          ErrorCode.PROPERTY_RANGE,
          words ->
              "the "
                  + what
                  + " would be "
                  + words.temperature(temperature)
                  + ", far past the end of the data for "
                  + source.name()
                  + " at "
                  + words.temperature(limit.temperature())
                  + "; check the wall condition, or "
                  + widerData(source, words));
    }
  }

  /** Returns an error that carries the limit which was passed. */
  private static ConvectException passing(
      SinglePhaseFluid fluid, Limit limit, ErrorCode code, Message message) {
    ConvectException error = ConvectException.worded(code, message);
    return limit.temperature() == fluid.isobar().upper().temperature()
        ? error.within(Double.NEGATIVE_INFINITY, limit.temperature())
        : error.within(limit.temperature(), Double.POSITIVE_INFINITY);
  }

  /** Returns an end of an isobar in words, such as "boiling point of 373.12 K". */
  public static String named(Limit limit, Wording words) {
    String name =
        switch (limit.kind()) {
          case BOILING -> "boiling point of ";
          case CONDENSATION -> "dew point of ";
          case FREEZING -> "freezing point of ";
          case END_OF_DATA -> "end of the fluid's data at ";
        };
    return name + words.temperature(limit.temperature());
  }

  /** Returns the cure for a temperature beyond a fluid's data. */
  public static String widerData(Fluid fluid, Wording words) {
    return fluid.backend().equals("builtin") && !(fluid instanceof IncompressibleFluid)
        ? "try " + words.setting("backend", "coolprop") + " or a wider fluid table"
        : "supply a wider fluid table";
  }
}
