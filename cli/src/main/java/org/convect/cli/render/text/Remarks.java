package org.convect.cli.render.text;

import java.util.List;
import org.convect.cases.internal.write.NamedValue;
import org.convect.solvers.Cylinder;
import org.convect.solvers.HeatSink;
import org.convect.solvers.Jet;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;

/** The few words beside a main result whose name alone could mislead. */
public final class Remarks {
  private Remarks() {}

  /** Returns the remark on a result, or an empty string. */
  public static String on(String id, Solution solution) {
    return NamedValue.result(id).map(result -> on(result, solution)).orElse("");
  }

  private static String on(Result result, Solution solution) {
    String remark =
        switch (result) {
          case HEAT_RATE -> direction(solution);
          case SURFACE_TEMPERATURE -> surface(solution);
          case PEAK_SURFACE_TEMPERATURE -> peak(solution);
          case HOTTEST_SURFACE_TEMPERATURE, COLDEST_SURFACE_TEMPERATURE ->
              isSpot(solution) ? "if the wall spreads no heat" : "";
          case FINAL_TEMPERATURE ->
              solution.get(Result.FINAL_CENTRE_TEMPERATURE).isPresent()
                  ? "the mean over the volume"
                  : "";
          default -> "";
        };
    boolean atStart =
        solution.get(Result.TIME).isPresent()
            && List.of(
                    Result.HEAT_RATE, Result.H, Result.MASS_TRANSFER_COEFFICIENT, Result.DRAG_FORCE)
                .contains(result);
    return !atStart ? remark : remark.isEmpty() ? "at the start" : "at the start, " + remark;
  }

  private static String direction(Solution solution) {
    double heat = solution.get(Result.HEAT_RATE).orElse(0);
    if (heat == 0) {
      return "";
    }
    if (solution.get(Result.RADIATION_HEAT_RATE).orElse(0) != 0) {
      return (heat > 0 ? "from" : "to") + " the surface, radiation included";
    }
    return heat > 0 ? "from the surface to the fluid" : "from the fluid to the surface";
  }

  private static String surface(Solution solution) {
    if (solution.problem().geometry() instanceof HeatSink) {
      return "at the back of the base";
    }
    return solution.problem().wall().innerTemperature().isPresent() ? "outside the insulation" : "";
  }

  private static String peak(Solution solution) {
    if (solution.problem().geometry() instanceof HeatSink) {
      return "at the outlet end, if the base spreads no heat";
    }
    double peak = solution.get(Result.PEAK_SURFACE_TEMPERATURE).orElseThrow();
    return peak >= solution.problem().flow().temperature()
        ? "where it is hottest"
        : "where it is coldest";
  }

  /** Around a rod or under a jet h varies over so short a way that a metal wall evens it out. */
  private static boolean isSpot(Solution solution) {
    return !FlowWording.isStill(solution)
        && (solution.problem().geometry() instanceof Cylinder
            || solution.problem().geometry() instanceof Jet);
  }
}
