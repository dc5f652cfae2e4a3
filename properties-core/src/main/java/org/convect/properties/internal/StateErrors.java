package org.convect.properties.internal;

import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Message;
import org.convect.base.Wording;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.properties.Limit;

/** The errors for a state that a fluid cannot serve, worded alike for every backend. */
public final class StateErrors {
  /**
   * A state this near to saturation, in kelvin, may be meant as either phase. The band includes
   * water at 100 °C and 1 atm, which is steam by 0.026 kelvin but is seldom meant as steam.
   */
  public static final double SATURATION_BAND = 0.03;

  private StateErrors() {}

  /** Requires a possible pressure in Pa and temperature in K. */
  public static void requireState(double pressure, double temperature) {
    Require.positive("pressure", pressure, "Pa");
    Require.temperature("fluid temperature", temperature);
  }

  /** Returns a state in words, such as {@code air at 300.00 K and 101325 Pa}. */
  public static Message state(String fluid, double pressure, double temperature) {
    return words -> fluid + " at " + words.temperature(temperature) + " and " + pascals(pressure);
  }

  /** Returns the error for a state beyond one end of its isobar. */
  public static ConvectException beyond(
      String fluid, double pressure, double temperature, Limit lower, Limit upper, Cure cure) {
    Limit passed = temperature < lower.temperature() ? lower : upper;
    if (passed.kind() != Limit.Kind.END_OF_DATA) {
      return otherPhase(fluid, pressure, temperature, passed);
    }
    Message problem =
        words ->
            " is outside the data, which run from "
                + words.temperature(lower.temperature())
                + " to "
                + words.temperature(upper.temperature())
                + cure.in(words);
    return passing(
        error(ErrorCode.PROPERTY_RANGE, fluid, pressure, temperature, problem),
        temperature,
        lower.temperature(),
        upper.temperature());
  }

  /** Returns the error for a state past a phase boundary. */
  public static ConvectException otherPhase(
      String fluid, double pressure, double temperature, Limit passed) {
    String boundary =
        switch (passed.kind()) {
          case BOILING -> " is above its boiling point, ";
          case CONDENSATION -> " is below its dew point, ";
          default -> " is below its freezing point, ";
        };
    String cure =
        switch (passed.kind()) {
          case BOILING -> "; lower the temperature or raise the pressure";
          case CONDENSATION -> "; raise the temperature or lower the pressure";
          default -> "; raise the temperature";
        };
    Message problem = words -> boundary + words.temperature(passed.temperature()) + cure;
    return limitedBy(passed, error(ErrorCode.PHASE_CHANGE, fluid, pressure, temperature, problem));
  }

  /** Returns the error for a state that may be liquid, vapour or both. */
  public static ConvectException saturated(
      String fluid, double pressure, double temperature, double bubble, double dew) {
    Message boils =
        words ->
            dew - bubble < SATURATION_BAND
                ? "at " + words.temperature(bubble)
                : "from " + words.temperature(bubble) + " to " + words.temperature(dew);
    Message problem =
        words ->
            " is on the saturation line (it boils "
                + boils.in(words)
                + "), so it may be liquid or vapour; give a temperature at least 0.05 kelvin lower"
                + " than that for the liquid, or higher for the vapour";
    return error(ErrorCode.PHASE_CHANGE, fluid, pressure, temperature, problem);
  }

  /** Returns the error for steam that is colder than its dew point. */
  public static ConvectException notSteam(double pressure, double temperature, Limit dew) {
    Message problem =
        words ->
            " is below its saturation temperature, "
                + words.temperature(dew.temperature())
                + "; raise the temperature, lower the pressure, or name the fluid 'water' for the"
                + " liquid";
    return limitedBy(dew, error(ErrorCode.PHASE_CHANGE, "steam", pressure, temperature, problem));
  }

  /** Returns the error for a condensed fluid whose data cover only the gas. */
  public static ConvectException noLiquid(
      String fluid, double pressure, double temperature, Limit dew, Cure cure) {
    Message problem =
        words ->
            " is below its dew point, "
                + words.temperature(dew.temperature())
                + ", and the data cover only the gas"
                + cure.in(words);
    return limitedBy(dew, error(ErrorCode.PROPERTY_RANGE, fluid, pressure, temperature, problem));
  }

  /** Returns the error for a pressure that the data do not cover. */
  public static ConvectException pressure(
      String fluid, double pressure, double min, double max, Cure cure) {
    String range = (min > 0 ? "from " + pascals(min) : "up") + " to " + pascals(max);
    String problem =
        fluid + " at " + pascals(pressure) + " is outside the data, which run " + range;
    return passing(
        ConvectException.worded(ErrorCode.PROPERTY_RANGE, words -> problem + cure.in(words)),
        pressure,
        min,
        max);
  }

  static ConvectException offIsobar(String fluid, double temperature, Limit lower, Limit upper) {
    Message message =
        words ->
            fluid
                + " has no properties at "
                + words.temperature(temperature)
                + " on this isobar, which runs from "
                + end(lower, words)
                + " to "
                + end(upper, words);
    return passing(
        ConvectException.worded(ErrorCode.PROPERTY_RANGE, message),
        temperature,
        lower.temperature(),
        upper.temperature());
  }

  private static ConvectException error(
      ErrorCode code, String fluid, double pressure, double temperature, Message problem) {
    Message state = state(fluid, pressure, temperature);
    return ConvectException.worded(code, words -> state.in(words) + problem.in(words));
  }

  /**
   * Returns an error with only the limit that the value passed, so that a caller can tell which.
   */
  private static ConvectException passing(
      ConvectException error, double value, double min, double max) {
    return value < min
        ? error.within(min, Double.POSITIVE_INFINITY)
        : error.within(Double.NEGATIVE_INFINITY, max);
  }

  private static ConvectException limitedBy(Limit boundary, ConvectException error) {
    return boundary.kind() == Limit.Kind.BOILING
        ? error.within(Double.NEGATIVE_INFINITY, boundary.temperature())
        : error.within(boundary.temperature(), Double.POSITIVE_INFINITY);
  }

  private static String end(Limit limit, Wording words) {
    return Words.id(limit.kind()) + " at " + words.temperature(limit.temperature());
  }

  private static String pascals(double pressure) {
    return pressure < 1e6 ? Words.amount(pressure, "Pa") : Words.amount(pressure / 1e6, "MPa");
  }
}
