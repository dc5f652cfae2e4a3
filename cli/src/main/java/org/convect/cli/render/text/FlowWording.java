package org.convect.cli.render.text;

import org.convect.base.internal.Words;
import org.convect.cases.internal.units.UserText;
import org.convect.correlations.Regime;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;

/** Says in words what kind of flow was solved. */
public final class FlowWording {
  private FlowWording() {}

  /**
   * Returns a phrase such as "Laminar flow of air" or "Laminar natural convection in still air".
   */
  public static String of(Solution solution) {
    String regime =
        switch (solution.regime()) {
          case LAMINAR -> "Laminar";
          case MIXED -> "Partly laminar, partly turbulent";
          case TRANSITIONAL -> "Transitional";
          case TURBULENT -> "Turbulent";
        };
    String fluid = UserText.line(solution.problem().flow().fluid().name());
    if (isStill(solution)) {
      return regime + " natural convection in still " + fluid;
    }
    boolean buoyant = solution.get(Result.NATURAL_H).isPresent();
    return regime + " flow of " + fluid + (buoyant ? " with natural convection" : "");
  }

  /** Returns the regime for a table's cell. The id "mixed" would read as mixed convection. */
  public static String regime(Solution solution) {
    return solution.regime() == Regime.MIXED ? "partly turbulent" : Words.id(solution.regime());
  }

  /** Returns the correlation's id, or says that the equations themselves were solved. */
  public static String source(Solution solution) {
    return isResolved(solution) ? "the laminar equations" : solution.correlation().id();
  }

  /** Returns whether only buoyancy moves the fluid. */
  public static boolean isStill(Solution solution) {
    return solution.get(Result.REYNOLDS).isEmpty();
  }

  /** Returns whether the laminar equations took the place of a correlation. */
  public static boolean isResolved(Solution solution) {
    return solution.problem().method().equals("resolve");
  }
}
