package org.convect.solvers.internal.body;

import org.convect.solvers.Result;
import org.convect.solvers.internal.explain.CorrelationWorking;
import org.convect.solvers.internal.explain.FlowWorking;
import org.convect.solvers.internal.explain.FluxWorking;
import org.convect.solvers.internal.explain.PropertyWorking;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.path.PathState;
import org.convect.solvers.internal.path.Radiation;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;

/** Writes out the energy balance of a body in a free stream. */
public final class BodyWorking {
  private static final String PEAK = "where the local h is lowest";

  private BodyWorking() {}

  /** Writes the way from the fluid's state to the h of a body. */
  public static void film(WorkingWriter working) {
    PropertyWorking.ofBody(working);
    FlowWorking.ofBody(working);
    CorrelationWorking.write(working);
  }

  /** Writes the balance, and leaves its section open for a method's own lines. */
  public static void balance(WorkingWriter working, SolvedBody solved) {
    SolveContext context = solved.context();
    context.path().end().explain(working, solved.body());
    if (context.path().end().givesHeat()) {
      surfaceFromHeat(working, context.radiation().counts());
    } else if (context.path().passesHeat()) {
      heatFromSurface(working);
    }
    PathState path = solved.path();
    if (path != null && path.supply().resistance() > 0) {
      path.explain(working, solved.film().wallTemperature(), solved.flux());
      if (!path.supply().givesHeat()) {
        working.equation(
            "The same comes from the temperature T_e behind the surface, R being the sum of these resistances",
            "q = A (T_e − T_s)/R",
            Result.HEAT_RATE,
            "q = # × (# − #)/#",
            working.value(Result.AREA),
            path.supply().temperature(),
            working.value(Result.SURFACE_TEMPERATURE),
            path.supply().resistance());
      }
    }
  }

  private static void surfaceFromHeat(WorkingWriter working, boolean radiates) {
    double fluid = working.context().inletTemperature();
    if (radiates) {
      heatFromSurface(working);
    } else {
      FluxWorking.mean(working, "T_∞", fluid);
    }
    if (working.value(Result.PEAK_SURFACE_TEMPERATURE)
        == working.value(Result.SURFACE_TEMPERATURE)) {
      return;
    }
    if (radiates || working.film().natural() != null) {
      FluxWorking.statePeak(working, PEAK);
    } else {
      FluxWorking.peak(working, PEAK, "T_∞", fluid);
    }
  }

  private static void heatFromSurface(WorkingWriter working) {
    Radiation radiation = working.context().radiation();
    double wall = working.value(Result.SURFACE_TEMPERATURE);
    if (radiation.counts()) {
      working.equation(
          "Radiation",
          "q_rad = ε σ A (T_s^4 − T_sur^4)",
          Result.RADIATION_HEAT_RATE,
          "q_rad = # × # × # × (#^4 − #^4)",
          radiation.emissivity(),
          Radiation.SIGMA,
          working.value(Result.AREA),
          wall,
          radiation.surroundings());
    }
    heatRate(working, "T_s", wall);
  }

  /** Writes the heat rate of a wetted surface whose temperature has that symbol and value. */
  static void heatRate(WorkingWriter working, String symbol, double wall) {
    String formula = "q = h A (" + symbol + " − T_∞)";
    double h = working.value(Result.H);
    double area = working.value(Result.AREA);
    double fluid = working.context().inletTemperature();
    if (working.has(Result.RADIATION_HEAT_RATE)) {
      working.equation(
          "Heat rate",
          formula + " + q_rad",
          Result.HEAT_RATE,
          "q = # × # × (# − #) + #",
          h,
          area,
          wall,
          fluid,
          working.value(Result.RADIATION_HEAT_RATE));
    } else {
      working.equation(
          "Heat rate", formula, Result.HEAT_RATE, "q = # × # × (# − #)", h, area, wall, fluid);
    }
  }
}
