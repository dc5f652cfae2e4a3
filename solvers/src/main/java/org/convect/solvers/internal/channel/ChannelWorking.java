package org.convect.solvers.internal.channel;

import org.convect.solvers.Result;
import org.convect.solvers.internal.explain.CorrelationWorking;
import org.convect.solvers.internal.explain.ExtremesWorking;
import org.convect.solvers.internal.explain.FlowWorking;
import org.convect.solvers.internal.explain.FluxWorking;
import org.convect.solvers.internal.explain.PropertyWorking;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.path.Fins;
import org.convect.solvers.internal.path.PathSpec;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOutside;
import org.convect.solvers.internal.working.Working;

/** Writes out the energy balance of a stream in a channel. */
public final class ChannelWorking {
  private ChannelWorking() {}

  /** Writes the way from the fluid's state to h, with the remarks of a method on that h. */
  public static void film(WorkingWriter working, String... remarks) {
    PropertyWorking.ofChannel(working);
    FlowWorking.ofChannel(working);
    CorrelationWorking.write(working, remarks);
  }

  /** Writes the section on fins, if the channel has any. */
  public static void fins(WorkingWriter working) {
    Fins fins = working.context().fins();
    fins.explain(working, "h", working.value(Result.H));
    if (!fins.isPresent() && working.context().geometry().hasFins()) {
      working.say(
          "No conductivity was given for the fins or the wall, so the fins are taken to be at the wall's temperature throughout: η = 1. That overstates the heat.");
      working.close("Fins");
    }
  }

  /** Writes the balance at the mean bulk temperature. */
  public static void meanBalance(WorkingWriter working, SolvedChannel solved) {
    PathSpec path = solved.context().path();
    ChannelExchange exchange = solved.exchange();
    if (solved.channel().hasBase()) {
      BaseWorking.resistance(working, solved);
    }
    path.end().explain(working, solved.channel());
    if (exchange == null) {
      underFlux(working, solved);
    } else if (path.passesHeat()) {
      if (solved.channel().hasBase()) {
        BaseWorking.balance(working, solved);
      } else {
        towardTemperature(working, solved, exchange);
      }
    }
    working.close(WorkingWriter.BALANCE);
  }

  /** Writes the balance of a march. */
  public static void marchedBalance(WorkingWriter working, SolvedChannel solved) {
    PathSpec path = solved.context().path();
    if (path.passesHeat()) {
      path(working, solved);
      working.say(
          "Integrating dT_b/dx = q″ P/(ṁ c_p) from the inlet, the fluid leaves at "
              + working.shown(Result.OUTLET_TEMPERATURE)
              + " and takes up "
              + working.shown(Result.HEAT_RATE)
              + ".");
      ExtremesWorking.write(working);
    } else {
      path.end().explain(working, solved.channel());
    }
    working.close(WorkingWriter.BALANCE);
  }

  /** Writes each element behind the wetted surface, at the mean temperatures. */
  public static void path(Working working, SolvedChannel solved) {
    SolvedOutside outside = solved.outside();
    if (outside != null) {
      outside.path().explain(working, outside.faceTemperature(), solved.flux());
    }
  }

  private static void underFlux(WorkingWriter working, SolvedChannel solved) {
    working.equation(
        "Outlet temperature",
        "T_o = T_i + q/(ṁ c_p)",
        Result.OUTLET_TEMPERATURE,
        "T_o = # + #/(# × #)",
        solved.context().inletTemperature(),
        solved.heatRate(),
        solved.outlet().massFlow(),
        solved.bulk().specificHeat());
    if (solved.otherWall() == null) {
      FluxWorking.mean(working, "T_b", solved.film().fluidTemperature());
      FluxWorking.peak(working, "at the outlet", "T_o", solved.outlet().temperature());
      return;
    }
    working.say(
        "With a flux on each wall, T_s = T_b + q″/h − q″_other C tanh(z), where C = θ D/(k Nu_∞) is the developed laminar term, and tanh(z) its growth through the entry. The heated wall is at "
            + working.shown(Result.SURFACE_TEMPERATURE)
            + ", and the other at "
            + working.shown(Result.OTHER_WALL_TEMPERATURE)
            + ".");
    FluxWorking.statePeak(working, "along the heated wall");
  }

  private static void towardTemperature(
      WorkingWriter working, SolvedChannel solved, ChannelExchange exchange) {
    if (exchange.source() == ChannelExchange.Source.SERIES) {
      path(working, solved);
      overall(working, solved, exchange.overall());
    }
    double inlet = solved.context().inletTemperature();
    double far = exchange.farTemperature();
    double massFlow = solved.outlet().massFlow();
    double specificHeat = solved.bulk().specificHeat();
    working.equation(
        "Outlet temperature",
        exchange.source() == ChannelExchange.Source.FILM
            ? "T_o = T_s − (T_s − T_i) exp(−"
                + FluxWorking.withEfficiency(working, "h")
                + " A/(ṁ c_p))"
            : "T_o = T_a − (T_a − T_i) exp(−U A/(ṁ c_p))",
        Result.OUTLET_TEMPERATURE,
        "T_o = # − (# − #) × exp(−# × #/(# × #))",
        far,
        far,
        inlet,
        exchange.overall(),
        solved.channel().area(),
        massFlow,
        specificHeat);
    working.equation(
        "Heat rate",
        "q = ṁ c_p (T_o − T_i)",
        Result.HEAT_RATE,
        "q = # × # × (# − #)",
        massFlow,
        specificHeat,
        solved.outlet().temperature(),
        inlet);
    ExtremesWorking.write(working);
  }

  private static void overall(Working working, SolvedChannel solved, double overall) {
    if (overall == 0) {
      working.say("The outermost surface gives off no heat, so U = 0.");
      return;
    }
    double effective = solved.context().fins().effective(solved.film().h());
    working.equation(
        "Overall coefficient, R being the sum of the resistances behind the wetted surface",
        working.has(Result.SURFACE_EFFICIENCY) ? "U = 1/(1/(η h) + R)" : "U = 1/(1/h + R)",
        Result.OVERALL_COEFFICIENT,
        "U = 1/(1/# + #)",
        effective,
        1 / overall - 1 / effective);
  }

  /** Writes ṁ cp of the stream, and returns it. */
  public static double capacity(Working working, SolvedChannel solved) {
    double specificHeat = solved.bulk().specificHeat();
    double massFlow = solved.outlet().massFlow();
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

  /** Writes the outlet temperature of a stream whose ṁ cp is C, in W/K. */
  public static void outlet(WorkingWriter working, double capacity) {
    working.equation(
        "Outlet temperature",
        "T_o = T_i + q/C",
        Result.OUTLET_TEMPERATURE,
        "T_o = # + #/#",
        working.context().inletTemperature(),
        working.value(Result.HEAT_RATE),
        capacity);
  }
}
