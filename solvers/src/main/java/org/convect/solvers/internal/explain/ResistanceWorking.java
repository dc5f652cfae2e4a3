package org.convect.solvers.internal.explain;

import org.convect.correlations.Description;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Evaluation;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.geometry.HeatSinkSpec;
import org.convect.solvers.internal.model.geometry.TubeCircuits;
import org.convect.solvers.internal.state.SolveContext;

/** Writes out the drag or the pressure drop. */
public final class ResistanceWorking {
  private static final String PRESSURE_DROP = "Pressure drop";

  private ResistanceWorking() {}

  public static void drag(WorkingWriter working) {
    formula(working);
    if (working.has(Result.DRAG_COEFFICIENT)) {
      BodySpec body = (BodySpec) working.context().geometry();
      working.equation(
          "Drag",
          body.surface() == Surface.PLATE ? "F = Cf A_wet ρ V^2/2" : "F = Cd A_front ρ V^2/2",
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
  public static void meanPressureDrop(WorkingWriter working) {
    SolveContext context = working.context();
    if (!(context.geometry() instanceof ConduitSpec conduit)
        || !working.has(Result.PRESSURE_DROP)) {
      wholePressureDrop(working);
      return;
    }
    formula(working);
    double density = context.fluid().at(working.film().fluidTemperature()).density();
    if (conduit instanceof HeatSinkSpec sink) {
      throughGrooves(working, sink, density);
      return;
    }
    int passes = conduit instanceof TubeCircuits tubes ? tubes.passes() : 1;
    working.equation(
        passes == 1
            ? PRESSURE_DROP
            : PRESSURE_DROP + ", L being the length of all " + passes + " passes",
        "Δp = f (L/D) G^2/(2 ρ)",
        Result.PRESSURE_DROP,
        "Δp = # × (#/#) × #^2/(2 × #)",
        working.value(Result.DARCY_FRICTION),
        passes * conduit.flowLength(),
        conduit.lengthScale(),
        context.flowScale(),
        density);
    working.close(PRESSURE_DROP);
  }

  private static void throughGrooves(WorkingWriter working, HeatSinkSpec sink, double density) {
    double open = sink.opening();
    working.equation(
        "Losses into and out of the grooves, σ being the open share of the face",
        "K = " + HeatSinkSpec.CONTRACTION + " (1 − σ^2) + (1 − σ^2)^2",
        sink.endLosses(),
        "",
        "K = # × (1 − #^2) + (1 − #^2)^2",
        HeatSinkSpec.CONTRACTION,
        open,
        open);
    working.equation(
        PRESSURE_DROP,
        "Δp = [f (L/D) + K] G^2/(2 ρ)",
        Result.PRESSURE_DROP,
        "Δp = [# × (#/#) + #] × #^2/(2 × #)",
        working.value(Result.DARCY_FRICTION),
        sink.flowLength(),
        sink.lengthScale(),
        sink.endLosses(),
        working.context().flowScale(),
        density);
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
