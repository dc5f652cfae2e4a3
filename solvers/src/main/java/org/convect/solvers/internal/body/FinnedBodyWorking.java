package org.convect.solvers.internal.body;

import org.convect.solvers.Result;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.path.Fins;
import org.convect.solvers.internal.path.Radiation;
import org.convect.solvers.internal.working.Working;

/** Writes out the radiation, the fins and the balance of fins on a base, in a still fluid. */
public final class FinnedBodyWorking {
  private FinnedBodyWorking() {}

  public static void write(WorkingWriter working) {
    Fins fins = working.context().fins();
    double wall = working.film().wallTemperature();
    boolean radiates = working.has(Result.RADIATION_HEAT_RATE);
    double felt = working.value(Result.H) + (radiates ? radiation(working) : 0);
    String symbol = radiates ? "(h + h_r)" : "h";
    working.say("H includes half a fin's thickness, which stands for its tip.");
    fins.explain(working, symbol, felt);
    working.say(
        "The iteration found the mean of the wetted surface, T_w = "
            + working.words().temperature(wall)
            + ".");
    BodyWorking.heatRate(working, "T_w", wall);
    double heatRate = working.value(Result.HEAT_RATE);
    fins.base().explain(working);
    working.equation(
        "The back of the base",
        "T_s = T_w + q [(1/η − 1)/(" + symbol + " A) + R_b]",
        Result.SURFACE_TEMPERATURE,
        "T_s = # + # × [(1/# − 1)/(# × #) + #]",
        wall,
        heatRate,
        working.value(Result.SURFACE_EFFICIENCY),
        felt,
        fins.area(),
        fins.base().resistance());
    if (working.has(Result.THERMAL_RESISTANCE)) {
      working.equation(
          "Thermal resistance",
          "R = (T_s − T_∞)/q",
          Result.THERMAL_RESISTANCE,
          "R = (# − #)/#",
          working.value(Result.SURFACE_TEMPERATURE),
          working.context().inletTemperature(),
          heatRate);
    }
    working.close(WorkingWriter.BALANCE);
  }

  /** Writes the section on radiation, and returns its coefficient. */
  private static double radiation(WorkingWriter working) {
    BodySpec body = working.context().problem().body();
    Radiation given = working.context().radiation();
    double black = body.radiatingArea(given.emissivity());
    double wall = working.film().wallTemperature();
    double surroundings = given.surroundings();
    double coefficient =
        new Radiation(black / body.area(), surroundings).coefficient(wall, surroundings);
    body.explainRadiatingArea(working, given.emissivity());
    working.equation(
        "Radiation",
        "q_rad = S σ (T_w^4 − T_sur^4)",
        Result.RADIATION_HEAT_RATE,
        "q_rad = # × # × (#^4 − #^4)",
        black,
        Radiation.SIGMA,
        wall,
        surroundings);
    working.equation(
        "Its coefficient",
        "h_r = S σ (T_w^2 + T_sur^2) (T_w + T_sur)/A",
        coefficient,
        Working.COEFFICIENT,
        "h_r = # × # × (#^2 + #^2) × (# + #)/#",
        black,
        Radiation.SIGMA,
        wall,
        surroundings,
        wall,
        surroundings,
        body.area());
    working.close("Radiation");
    return coefficient;
  }
}
