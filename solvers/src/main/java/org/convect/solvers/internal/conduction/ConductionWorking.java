package org.convect.solvers.internal.conduction;

import java.util.List;
import org.convect.solvers.Result;
import org.convect.solvers.internal.body.BodyWorking;
import org.convect.solvers.internal.explain.CheckWorking;
import org.convect.solvers.internal.explain.IterationWorking;
import org.convect.solvers.internal.explain.ResistanceWorking;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.path.SolidSpec;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.working.Working;

/** Writes out the start of a transient, and the conduction inside its body. */
final class ConductionWorking {
  private static final List<String> EQUATIONS =
      List.of(
          "ρ c ∂T/∂t = k ∂²T/∂r²",
          "ρ c ∂T/∂t = (k/r) ∂(r ∂T/∂r)/∂r",
          "ρ c ∂T/∂t = (k/r²) ∂(r² ∂T/∂r)/∂r");

  private ConductionWorking() {}

  static void write(WorkingWriter working, SolvedBody start, SolidSpec solid) {
    BodyWorking.film(working);
    IterationWorking.integration(working);
    BodyWorking.balance(working, start);
    working.close(WorkingWriter.BALANCE);
    inside(working, start.body(), solid);
    ResistanceWorking.drag(working);
    CheckWorking.write(working);
  }

  private static void inside(Working working, BodySpec body, SolidSpec solid) {
    int curvature = body.face().curvature();
    double radius = ConductingBody.radius(body);
    working.say(
        "That is the start. Inside the body "
            + EQUATIONS.get(curvature)
            + ", from "
            + (curvature == 0 ? "the insulated back" : "the centre")
            + " to the surface at R = "
            + Working.amount(radius, "m")
            + ".");
    working.say(
        "At R, −k ∂T/∂r is the flux above, with h and any radiation taken anew at each surface temperature.");
    double h = working.value(Result.H);
    working.equation(
        "Biot number on R, at the start",
        "Bi_R = h R/k",
        h * radius / solid.conductivity(),
        "",
        "Bi_R = # × #/#",
        h,
        radius,
        solid.conductivity());
    double time = working.value(Result.TIME);
    working.equation(
        "Fourier number at the end",
        "Fo = k t/(ρ c R^2)",
        solid.conductivity() * time / (solid.heatCapacity() * radius * radius),
        "",
        "Fo = # × #/(# × # × #^2)",
        solid.conductivity(),
        time,
        solid.density(),
        solid.specificHeat(),
        radius);
    working.say(
        "Finite volumes, thinnest at the surface, and implicit steps solve this to 1e-4 of the starting difference. After "
            + working.shown(Result.TIME)
            + " the centre is at "
            + working.shown(Result.FINAL_CENTRE_TEMPERATURE)
            + ", the mean at "
            + working.shown(Result.FINAL_TEMPERATURE)
            + " and the surface at "
            + working.shown(Result.FINAL_SURFACE_TEMPERATURE)
            + ".");
    working.close("Conduction");
  }
}
