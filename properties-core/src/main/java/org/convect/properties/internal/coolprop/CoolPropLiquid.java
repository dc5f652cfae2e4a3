package org.convect.properties.internal.coolprop;

import java.util.List;
import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.properties.Fluid;
import org.convect.properties.FluidDescription;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.properties.internal.Cure;
import org.convect.properties.internal.FluidName;
import org.convect.properties.internal.IncompressibleFluid;
import org.convect.properties.internal.Liquids;
import org.convect.properties.internal.ListedLiquid;

/** One of CoolProp's incompressible liquids, or one of its solutions at one concentration. */
final class CoolPropLiquid {
  private static final String LIBRARY = "INCOMP";

  /** The properties ignore pressure, so they are all read at one at which nothing boils. */
  private static final double PRESSURE = 1e8;

  /** In K. A brine's data end here only if it is past its eutectic and so has no freezing point. */
  private static final double NO_COLD_END = 173.2;

  private final StatePool states;
  private final Limit lower;
  private final Limit upper;

  private CoolPropLiquid(ListedLiquid liquid, double concentration) {
    states =
        liquid.isSolution()
            ? new StatePool(LIBRARY, liquid.code(), concentration)
            : new StatePool(LIBRARY, liquid.code());
    lower = coldEnd(states);
    upper = Limit.of(Limit.Kind.END_OF_DATA, states.constant(Parameter.MAX_TEMPERATURE));
  }

  /** Returns the liquid that a name means, if any. */
  static Optional<Fluid> find(FluidName typed, String wholeName) {
    // On this backend the metal has no table, but it has this fit.
    boolean sodium = typed.mainName().equals("sodium");
    ListedLiquid liquid =
        Liquids.find(
            sodium
                ? new FluidName(typed.library(), "LiqNa", typed.fraction(), typed.basis())
                : typed);
    if (liquid == null) {
      if (typed.library().equals(LIBRARY)
          || (typed.library().isEmpty() && FluidIndex.ofSubstance(typed) == null)) {
        UnsoundLiquids.refuse(typed);
      }
      return Optional.empty();
    }
    CoolPropLibrary.require("fluid '" + wholeName + "'");
    return Optional.of(load(sodium ? "sodium" : liquid.fullName(typed), liquid, typed));
  }

  private static Fluid load(String name, ListedLiquid liquid, FluidName typed) {
    UnsoundLiquids.requireCorrected(liquid);
    double[] range = concentrations(liquid);
    double concentration = liquid.concentration(typed, range[0], range[1], Cure.NONE);
    CoolPropLiquid data = new CoolPropLiquid(liquid, concentration);
    if (liquid.isSolution() && data.lower.temperature() <= NO_COLD_END) {
      throw ConvectException.of(
          ErrorCode.PROPERTY_RANGE,
          name + " is too strong for CoolProp's fit to give a freezing point; dilute it");
    }
    return new IncompressibleFluid(
        new CoolPropIsobar(name, Phase.LIQUID, data.lower, data.upper, data::sample),
        CoolPropBackend.NAME,
        source(liquid),
        concentration,
        liquid.boilingLine(),
        Cure.GIVE_TABLE);
  }

  /** Describes a liquid, or a solution down to the freezing point of its strongest mix. */
  static FluidDescription describe(ListedLiquid liquid) {
    UnsoundLiquids.requireCorrected(liquid);
    double[] range = concentrations(liquid);
    CoolPropLiquid strongest = new CoolPropLiquid(liquid, range[1]);
    String opening = liquid.isSolution() ? liquid.range(range[0], range[1]) + "; " : "";
    return FluidDescription.of(
            prefixedName(liquid),
            List.of(Phase.LIQUID),
            strongest.lower.temperature(),
            strongest.upper.temperature(),
            opening + source(liquid))
        .withAliases(liquid.listedNames().subList(0, 1));
  }

  static String prefixedName(ListedLiquid liquid) {
    return LIBRARY + "::" + liquid.code() + (liquid.isSolution() ? "-N%" : "");
  }

  private static String source(ListedLiquid liquid) {
    String basis = liquid.isSolution() ? " " + liquid.basis().words() : "";
    return CoolPropLibrary.title()
        + ": "
        + LIBRARY
        + "::"
        + liquid.code()
        + basis
        + "; "
        + liquid.source();
  }

  private static double[] concentrations(ListedLiquid liquid) {
    StatePool states = new StatePool(LIBRARY, liquid.code());
    return new double[] {
      states.constant(Parameter.MIN_FRACTION), states.constant(Parameter.MAX_FRACTION)
    };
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
