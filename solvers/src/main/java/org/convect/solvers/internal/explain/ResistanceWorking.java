package org.convect.solvers.internal.explain;

import org.convect.correlations.Description;
import org.convect.correlations.internal.Evaluation;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.state.SolvedChannel;

/** Writes out the drag or the pressure drop. */
public final class ResistanceWorking {
  private static final String PRESSURE_DROP = "Pressure drop";

  private ResistanceWorking() {}

  public static void drag(WorkingWriter working) {
    formula(working);
    if (working.has(Result.DRAG_COEFFICIENT)) {
      BodySpec body = working.context().problem().body();
      working.equation(
          "Drag",
          "F = " + body.dragSymbols() + " ρ V^2/2",
          Result.DRAG_FORCE,
          "F = # × # × # × #^2/2",
          working.value(Result.DRAG_COEFFICIENT),
          body.dragArea(),
          working.film().properties().density(),
          working.context().flowScale());
    }
    working.close("Drag");
  }

  /** Writes out a pressure drop that was worked out at the mean bulk temperature. */
  public static void meanPressureDrop(WorkingWriter working, SolvedChannel solved) {
    if (!working.has(Result.DARCY_FRICTION)) {
      wholePressureDrop(working);
      return;
    }
    formula(working);
    solved.channel().explainPressureDrop(working, solved.massFlux(), solved.bulk().density());
    working.close(PRESSURE_DROP);
  }

  /** States a pressure drop that no one equation gives. */
  public static void wholePressureDrop(WorkingWriter working) {
    formula(working);
    working.say(
        working.has(Result.PRESSURE_DROP)
            ? "The pressure drop over the whole length is "
                + working.shown(Result.PRESSURE_DROP)
                + "."
            : "No formula gives the friction of this channel at this flow.");
    working.close(PRESSURE_DROP);
  }

  private static void formula(WorkingWriter working) {
    Evaluation friction = working.trace().friction();
    if (friction != null) {
      Description description = friction.description();
      working.say(description.id() + ". Source: " + description.source() + ".");
      working.steps(friction);
    }
  }
}
