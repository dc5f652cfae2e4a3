package org.convect.properties.internal.coolprop;

import java.util.List;
import java.util.Map;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.properties.Fluid;
import org.convect.properties.FluidDescription;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.properties.internal.BoilingLine;
import org.convect.properties.internal.Cure;
import org.convect.properties.internal.FluidName;
import org.convect.properties.internal.IncompressibleFluid;
import org.convect.properties.internal.coolprop.FluidIndex.Entry;
import org.convect.properties.internal.coolprop.FluidIndex.Kind;

/** One of CoolProp's incompressible liquids, or one of its solutions at one concentration. */
final class CoolPropLiquid {
  private static final String LIBRARY = "INCOMP";

  /** The properties ignore pressure, so they are all read at one at which nothing boils. */
  private static final double PRESSURE = 1e8;

  /** In K. A brine's data end here only if it is past its eutectic and so has no freezing point. */
  private static final double NO_COLD_END = 173.2;

  /** Entries that answer without an error, but not with a liquid's properties. */
  private static final Map<String, String> UNSOUND =
      Map.of(
          "HFE", "its conductivity is about 14 times too high; use INCOMP::HFE2",
          "PCL", "its viscosity is about 100 times that of like hydrocarbons; give a fluid table",
          "Air", "it is a gas held at one pressure; use air");

  /** Boiling lines for entries that have none, and whose data run past their boiling point. */
  private static final Map<String, BoilingLine> KNOWN_LINES =
      Map.of(
          "NBS", BoilingLine.WATER,
          "Ethanol", BoilingLine.through(351.4, 13.2),
          "Hexane", BoilingLine.through(341.9, 10.6));

  /** Entries that have no vapour pressure, each with another entry for the same liquid that has. */
  private static final Map<String, String> TWINS =
      Map.of("DowJ2", "DowJ", "DowQ2", "DowQ", "PNF2", "PNF");

  private final String name;
  private final Entry entry;
  private final double concentration;
  private final StatePool states;
  private final Limit lower;
  private final Limit upper;

  private CoolPropLiquid(String name, Entry entry, double... fraction) {
    this.name = name;
    this.entry = entry;
    concentration = fraction.length == 0 ? 0 : fraction[0];
    states = new StatePool(LIBRARY, entry.name(), fraction);
    lower = coldEnd(states);
    upper = Limit.of(Limit.Kind.END_OF_DATA, states.constant(Parameter.MAX_TEMPERATURE));
    try {
      sample((lower.temperature() + upper.temperature()) / 2);
    } catch (CoolPropException e) {
      throw unsound(name, withoutModel(e) + "; give a fluid table");
    }
  }

  private static String withoutModel(CoolPropException e) {
    String reason = String.valueOf(e.getMessage());
    if (reason.contains("conductivity of 0 ")) {
      return "it has no viscosity or conductivity model";
    }
    return reason.contains("function type is not specified") ? "it has no viscosity model" : reason;
  }

  /** Returns the fluid that a user named, with the concentration that a solution needs. */
  static Fluid load(String substance, Entry entry, FluidName typed) {
    requireSound(substance, entry);
    if (entry.kind() == Kind.LIQUID) {
      return new CoolPropLiquid(substance, entry).fluid();
    }
    double[] range = fractions(entry);
    double fraction =
        typed.fraction().orElseThrow(() -> typed.lacksConcentration(range[0], range[1]));
    String name = FluidName.solution(substance, fraction);
    if (!(fraction >= range[0] && fraction <= range[1])) {
      throw ConvectException.of(
              ErrorCode.PROPERTY_RANGE,
              name + " is outside the data, which run from " + span(entry, range))
          .within(range[0], range[1]);
    }
    CoolPropLiquid solution = new CoolPropLiquid(name, entry, fraction);
    if (solution.lower.temperature() <= NO_COLD_END) {
      throw ConvectException.of(
          ErrorCode.PROPERTY_RANGE,
          name + " is too strong for CoolProp's fit to give a freezing point; dilute it");
    }
    return solution.fluid();
  }

