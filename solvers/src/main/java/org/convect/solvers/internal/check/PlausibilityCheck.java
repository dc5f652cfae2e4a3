package org.convect.solvers.internal.check;

import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns of properties that no fluid has, which point to a wrong unit. */
final class PlausibilityCheck implements Check {
  /** In J/(kg K). The heaviest gases and liquid metals have about 100. */
  private static final double LEAST_SPECIFIC_HEAT = 50;

  /** A liquid has a Pr below this only if it is a metal, which conducts well. */
  private static final double LEAST_LIQUID_PRANDTL = 0.1;

  /** In Pa s. */
  private static final double GREATEST_GAS_VISCOSITY = 1e-3;

  private static final String KILO = "is the specific heat in kJ/(kg K)";

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    check(solved.context().fluid().inlet(), log);
  }

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    check(solved.context().fluid().inlet(), log);
  }

  private static void check(FluidProperties fluid, WarningLog log) {
    double none = Double.POSITIVE_INFINITY;
    if (fluid.specificHeat() < LEAST_SPECIFIC_HEAT) {
      log.accept(
          warning(
                  "specific heat",
                  fluid.specificHeat(),
                  "J/(kg K)",
                  "less than any fluid has",
                  KILO)
              .about("specific heat", fluid.specificHeat(), LEAST_SPECIFIC_HEAT, none));
    } else if (fluid.density() > 500
        && fluid.conductivity() < 2
        && fluid.prandtl() < LEAST_LIQUID_PRANDTL) {
      String cause = KILO + ", or the viscosity a kinematic one in m2/s";
      log.accept(
          warning("Prandtl number", fluid.prandtl(), "", "which only a liquid metal has", cause)
              .about("prandtl", fluid.prandtl(), LEAST_LIQUID_PRANDTL, none));
    }
    if (fluid.density() < 50 && fluid.viscosity() > GREATEST_GAS_VISCOSITY) {
      String cause = "is it in cP or µPa s, or has it lost a factor such as 1e-5";
      log.accept(
          warning("viscosity", fluid.viscosity(), "Pa s", "far more than any gas has", cause)
              .about("viscosity", fluid.viscosity(), -none, GREATEST_GAS_VISCOSITY));
    }
  }

  private static Warning warning(
      String property, double value, String unit, String why, String likelyCause) {
    return Warning.of(
        WarningCode.IMPLAUSIBLE_PROPERTIES,
        () ->
            "the "
                + property
                + " is "
                + Words.amount(value, unit)
                + ", "
                + why
                + ": "
                + likelyCause
                + "? Check the unit, since every result rests on it");
  }
}
