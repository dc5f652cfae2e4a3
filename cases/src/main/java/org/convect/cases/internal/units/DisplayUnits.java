package org.convect.cases.internal.units;

/** The units in which results are shown. */
public final class DisplayUnits {
  /** SI and kelvin. */
  public static final DisplayUnits SI = new DisplayUnits(false, Dimension.TEMPERATURE.si());

  private final boolean us;
  private final Unit temperature;

  private DisplayUnits(boolean us, Unit temperature) {
    this.us = us;
    this.temperature = temperature;
  }

  /** Returns US customary units. */
  public static DisplayUnits us() {
    return new DisplayUnits(true, Dimension.TEMPERATURE.us());
  }

  /** Returns these units with temperatures on the scale that the user typed, unless they are US. */
  public DisplayUnits following(Unit typed) {
    if (us) {
      return this;
    }
    boolean kelvinSized = typed.factor() == 1;
    String symbol =
        typed.offset() == 0 ? (kelvinSized ? "K" : "degR") : (kelvinSized ? "degC" : "degF");
    return new DisplayUnits(false, typed.spelt(symbol));
  }

  /** Returns the unit for values of a dimension. */
  public Unit unit(Dimension dimension) {
    return switch (dimension) {
      case TEMPERATURE -> temperature;
      case TEMPERATURE_DIFFERENCE -> temperature.difference();
      default -> us ? dimension.us() : dimension.si();
    };
  }

  /** Returns an SI value for a reader, with its unit, such as {@code 4.173 W/m2K}. */
  public String amount(double value, Dimension dimension) {
    String symbol = unit(dimension).symbol();
    return symbol.isEmpty() ? number(value, dimension) : number(value, dimension) + " " + symbol;
  }

  /** Returns an SI value for a reader: four figures, or a temperature to a hundredth degree. */
  public String number(double value, Dimension dimension) {
    double reading = unit(dimension).fromSi(value);
    return dimension == Dimension.TEMPERATURE
        ? Decimals.of(Math.rint(reading * 100) / 100, 7)
        : Decimals.of(reading, 4);
  }
}
