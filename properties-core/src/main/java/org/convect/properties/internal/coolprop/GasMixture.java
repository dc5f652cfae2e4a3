package org.convect.properties.internal.coolprop;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.internal.Words;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.properties.internal.Basis;
import org.convect.properties.internal.Cure;
import org.convect.properties.internal.FluidName;
import org.convect.properties.internal.PressureCache;
import org.convect.properties.internal.Resources;
import org.convect.properties.internal.StandardFluid;
import org.convect.properties.internal.StateErrors;

/**
 * A mixture above its dew point. CoolProp's transport properties of liquid mixtures are unsound.
 */
final class GasMixture extends StandardFluid {
  /** Room for fractions that were rounded, as three times 0.333. */
  private static final double SUM_TOLERANCE = 0.0011;

  private static final Cure ONLY_GAS = Cure.GIVE_TABLE_FOR_LIQUID_MIXTURE;

  private final StatePool states;
  private final DewLine dewLine;
  private final Limit hottest;
  private final double maxPressure;
  private final PressureCache<CoolPropIsobar> isobars = PressureCache.shared();

  /** Creates a mixture of CoolProp's own, or of components joined by {@code &}. */
  GasMixture(String name, String fluids, double... moleFractions) {
    super(
        name,
        CoolPropBackend.NAME,
        CoolPropLibrary.title()
            + ": a gas mixture by mole; viscosity and conductivity are means over the components,"
            + " and are rough if their molar masses differ widely");
    states = new StatePool("HEOS", fluids, moleFractions);
    double ceiling = 0;
    List<String> components =
        moleFractions.length > 0
            ? Resources.split(fluids, "&")
            : states.with(NativeState::components);
    for (String component : components) {
      StatePool pure = new StatePool("HEOS", component);
      PureFluid.requireTransport(pure, name, " for its component " + component);
      ceiling = Math.max(ceiling, pure.constant(Parameter.CRITICAL_TEMPERATURE));
    }
    double highestCritical = ceiling;
    hottest = Limit.of(Limit.Kind.END_OF_DATA, states.constant(Parameter.MAX_TEMPERATURE));
    maxPressure = states.constant(Parameter.MAX_PRESSURE);
    dewLine =
        states.with(
            state -> new DewLine(state, state.get(Parameter.MIN_TEMPERATURE), highestCritical));
  }

  /** Returns a mixture of named components, each with its mole fraction. */
  static GasMixture of(String name, List<FluidName> parts, List<String> coolPropNames) {
    double sum = 0;
    List<String> seen = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      FluidName part = parts.get(i);
      if (!(part.fraction().orElse(0) > 0) || seen.contains(coolPropNames.get(i))) {
        throw ConvectException.invalidInput(
            "fluid",
            "'%s' must name %s once, with a mole fraction above 0, as in 'Nitrogen[0.8]&Oxygen[0.2]'"
                .formatted(name, part.substance()));
      }
      if (part.basis() == Basis.MASS) {
        throw ConvectException.invalidInput(
            "fluid", "'" + name + "' gives shares by mass; give a gas mixture's mole fractions");
      }
      seen.add(coolPropNames.get(i));
      sum += part.fraction().getAsDouble();
    }
    if (Math.abs(sum - 1) > SUM_TOLERANCE) {
      throw ConvectException.invalidInput(
          "fluid",
          "'%s' has mole fractions that add up to %s; make them add up to 1"
              .formatted(name, Words.number(sum)));
    }
    double[] fractions = new double[parts.size()];
    for (int i = 0; i < fractions.length; i++) {
      fractions[i] = parts.get(i).fraction().getAsDouble() / sum;
    }
    return new GasMixture(name, String.join("&", coolPropNames), fractions);
  }

  @Override
  public Isobar isobar(double pressure, double temperature) {
    StateErrors.requireState(pressure, temperature);
    CoolPropIsobar isobar = isobars.get(pressure);
    if (isobar == null) {
      isobar = isobars.put(pressure, create(pressure));
    }
    Limit lower = isobar.lower();
    if (temperature < lower.temperature() && lower.kind() == Limit.Kind.CONDENSATION) {
      throw StateErrors.noLiquid(name(), pressure, temperature, lower, ONLY_GAS);
    }
    return isobar.around(
        pressure, temperature, temperature < lower.temperature() ? ONLY_GAS : Cure.NONE);
  }

  private CoolPropIsobar create(double pressure) {
    if (pressure > maxPressure) {
      throw StateErrors.pressure(name(), pressure, 0, maxPressure, Cure.NONE);
    }
    return new CoolPropIsobar(
        name(),
        Phase.GAS,
        dewLine.at(pressure),
        hottest,
        temperature -> states.with(state -> sample(state, pressure, temperature)));
  }

  /** The range checks catch CoolProp's evaluating a component at a density where it is no gas. */
  private static Sample sample(NativeState state, double pressure, double temperature) {
    state.impose("phase_gas");
    double[] values = state.readComplete(pressure, temperature);
    Sample.require("viscosity", values[Sample.VISCOSITY], "Pa s", 5e-7, 3e-4);
    double prandtl =
        values[Sample.VISCOSITY] * values[Sample.SPECIFIC_HEAT] / values[Sample.CONDUCTIVITY];
    Sample.require("Prandtl number", prandtl, "", 0.05, 20);
    return Sample.complete(temperature, values);
  }
}
