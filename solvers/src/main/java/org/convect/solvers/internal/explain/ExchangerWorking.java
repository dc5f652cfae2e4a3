package org.convect.solvers.internal.explain;

import java.util.Objects;
import org.convect.base.internal.Words;
import org.convect.correlations.internal.exchanger.CrossFlowCoil;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.TubeCircuits;
import org.convect.solvers.internal.model.geometry.TubeHolder;
import org.convect.solvers.internal.model.wall.SecondStream;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedTubeSide;

/** Writes out the exchange between two streams. */
public final class ExchangerWorking {
  /** So near 1, R is printed as 1, and the general formula would read 0/0. */
  private static final double BALANCED = 1e-4;

  private ExchangerWorking() {}

  /** Writes the film and the pressure drop in the tubes, given a working of that side alone. */
  public static void tubeSide(WorkingWriter working, WorkingWriter tubes) {
    TubeCircuits circuits = (TubeCircuits) tubes.context().geometry();
    PropertyWorking.write(tubes);
    tubes.say(
        "The bore is D = "
            + WorkingWriter.amount(circuits.diameter(), "m")
            + (circuits.circuits() > 1
                ? ", and " + Words.number(circuits.circuits(), 12) + " tubes share the flow."
                : "."));
    FlowWorking.write(tubes);
    CorrelationWorking.write(tubes);
    ResistanceWorking.meanPressureDrop(tubes);
    CheckWorking.write(tubes);
    for (WorkingSection section : tubes.sections()) {
      working.sections().add(new WorkingSection(section.title() + ", tube side", section.lines()));
    }
  }

  /** Writes the balance. */
  static void balance(WorkingWriter working) {
    SolvedTubeSide side = Objects.requireNonNull(working.trace().tubeSide());
    SolvedChannel tubes = side.tubes();
    double conductance = conductance(working, side);
    double capacity = capacity(working);
    double tubeFlow = tubes.massFlux() * tubes.channel().reynoldsArea();
    double tubeCapacity = capacity / side.r();
    working.equation(
        "The same for the tube stream",
        "C_t = ṁ_t c_t",
        tubeCapacity,
        "W/K",
        "C_t = # × #",
        tubeFlow,
        tubeCapacity / tubeFlow);
    working.equation(
        "Transfer units of the outer stream",
        "Z = UA/C",
        side.z(),
        "",
        "Z = #/#",
        conductance,
        capacity);
    working.equation(
        "Ratio of the heat capacity rates",
        "R = C/C_t",
        side.r(),
        "",
        "R = #/#",
        capacity,
        tubeCapacity);
    effectiveness(working, side);
    double inlet = working.context().inletTemperature();
    double tubeInlet = tubes.context().inletTemperature();
    double heatRate = working.value(Result.HEAT_RATE);
    working.equation(
        "Heat rate, from the tubes' inlet temperature T_t",
        "q = P C (T_t − T_i)",
        Result.HEAT_RATE,
        "q = # × # × (# − #)",
        side.p(),
        capacity,
        tubeInlet,
        inlet);
    FlowWorking.outlet(working, capacity);
    working.equation(
        "Outlet temperature of the tubes",
        "T_to = T_t − q/C_t",
        Result.TUBE_OUTLET_TEMPERATURE,
        "T_to = # − #/#",
        tubeInlet,
        heatRate,
        tubeCapacity);
    working.equation(
        "Effectiveness",
        "ε = P C/min(C, C_t)",
        Result.EFFECTIVENESS,
        "ε = # × #/min(#, #)",
        side.p(),
        capacity,
        capacity,
        tubeCapacity);
  }

  /** Writes ṁ cp of a channel's own stream, and returns it. */
  static double capacity(WorkingWriter working) {
    double specificHeat =
        working.context().fluid().at(working.film().fluidTemperature()).specificHeat();
    double massFlow = working.value(Result.MASS_FLOW);
    working.equation(
        "Heat capacity rate",
        "C = ṁ c_p",
        massFlow * specificHeat,
        "W/K",
        "C = # × #",
        massFlow,
        specificHeat);
    return massFlow * specificHeat;
  }

