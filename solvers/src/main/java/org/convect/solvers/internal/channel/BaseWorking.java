package org.convect.solvers.internal.channel;

import org.convect.solvers.Result;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.model.geometry.FinBase;
import org.convect.solvers.internal.state.SolvedChannel;

/** Writes out the balance of fins on a base of one temperature, such as a heat sink, in a flow. */
final class BaseWorking {
  private BaseWorking() {}

  /** Writes the section from h to the thermal resistance. */
  static void resistance(WorkingWriter working, SolvedChannel solved) {
    FinBase base = working.context().fins().base();
    double conductance = conductance(working);
    base.explain(working);
    working.equation(
        "Conductance from the back of the base to the fluid",
        "UA = 1/(1/(η h A) + R_b)",
        conductance,
        "W/K",
        "UA = 1/(1/(# × # × #) + #)",
        working.value(Result.SURFACE_EFFICIENCY),
        working.value(Result.H),
        working.value(Result.AREA),
        base.resistance());
    double capacity = ChannelWorking.capacity(working, solved);
    working.equation(
        "Thermal resistance, from the inlet",
        "R = 1/(C [1 − exp(−UA/C)])",
        Result.THERMAL_RESISTANCE,
        "R = 1/(# × [1 − exp(−#/#)])",
        capacity,
        conductance,
        capacity);
    working.close("Thermal resistance");
  }

  /** Writes the way from that resistance to the heat rate, or else to the base's temperature. */
  static void balance(WorkingWriter working, SolvedChannel solved) {
    double inlet = solved.context().inletTemperature();
    double capacity = solved.outlet().massFlow() * solved.bulk().specificHeat();
    double resistance = working.value(Result.THERMAL_RESISTANCE);
    if (!solved.context().path().end().givesHeat()) {
      working.equation(
          "Heat rate",
          "q = (T_s − T_i)/R",
          Result.HEAT_RATE,
          "q = (# − #)/#",
          solved.surfaceTemperature(),
          inlet,
          resistance);
      ChannelWorking.outlet(working, capacity);
      return;
    }
    working.equation(
        "The base, at one temperature",
        "T_s = T_i + q R",
        Result.SURFACE_TEMPERATURE,
        "T_s = # + # × #",
        inlet,
        solved.heatRate(),
        resistance);
    ChannelWorking.outlet(working, capacity);
    working.equation(
        "The outlet end of a base that spreads no heat",
        "T_peak = T_o + q/UA",
        Result.PEAK_SURFACE_TEMPERATURE,
        "T_peak = # + #/#",
        solved.outlet().temperature(),
        solved.heatRate(),
        conductance(working));
  }

  private static double conductance(WorkingWriter working) {
    return working.context().fins().overall(working.value(Result.H), 0)
        * working.value(Result.AREA);
  }
}
