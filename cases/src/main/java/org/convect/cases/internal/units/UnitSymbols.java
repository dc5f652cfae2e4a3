package org.convect.cases.internal.units;

import static org.convect.cases.internal.units.Unit.ANGLE;
import static org.convect.cases.internal.units.Unit.ENERGY;
import static org.convect.cases.internal.units.Unit.FORCE;
import static org.convect.cases.internal.units.Unit.LENGTH;
import static org.convect.cases.internal.units.Unit.MASS;
import static org.convect.cases.internal.units.Unit.POWER;
import static org.convect.cases.internal.units.Unit.PRESSURE;
import static org.convect.cases.internal.units.Unit.TEMPERATURE;
import static org.convect.cases.internal.units.Unit.TIME;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The symbols that units are built from. Btu and calorie are the International Table's. */
final class UnitSymbols {
  private static final double INCH = 0.0254;
  private static final double FOOT = 0.3048;
  private static final double MILE = 1609.344;
  private static final double POUND = 0.45359237;
  private static final double GRAVITY = 9.80665;
  private static final double PSI = POUND * GRAVITY / (INCH * INCH);
  private static final double GALLON = 231 * INCH * INCH * INCH;
  private static final double BTU = 1055.05585262;
  private static final double ATMOSPHERE = 101325;
  private static final double RANKINE = 5.0 / 9;

  private static final Map<String, Unit> ALL = new HashMap<>();

  static {
    add(0, 0.01, "% percent");
    add(ANGLE, 1, "deg degree degrees °");
    add(ANGLE, 180 / Math.PI, "rad radian radians");

    add(TEMPERATURE, 1, "K degK kelvin kelvins");
    add(TEMPERATURE, RANKINE, "R degR rankine");
    scale(TEMPERATURE, 1, 273.15, "C degC oC celsius centigrade");
    scale(TEMPERATURE, RANKINE, 459.67 * RANKINE, "F degF oF fahrenheit");

    add(LENGTH, 1, "m metre metres meter meters");
    add(LENGTH, 1e3, "km");
    add(LENGTH, 0.1, "dm");
    add(LENGTH, 0.01, "cm centimetre centimetres centimeter centimeters");
    add(LENGTH, 1e-3, "mm millimetre millimetres millimeter millimeters");
    add(LENGTH, 1e-6, "um micron microns");
    add(LENGTH, INCH, "in inch inches \"");
    add(LENGTH, INCH / 1e3, "mil mils thou");
    add(LENGTH, FOOT, "ft foot feet '");
    add(LENGTH, 3 * FOOT, "yd");
    add(LENGTH, MILE, "mi mile miles");
    add(2 * LENGTH, FOOT * FOOT, "sqft");
    add(2 * LENGTH, INCH * INCH, "sqin");
    add(3 * LENGTH, 1e-3, "L l litre litres liter liters");
    add(3 * LENGTH, 1e-6, "mL ml cc");
    add(3 * LENGTH, 1, "kL");
    add(3 * LENGTH, 1e3, "ML Ml");
    add(3 * LENGTH, GALLON, "gal gallon gallons");

    add(MASS, 1, "kg");
    add(MASS, 1e-3, "g");
    add(MASS, 1e-6, "mg");
    add(MASS, 1e3, "Mg t tonne tonnes");
    add(MASS, POUND, "lb lbm lbs");
    add(MASS, POUND * GRAVITY / FOOT, "slug");
    add(MASS - 3 * LENGTH, POUND / (FOOT * FOOT * FOOT), "pcf");

    add(TIME, 1, "s sec secs second seconds");
    add(TIME, 1e-3, "msec");
    add(TIME, 60, "min mins minute minutes");
    add(TIME, 3600, "h hr hrs hour hours");
    add(TIME, 86400, "day days");

    add(LENGTH - TIME, 1 / 3.6, "kph kmh");
    add(LENGTH - TIME, MILE / 3600, "mph");
    add(LENGTH - TIME, FOOT, "fps");
    add(LENGTH - TIME, FOOT / 60, "fpm lfm");
    add(LENGTH - TIME, 1852.0 / 3600, "kt knot knots");
    add(3 * LENGTH - TIME, GALLON / 60, "gpm");
    add(3 * LENGTH - TIME, GALLON / 3600, "gph");
    add(3 * LENGTH - TIME, FOOT * FOOT * FOOT / 60, "cfm acfm");
    add(3 * LENGTH - TIME, FOOT * FOOT * FOOT, "cfs");
    add(3 * LENGTH - TIME, 1e-3 / 60, "lpm");

    add(FORCE, 1, "N");
    add(FORCE, 1e-6, "uN");
    add(FORCE, 1e-5, "dyn dyne");
    add(FORCE, 1e-3, "mN");
    add(FORCE, 1e3, "kN");
    add(FORCE, 1e6, "MN");
    add(FORCE, GRAVITY, "kgf");
    add(FORCE, POUND * GRAVITY, "lbf");

    add(PRESSURE, 1, "Pa pascal");
    add(PRESSURE, 1e-6, "uPa");
    add(PRESSURE, 1e-3, "mPa");
    add(PRESSURE, 100, "hPa mbar");
    add(PRESSURE, 1e3, "kPa kPaa");
    add(PRESSURE, 1e6, "MPa");
    add(PRESSURE, 1e5, "bar bara bars");
    add(PRESSURE, ATMOSPHERE, "atm");
    add(PRESSURE, PSI, "psi psia");
    add(PRESSURE, PSI / 144, "psf");
    add(PRESSURE, ATMOSPHERE / 760, "torr");
    add(PRESSURE, 133.322387415, "mmHg");
    add(PRESSURE, 133.322387415 * 25.4, "inHg");
    add(PRESSURE, GRAVITY, "mmH₂O");
    add(PRESSURE, GRAVITY * 25.4, "inH₂O inwc");
    scale(PRESSURE, 100, ATMOSPHERE, "mbarg");
    scale(PRESSURE, 1e3, ATMOSPHERE, "kPag");
    scale(PRESSURE, 1e6, ATMOSPHERE, "MPag");
    scale(PRESSURE, 1e5, ATMOSPHERE, "barg");
    scale(PRESSURE, PSI, ATMOSPHERE, "psig");

    add(ENERGY, 1, "J");
    add(ENERGY, 1e-3, "mJ");
    add(ENERGY, 1e3, "kJ");
    add(ENERGY, 1e6, "MJ");
    add(ENERGY, 4.1868, "cal");
    add(ENERGY, 4186.8, "kcal");
    add(ENERGY, BTU, "Btu");
    add(ENERGY, 1e3 * BTU, "kBtu");
    add(ENERGY, 1e6 * BTU, "MMBtu");
    add(POWER, 1, "W watt watts");
    add(POWER, 1e-3, "mW");
    add(POWER, 1e3, "kW");
    add(POWER, 1e6, "MW");
    add(POWER, BTU / 3600, "Btuh");
    add(POWER, 550 * FOOT * POUND * GRAVITY, "hp");

    add(PRESSURE + TIME, 0.1, "P poise");
    add(PRESSURE + TIME, 1e-3, "cP cps cPo centipoise");
    add(PRESSURE + TIME, 1e-7, "uP micropoise");
    add(2 * LENGTH - TIME, 1e-4, "St stokes");
    add(2 * LENGTH - TIME, 1e-6, "cSt centistokes");

    // Russian symbols. Some look like Latin letters, but are not.
    alias("K=К C=С m=м cm=см mm=мм L=л kg=кг g=г s=с min=мин h=ч N=Н J=Дж kJ=кДж kcal=ккал");
    alias("W=Вт mW=мВт kW=кВт Pa=Па uPa=мкПа mPa=мПа kPa=кПа MPa=МПа bar=бар cP=сП cSt=сСт");
  }

