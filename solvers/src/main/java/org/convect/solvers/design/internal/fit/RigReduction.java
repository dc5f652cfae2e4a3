package org.convect.solvers.design.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.correlations.PowerLaw;
import org.convect.correlations.Reference;
import org.convect.solvers.Channel;
import org.convect.solvers.Convect;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.convect.solvers.Wall;
import org.convect.solvers.design.internal.search.InverseProblem;
import org.convect.solvers.design.internal.search.ResponseFunction;
import org.convect.solvers.design.internal.search.SearchRange;

/** Finds the Nu at which the solver gives the heat rate or temperature that a rig measured. */
public final class RigReduction {
  private static final double LEAST_NUSSELT = 1e-9;

  /** A temperature that has gone this part of the way to its limit says little about h. */
  private static final double SATURATED = 0.95;

  private static final String OUTLET =
      "the outlet has nearly reached the wall's temperature, so a small error in the reading makes"
          + " a large one in Nu; use a shorter section or more flow";
  private static final String BODY =
      "the body has nearly reached the fluid's temperature, so a small error in the reading makes"
          + " a large one in Nu; read it sooner";

  private RigReduction() {}

  /** Reduces one reading, whose measured temperature is the wall of the rig. */
  public static DataPoint ofHeatRate(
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
    Solution solution = matching(convect, rig, Result.HEAT_RATE, heatRate, reference);
    return point(solution, (solution.outletTemperature().orElse(fluid) - fluid) / excess, OUTLET);
  }

  /** Reduces one reading of a channel's outlet temperature. */
  public static DataPoint ofOutlet(
      Convect convect, Problem rig, double outlet, Reference reference) {
    Wall wall = rig.wall();
    if (!(rig.geometry() instanceof Channel)) {
      throw ConvectException.invalidInput(
          "outlet temperature", "has no meaning without a channel; measure the heat rate");
    }
    if (wall.overallCoefficient().isPresent()) {
      throw ConvectException.invalidInput(
          "overall coefficient",
          "fixes the outlet whatever h is; give the surface temperature or the outer coefficient");
    }
    double limit =
        Stream.of(
                wall.surfaceTemperature(),
                wall.outerSurfaceTemperature(),
                wall.ambientTemperature())
            .flatMapToDouble(OptionalDouble::stream)
            .findFirst()
            .orElseThrow(
                () ->
                    ConvectException.invalidInput(
                        "surface temperature",
                        "is missing; an outlet temperature tells h only beside the wall's"));
    double share = share("outlet temperature", outlet, rig.flow().temperature(), limit);
    return point(
        matching(convect, rig, Result.OUTLET_TEMPERATURE, outlet, reference), share, OUTLET);
  }

  /** Reduces one reading of a body's temperature after the time that the rig's wall gives. */
  public static DataPoint ofTransient(
      Convect convect, Problem rig, double temperature, Reference reference) {
    Wall wall = rig.wall();
    if (wall.time().isEmpty()) {
      throw ConvectException.invalidInput(
          "time", "is missing; a final temperature tells h only with the time that it took");
    }
    double initial = wall.initialTemperature().orElseThrow();
    double fluid = rig.flow().temperature();
    // Radiation may carry a body beyond the fluid's temperature.
    double share =
        wall.emissivity().isPresent()
            ? (Require.finite("final temperature", temperature, "K") - initial) / (fluid - initial)
            : share("final temperature", temperature, initial, fluid);
    return point(
        matching(convect, rig, Result.FINAL_TEMPERATURE, temperature, reference), share, BODY);
  }

  /** Returns the part of the way from start to limit that a temperature has gone. */
  private static double share(String name, double measured, double start, double limit) {
    double share = (Require.finite(name, measured, "K") - start) / (limit - start);
    if (!(share > 0 && share < 1)) {
      throw ConvectException.invalidWorded(
          name,
          words ->
              "is "
                  + words.temperature(measured)
                  + ", which no h gives; it must lie between "
                  + words.temperature(start)
                  + ", where it starts, and "
                  + words.temperature(limit)
                  + ", which it approaches");
    }
    return share;
  }

  private static DataPoint point(Solution solution, double share, String ifSaturated) {
    List<Warning> warnings = new ArrayList<>(solution.warnings());
    // These are about the formulas for friction and drag, which play no part.
    warnings.removeIf(
        w -> w.code() == WarningCode.OUT_OF_RANGE || w.code() == WarningCode.TRANSITIONAL);
    if (share > SATURATED) {
      warnings.add(Warning.of(WarningCode.WEAK_FIT, () -> ifSaturated));
    }
    return new DataPoint(
        solution.reynolds(), solution.prandtl(), solution.nusselt(), List.copyOf(warnings));
  }

  private static Solution matching(
      Convect convect, Problem rig, Result measured, double value, Reference reference) {
    try {
      return new InverseProblem(
              convect,
              SearchRange.positive("nusselt", "").between(LEAST_NUSSELT, 1 / LEAST_NUSSELT),
              nusselt -> rig.correlation(PowerLaw.of(nusselt, 0, 0, reference)),
              ResponseFunction.of(measured),
              value)
          .solve()
          .smallest()
          .answer();
    } catch (ConvectException e) {
      throw ConvectException.worded(
          ErrorCode.INVALID_INPUT,
          words ->
              "no h gives that "
                  + measured.id().replace('_', ' ')
                  + ", so check the flow and the temperatures: "
                  + e.message(words),
          e);
    }
  }
}