  private static double conductance(WorkingWriter working, SolvedTubeSide side) {
    SolveContext context = working.context();
    TubeCircuits tubes = (TubeCircuits) side.tubes().channel();
    double area = working.value(Result.AREA);
    double h = working.value(Result.H);
    double fouling = context.wall().fouling().inner();
    double tubeFouling = ((SecondStream) context.condition()).fouling();
    double efficiency =
        working.has(Result.SURFACE_EFFICIENCY) ? working.value(Result.SURFACE_EFFICIENCY) : 1;
    double outer = (1 / h + fouling) / (efficiency * area);
    double inner = (1 / working.value(Result.TUBE_H) + tubeFouling) / tubes.area();
    working.equation(
        "Resistance of the outer film and its fouling",
        "R_o = (1/h + R_f)/(η A)",
        outer,
        "K/W",
        "R_o = (1/# + #)/(# × #)",
        h,
        fouling,
        efficiency,
        area);
    if (context.wall().layers().isEmpty()) {
      working.say("No wall was given, so the tubes have no thickness and R_w = 0.");
    } else {
      working.equation(
          "Resistance of the wall, L_t being the length of all the tubes",
          "R_w = ln(D/D_i)/(2 π k_w L_t)",
          side.wallResistance(),
          "K/W",
          "R_w = ln(#/#)/(2 × π × # × #)",
          ((TubeHolder) context.geometry()).tubeDiameter(),
          tubes.diameter(),
          context.wall().layers().get(0).conductivity(),
          tubes.totalLength());
    }
    working.equation(
        "Resistance of the film in the tubes and its fouling",
        "R_t = (1/h_t + R_ft)/A_t",
        inner,
        "K/W",
        "R_t = (1/# + #)/#",
        working.value(Result.TUBE_H),
        tubeFouling,
        tubes.area());
    double conductance = working.value(Result.OVERALL_COEFFICIENT) * area;
    working.equation(
        "Conductance",
        "UA = 1/(R_o + R_w + R_t)",
        conductance,
        "W/K",
        "UA = 1/(# + # + #)",
        outer,
        side.wallResistance(),
        inner);
    return conductance;
  }

  private static void effectiveness(WorkingWriter working, SolvedTubeSide side) {
    double z = side.z();
    double r = side.r();
    if (side.pattern() instanceof CrossFlowCoil coil) {
      String passes =
          coil.passes() == 1
              ? "one pass"
              : coil.passes() + " passes in " + (coil.counter() ? "counterflow" : "parallel flow");
      working.say(
          "Following the outer stream through each row ("
              + coil.rows()
              + " in all, "
              + passes
              + "), unmixed along the tubes, its rise over the difference between the inlets is P = "
              + Words.number(side.p())
              + ".");
    } else if (!side.pattern().counter()) {
      working.equation(
          "Parallel flow",
          "P = [1 − exp(−Z (1 + R))]/(1 + R)",
          side.p(),
          "",
          "P = [1 − exp(−# × (1 + #))]/(1 + #)",
          z,
          r,
          r);
    } else if (Math.abs(r - 1) < BALANCED) {
      working.equation(
          "Counterflow, with R at or very near 1",
          "P = Z/(1 + Z)",
          side.p(),
          "",
          "P = #/(1 + #)",
          z,
          z);
    } else {
      working.equation(
          "Counterflow",
          "P = [1 − exp(−Z (1 − R))]/[1 − R exp(−Z (1 − R))]",
          side.p(),
          "",
          "P = [1 − exp(−# × (1 − #))]/[1 − # × exp(−# × (1 − #))]",
          z,
          r,
          r,
          z,
          r);
    }
  }
}
