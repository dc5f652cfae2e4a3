package org.convect.cases.internal.units;

/** The kinds of quantity, each with its SI and its US unit. */
public enum Dimension {
  NUMBER("a plain number", "", "", 0),
  /** A plain number that may also be given in per cent. */
  FRACTION("a fraction", "", "", 0),
  ANGLE("an angle", "deg", "deg", Unit.ANGLE),
  TEMPERATURE("a temperature", "K", "degF", Unit.TEMPERATURE),
  TEMPERATURE_DIFFERENCE("a temperature difference", "K", "degF", Unit.TEMPERATURE),
  LENGTH("a length", "m", "ft", Unit.LENGTH),
  AREA("an area", "m2", "ft2", 2 * Unit.LENGTH),
  VOLUME("a volume", "m3", "ft3", 3 * Unit.LENGTH),
  MASS("a mass", "kg", "lb", Unit.MASS),
  TIME("a time", "s", "s", Unit.TIME),
  VELOCITY("a velocity", "m/s", "ft/s", Unit.LENGTH - Unit.TIME),
  ACCELERATION("an acceleration", "m/s2", "ft/s2", Unit.LENGTH - 2 * Unit.TIME),
  FORCE("a force", "N", "lbf", Unit.FORCE),
  PRESSURE("a pressure", "Pa", "psi", Unit.PRESSURE),
  PRESSURE_DIFFERENCE("a pressure difference", "Pa", "psi", Unit.PRESSURE),
  MASS_FLOW("a mass flow", "kg/s", "lb/h", Unit.MASS - Unit.TIME),
  VOLUME_FLOW("a volume flow", "m3/s", "ft3/min", 3 * Unit.LENGTH - Unit.TIME),
  ENERGY("an energy", "J", "Btu", Unit.ENERGY),
  POWER("a power", "W", "Btu/h", Unit.POWER),
  HEAT_FLUX("a heat flux", "W/m2", "Btu/h-ft2", Unit.POWER - 2 * Unit.LENGTH),
  COEFFICIENT(
      "a heat transfer coefficient",
      "W/m2K",
      "Btu/h-ft2-F",
      Unit.POWER - 2 * Unit.LENGTH - Unit.TEMPERATURE),
  FOULING(
      "a fouling resistance",
      "m2K/W",
      "h-ft2-F/Btu",
      2 * Unit.LENGTH + Unit.TEMPERATURE - Unit.POWER),
  THERMAL_RESISTANCE("a thermal resistance", "K/W", "h-F/Btu", Unit.TEMPERATURE - Unit.POWER),
  DENSITY("a density", "kg/m3", "lb/ft3", Unit.MASS - 3 * Unit.LENGTH),
  VISCOSITY("a dynamic viscosity", "Pa s", "lb/ft-h", Unit.PRESSURE + Unit.TIME),
  DIFFUSIVITY("a kinematic viscosity", "m2/s", "ft2/s", 2 * Unit.LENGTH - Unit.TIME),
  CONDUCTIVITY(
      "a thermal conductivity", "W/mK", "Btu/h-ft-F", Unit.POWER - Unit.LENGTH - Unit.TEMPERATURE),
  SPECIFIC_HEAT("a specific heat", "J/kgK", "Btu/lb-F", Unit.ENERGY - Unit.MASS - Unit.TEMPERATURE),
  EXPANSION("an expansion coefficient", "1/K", "1/F", -Unit.TEMPERATURE);

  private final String noun;
  private final String usSymbol;
  private final long powers;

  @SuppressWarnings("ImmutableEnumChecker") // A record of primitives and a string.
  private final Unit si;

  Dimension(String noun, String siSymbol, String usSymbol, long powers) {
    this.noun = noun;
    this.usSymbol = usSymbol;
    this.powers = powers;
    this.si = new Unit(siSymbol, powers, 1, 0);
  }

  /** Returns the first dimension that has a unit, such as {@code W/(m2 K)}. */
  public static Dimension ofSi(String unit) {
    String bare = unit.replace("(", "").replace(")", "").replace(" ", "");
    for (Dimension dimension : values()) {
      if (dimension.si.symbol().replace(" ", "").equals(bare)) {
        return dimension;
      }
    }
    throw new IllegalArgumentException("no dimension has the unit " + unit);
  }

  /** Returns its name with an article, such as {@code a velocity}. */
  public String noun() {
    return noun;
  }

  /** Returns the unit of the library and of a bare number. */
  public Unit si() {
    return si;
  }

  /** Returns the US customary unit. */
  public Unit us() {
    return Units.parse(usSymbol, this);
  }

  /** Returns the dimension of a difference between two such values, or of their spread. */
  public Dimension difference() {
    return switch (this) {
      case TEMPERATURE -> TEMPERATURE_DIFFERENCE;
      case PRESSURE -> PRESSURE_DIFFERENCE;
      default -> this;
    };
  }

  long powers() {
    return powers;
  }

  /** Returns how to give such a value, to end an error message. */
  String advice() {
    return switch (this) {
      case NUMBER -> "give a plain number";
      case FRACTION -> "give a fraction, such as 0.4 or 40%";
      case TEMPERATURE -> "give a temperature in degC, K, degF or degR";
      default ->
          "give "
              + noun
              + " in a unit such as "
              + si.symbol()
              + (usSymbol.equals(si.symbol()) ? "" : " or " + usSymbol);
    };
  }
}
