package org.convect.solvers.internal.exchanger;

import org.convect.solvers.Result;
import org.convect.solvers.internal.channel.ChannelReport;
import org.convect.solvers.internal.channel.ChannelWorking;
import org.convect.solvers.internal.explain.CheckWorking;
import org.convect.solvers.internal.explain.ResistanceWorking;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.path.Deposit;
import org.convect.solvers.internal.path.PathSpec;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.WarningLog;
import org.convect.solvers.internal.working.Working;
import org.convect.solvers.internal.working.WorkingSection;

/** Writes out the exchange between two streams. */
public final class ExchangerWorking {
  private ExchangerWorking() {}

  /** Writes the film, the pressure drop and the checks of the second side, whose log is given. */
  public static void secondSide(WorkingWriter working, SolvedChannel second, WarningLog log) {
    WorkingWriter own =
        new WorkingWriter(second.context(), ChannelReport.answer(second, log), working.words());
    ChannelWorking.film(own);
    ResistanceWorking.meanPressureDrop(own, second);
    CheckWorking.write(own);
    for (WorkingSection section : own.sections()) {
      working.sections().add(new WorkingSection(section.title() + ", tube side", section.lines()));
    }
  }

  public static void balance(WorkingWriter working, SolvedExchanger solved) {
    StreamTemperatures streams = solved.streams();
    double conductance = conductance(working, solved);
    double capacity = ChannelWorking.capacity(working, solved.first());
    double tubeFlow = solved.second().outlet().massFlow();
    double tubeCapacity = capacity / streams.r();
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
        streams.z(),
        "",
        "Z = #/#",
        conductance,
        capacity);
    working.equation(
        "Ratio of the heat capacity rates",
        "R = C/C_t",
        streams.r(),
        "",
        "R = #/#",
        capacity,
        tubeCapacity);
    streams.pattern().explain(working, streams.z(), streams.r());
    working.equation(
        "Heat rate, from the tubes' inlet temperature T_t",
        "q = P C (T_t − T_i)",
        Result.HEAT_RATE,
        "q = # × # × (# − #)",
        solved.p(),
        capacity,
        streams.tubeInlet(),
        streams.inlet());
    ChannelWorking.outlet(working, capacity);
    working.equation(
        "Outlet temperature of the tubes",
        "T_to = T_t − q/C_t",
        Result.TUBE_OUTLET_TEMPERATURE,
        "T_to = # − #/#",
        streams.tubeInlet(),
        solved.first().heatRate(),
        tubeCapacity);
    working.equation(
        "Effectiveness",
        "ε = P C/min(C, C_t)",
        Result.EFFECTIVENESS,
        "ε = # × #/min(#, #)",
        solved.p(),
        capacity,
        capacity,
        tubeCapacity);
    working.close(WorkingWriter.BALANCE);
  }

  /** Writes UA, and returns it. */
  private static double conductance(Working working, SolvedExchanger solved) {
    SolvedChannel first = solved.first();
    PathSpec path = first.context().path();
    double area = first.channel().area();
    double h = first.film().h();
    double fouling = path.deposit(Deposit.INNER);
    double efficiency =
        working.has(Result.SURFACE_EFFICIENCY) ? working.value(Result.SURFACE_EFFICIENCY) : 1;
    solved.wall().explain(working, first.surfaceTemperature(), first.flux());
    if (path.layers().isEmpty()) {
      working.say("No wall was given, so the tubes have no thickness.");
    }
    double outer = (1 / h + fouling) / (efficiency * area);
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
    double behind = solved.wall().supply().resistance() - fouling;
    working.equation(
        "Resistance of the wall and any fouling in the tubes, which add up to R on the area A",
        "R_w = R/A",
        behind / area,
        "K/W",
        "R_w = #/#",
        behind,
        area);
    double tubeH = solved.second().film().h();
    double tubeArea = solved.second().channel().area();
    double inner = 1 / (tubeH * tubeArea);
    working.equation(
        "Resistance of the film in the tubes",
        "R_t = 1/(h_t A_t)",
        inner,
        "K/W",
        "R_t = 1/(# × #)",
        tubeH,
        tubeArea);
    double conductance = solved.streams().overall() * area;
    working.equation(
        "Conductance",
        "UA = 1/(R_o + R_w + R_t)",
        conductance,
        "W/K",
        "UA = 1/(# + # + #)",
        outer,
        behind / area,
        inner);
    return conductance;
  }
}
