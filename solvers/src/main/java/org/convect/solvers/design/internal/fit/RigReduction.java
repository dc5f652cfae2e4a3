package org.convect.solvers.design.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.correlations.PowerLaw;
import org.convect.correlations.Reference;
import org.convect.solvers.Convect;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.convect.solvers.design.internal.search.InverseProblem;
import org.convect.solvers.design.internal.search.ResponseFunction;
import org.convect.solvers.design.internal.search.SearchRange;

/** Finds the Nu at which the solver gives the heat rate that a rig measured. */
public final class RigReduction {
  private static final double LEAST_NUSSELT = 1e-9;

  /** An outlet that has gone this part of the way to the wall says little about h. */
  private static final double SATURATED_OUTLET = 0.95;

  private RigReduction() {}

  /** Reduces one reading, whose measured temperature is the wall of the rig. */
  public static DataPoint reduce(
      Convect convect, Problem rig, double heatRate, Reference reference) {
    Require.finite("heat rate", heatRate, "W");
    Solution withoutConvection =
        convect.solve(rig.correlation(PowerLaw.of(LEAST_NUSSELT, 0, 0, reference)));
    double fluid = rig.flow().temperature();
    double excess = withoutConvection.surfaceTemperature() - fluid;
    if (excess == 0) {
      throw ConvectException.invalidInput(
          "surface temperature",
          "equals the fluid's, which tells nothing of h; measure a difference");
    }
    double radiated = withoutConvection.get(Result.RADIATION_HEAT_RATE).orElse(0);
    if (!((heatRate - radiated) * excess > 0)) {
      throw Require.refusal(
          "heat rate",
          heatRate,
          "W",
          (excess > 0 ? "more" : "less")
              + " than "
              + (radiated == 0 ? "0" : "the " + Words.amount(radiated, "W") + " radiated")
              + ", since the surface is "
              + (excess > 0 ? "warmer" : "colder")
              + " than the fluid and heat counts from the surface");
    }
    Solution solution = matching(convect, rig, heatRate, reference);
    List<Warning> warnings = new ArrayList<>(solution.warnings());
    // These are about the formulas for friction and drag, which play no part.
    warnings.removeIf(
        w -> w.code() == WarningCode.OUT_OF_RANGE || w.code() == WarningCode.TRANSITIONAL);
    if ((solution.outletTemperature().orElse(fluid) - fluid) / excess > SATURATED_OUTLET) {
      warnings.add(
          Warning.of(
              WarningCode.WEAK_FIT,
              () ->
                  "the outlet has nearly reached the wall's temperature, so a small error in the"
                      + " reading makes a large one in Nu; use a shorter section or more flow"));
    }
    return new DataPoint(
        solution.reynolds(), solution.prandtl(), solution.nusselt(), List.copyOf(warnings));
  }

  private static Solution matching(
      Convect convect, Problem rig, double heatRate, Reference reference) {
    try {
      return new InverseProblem(
              convect,
              SearchRange.positive("nusselt", "").between(LEAST_NUSSELT, 1 / LEAST_NUSSELT),
              nusselt -> rig.correlation(PowerLaw.of(nusselt, 0, 0, reference)),
              ResponseFunction.of(Result.HEAT_RATE),
              heatRate)
          .solve()
          .smallest()
          .answer();
    } catch (ConvectException e) {
      throw ConvectException.worded(
          ErrorCode.INVALID_INPUT,
          words ->
              "no h gives that heat rate, so check the flow and the temperatures: "
                  + e.message(words),
          e);
    }
  }
}
