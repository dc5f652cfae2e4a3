package org.convect.solvers.internal.explain;

import static org.convect.solvers.internal.explain.WorkingWriter.amount;

import org.convect.base.internal.Words;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Regime;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.conduit.Transition;
import org.convect.properties.FluidProperties;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.AnnulusSpec;
import org.convect.solvers.internal.model.geometry.BankSpec;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.geometry.DuctSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.state.NaturalPart;
import org.convect.solvers.internal.state.SolveContext;

/** Writes out the sizes of a solved problem, its Reynolds or Rayleigh number and its regime. */
public final class FlowWorking {
  private FlowWorking() {}

  public static void write(WorkingWriter working) {
    SolveContext context = working.context();
    GeometrySpec geometry = context.geometry();
    FluidProperties at = working.film().properties();
    double length = geometry.lengthScale();
    NaturalPart natural = working.film().natural();
    if (natural != null && working.film().isStill()) {
      if (geometry.isHeatSink()) {
        working.say("Ra and Nu are built on D, the gap between two fins.");
      }
      NaturalWorking.rayleigh(working, context, working.film(), natural);
    } else if (geometry instanceof ChannelSpec channel) {
      massFlux(working, channel);
      working.equation(
          "Reynolds number",
          "Re = G D/μ",
          Result.REYNOLDS,
          "Re = # × #/#",
          context.flowScale(),
          length,
          at.viscosity());
    } else {
      working.equation(
          "Reynolds number",
          "Re = ρ V " + lengthSymbol(geometry) + "/μ",
          Result.REYNOLDS,
          "Re = # × # × #/#",
          at.density(),
          context.flowScale(),
          length,
          at.viscosity());
    }
    if (context.problem().underGravity() && natural == null) {
      NaturalWorking.inConduit(working);
    }
    String limit = working.film().isStill() ? "" : laminarEnd(context);
    Regime regime = working.answer().regime();
    String name = regime == Regime.MIXED ? "partly laminar and partly turbulent" : Words.id(regime);
    working.say("The regime is " + name + limit + ".");
    if (working.has(Result.TRANSITION_POSITION)) {
      working.equation(
          "Transition",
          "x_c = L Re_c/Re",
          Result.TRANSITION_POSITION,
          "x_c = # × #/#",
          length,
          context.inletGroups().get(Ratio.TRANSITION_REYNOLDS),
          working.value(Result.REYNOLDS));
    }
    working.say("The area that exchanges heat is A = " + amount(geometry.area(), "m2") + ".");
    working.close("Flow");
  }

  /** Returns the symbol of the length scale. */
  public static String lengthSymbol(GeometrySpec geometry) {
    return geometry.surface() == Surface.PLATE ? "L" : "D";
  }

  /** Returns the symbol of the length that Ra is built on. */
  static String naturalLengthSymbol(GeometrySpec geometry) {
    return geometry.isHeatSink() ? "D" : "L";
  }

  private static void massFlux(WorkingWriter working, ChannelSpec channel) {
    working.equation(
        "Mass flow, at the inlet state",
        "ṁ = ρ_i V_i A_i",
        Result.MASS_FLOW,
        "ṁ = # × # × #",
        working.context().fluid().inlet().density(),
        working.value(Result.MEAN_VELOCITY),
        channel.inletArea());
    working.equation(
        channel instanceof BankSpec ? "Mass flux in the narrowest gap" : "Mass flux",
        "G = ṁ/A_c",
        working.context().flowScale(),
        "kg/(m2 s)",
        "G = #/#",
        working.value(Result.MASS_FLOW),
        channel.reynoldsArea());
    if (channel instanceof DuctSpec
        || channel.isHeatSink()
        || channel instanceof AnnulusSpec
        || channel.surface() == Surface.FINS) {
      working.say(
          "D is the hydraulic diameter, four times the flow area over the wetted perimeter: "
              + amount(channel.lengthScale(), "m")
              + ".");
    }
  }

  private static String laminarEnd(SolveContext context) {
    Groups inlet = context.inletGroups();
    if (inlet.surface() == Surface.PLATE) {
      return ": the layer is laminar up to Re_c = "
          + Words.number(inlet.get(Ratio.TRANSITION_REYNOLDS));
    }
    if (context.geometry() instanceof ConduitSpec && inlet.surface() != Surface.TWISTED_TAPE) {
      return ": flow is laminar up to Re = " + Words.number(Transition.laminarEnd(inlet));
    }
    return "";
  }

  /** Writes out the outlet temperature of a stream whose ṁ c_p is C, in W/K. */
  static void outlet(WorkingWriter working, double capacity) {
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