  private UnitSymbols() {}

  private static void add(long powers, double factor, String spellings) {
    scale(powers, factor, 0, spellings);
  }

  private static void scale(long powers, double factor, double offset, String spellings) {
    for (String symbol : spellings.split(" ", -1)) {
      ALL.put(symbol, new Unit(symbol, powers, factor, offset));
    }
  }

  private static void alias(String pairs) {
    for (String pair : pairs.split(" ", -1)) {
      String[] spellings = pair.split("=", 2);
      ALL.put(spellings[1], Objects.requireNonNull(ALL.get(spellings[0])).spelt(spellings[1]));
    }
  }

  static @Nullable Unit exactly(String symbol) {
    return ALL.get(symbol);
  }

  /** Finds a symbol in the wrong letter case, unless the case is what tells milli from mega. */
  static @Nullable Unit inAnyCase(String symbol) {
    Unit found = null;
    for (Unit unit : ALL.values()) {
      if (unit.symbol().equalsIgnoreCase(symbol)) {
        boolean mega = symbol.equals("Mm") || symbol.equals("Mbar");
        if (mega || (found != null && found.factor() != unit.factor())) {
          throw new UnreadableQuantity(
              "the letter case of '"
                  + symbol
                  + "' leaves milli (m) or mega (M) in doubt; write"
                  + " the unit exactly, as in mm, mg, mPa s, MPa, mW or MW");
        }
        found = unit;
      }
    }
    return found;
  }
}
