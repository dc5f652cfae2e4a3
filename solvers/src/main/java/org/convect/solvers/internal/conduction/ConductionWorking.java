package org.convect.solvers.internal.conduction;

import java.util.List;
import org.convect.solvers.Result;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.model.wall.SolidSpec;
import org.convect.solvers.internal.model.wall.StoredHeat;

/** Writes out the conduction inside a body. */
public final class ConductionWorking {
  private static final List<String> EQUATIONS =
      List.of(
          "ρ c ∂T/∂t = k ∂²T/∂r²",
          "ρ c ∂T/∂t = (k/r) ∂(r ∂T/∂r)/∂r",
          "ρ c ∂T/∂t = (k/r²) ∂(r² ∂T/∂r)/∂r");

  private ConductionWorking() {}

  public static void write(WorkingWriter working) {
    GeometrySpec geometry = working.context().geometry();
    SolidSpec solid = ((StoredHeat) working.context().condition()).solid();
    int curvature = ConductingBody.curvature(geometry);
    double radius = ConductingBody.radius(geometry);
    working.say(
        "That is the start. Inside the body "
            + EQUATIONS.get(curvature)
            + ", from "
            + (curvature == 0 ? "the insulated back" : "the centre")
            + " to the surface at R = "
            + WorkingWriter.amount(radius, "m")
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