  /** Describes a liquid, or a solution down to the freezing point of its strongest mix. */
  static FluidDescription describe(Entry entry) {
    String name = LIBRARY + "::" + entry.name();
    requireSound(name, entry);
    boolean pure = entry.kind() == Kind.LIQUID;
    double[] range = pure ? new double[0] : fractions(entry);
    CoolPropLiquid liquid =
        pure ? new CoolPropLiquid(name, entry) : new CoolPropLiquid(name, entry, range[1]);
    return FluidDescription.of(
        pure ? name : name + "-N%",
        List.of(Phase.LIQUID),
        liquid.lower.temperature(),
        liquid.upper.temperature(),
        pure ? liquid.fluid().source() : span(entry, range) + "; " + CoolPropLibrary.title());
  }

  private static void requireSound(String name, Entry entry) {
    String reason = UNSOUND.get(entry.name());
    if (entry.name().startsWith("Example")) {
      reason = "it only shows how CoolProp fits data; name a real liquid";
    } else if (entry.name().startsWith("Ice")) {
      reason = "it is an ice slurry, which has two phases; name the brine alone";
    }
    if (reason != null) {
      throw unsound(name, reason);
    }
  }

  private static ConvectException unsound(String name, String reason) {
    return ConvectException.invalidInput(
        "fluid", "'" + name + "' of " + CoolPropLibrary.title() + " is refused: " + reason);
  }

  private static double[] fractions(Entry entry) {
    try (NativeState state = new NativeState(LIBRARY, entry.name())) {
      return new double[] {state.get(Parameter.MIN_FRACTION), state.get(Parameter.MAX_FRACTION)};
    }
  }

  private static String span(Entry entry, double[] range) {
    return FluidName.percent(range[0]) + " to " + FluidName.percent(range[1]) + basis(entry);
  }

  private static String basis(Entry entry) {
    return entry.kind() == Kind.BY_VOLUME ? " by volume" : " by mass";
  }

  /** A solution's lowest temperature is often far below its freezing point. */
  private static Limit coldEnd(StatePool states) {
    Limit endOfData = Limit.of(Limit.Kind.END_OF_DATA, states.constant(Parameter.MIN_TEMPERATURE));
    try {
      double freezing = states.constant(Parameter.FREEZING_POINT);
      return freezing > endOfData.temperature()
          ? Limit.of(Limit.Kind.FREEZING, freezing)
          : endOfData;
    } catch (CoolPropException noFreezingPoint) {
      return endOfData;
    }
  }

  private Fluid fluid() {
    String source = CoolPropLibrary.title() + ": " + LIBRARY + "::" + entry.name();
    BoilingLine boiling;
    if (entry.kind() != Kind.LIQUID) {
      source += basis(entry);
      boiling = BoilingLine.WATER;
    } else if (KNOWN_LINES.containsKey(entry.name())) {
      boiling = KNOWN_LINES.get(entry.name());
    } else {
      VapourPressure line =
          new VapourPressure(LIBRARY, TWINS.getOrDefault(entry.name(), entry.name()));
      source += line.isKnown() ? "" : "; it has no vapour pressure, so boiling is not checked";
      boiling = line;
    }
    return new IncompressibleFluid(
        new CoolPropIsobar(name, Phase.LIQUID, lower, upper, this::sample),
        CoolPropBackend.NAME,
        source,
        concentration,
        boiling,
        Cure.GIVE_TABLE);
  }

  private Sample sample(double temperature) {
    return states.with(
        state -> {
          double[] values = state.read(PRESSURE, temperature);
          // CoolProp has no expansion coefficient for these, and its enthalpy has a pressure term.
          values[Sample.EXPANSION] = -state.densitySlope() / values[Sample.DENSITY];
          values[Sample.ENTHALPY] = integralOfSpecificHeat(state, temperature);
          return Sample.complete(temperature, values);
        });
  }

  /** Three-point Gauss-Legendre quadrature, which is exact for CoolProp's cubics. */
  private double integralOfSpecificHeat(NativeState state, double temperature) {
    double half = (temperature - lower.temperature()) / 2;
    double sum = 0;
    for (int side = -1; side <= 1; side++) {
      double node = lower.temperature() + half * (1 + side * Math.sqrt(0.6));
      state.update(Parameter.PRESSURE_AND_TEMPERATURE, PRESSURE, node);
      sum += (side == 0 ? 8 : 5) * state.get(Parameter.SPECIFIC_HEAT) / 9;
    }
    return half * sum;
  }
}
