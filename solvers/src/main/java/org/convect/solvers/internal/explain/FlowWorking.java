package org.convect.solvers.internal.explain;

import org.convect.base.internal.Words;
import org.convect.correlations.Regime;
import org.convect.solvers.Result;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.film.NaturalPart;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.working.Working;

/** Writes out the sizes of a solved problem, its Reynolds or Rayleigh number and its regime. */
public final class FlowWorking {
  private FlowWorking() {}

  public static void ofBody(WorkingWriter working) {
    SolveContext context = working.context();
    GeometrySpec body = context.geometry();
    FilmState film = working.film();
    NaturalPart natural = film.natural();
    body.explainLength(working);
    if (natural != null && film.isStill()) {
      NaturalWorking.rayleigh(working, context, film, natural);
    } else {
      working.equation(
          "Reynolds number",
          "Re = ρ V " + body.lengthSymbol() + "/μ",
          Result.REYNOLDS,
          "Re = # × # × #/#",
          film.properties().density(),
          context.flowScale(),
          body.lengthScale(),
          film.properties().viscosity());
    }
    regimeAndArea(working);
  }

  public static void ofChannel(WorkingWriter working) {
    SolveContext context = working.context();
    ChannelSpec channel = context.problem().channel();
    working.equation(
        "Mass flow, at the inlet state",
        "ṁ = ρ_i V_i A_i",
        Result.MASS_FLOW,
        "ṁ = # × # × #",
        context.fluid().inlet().density(),
        working.value(Result.MEAN_VELOCITY),
        channel.inletArea());
    working.equation(
        working.has(Result.MAXIMUM_VELOCITY) ? "Mass flux in the narrowest gap" : "Mass flux",
        "G = ṁ/A_c",
        context.flowScale(),
        "kg/(m2 s)",
        "G = #/#",
        working.value(Result.MASS_FLOW),
        channel.reynoldsArea());
    channel.explainLength(working);
    working.equation(
        "Reynolds number",
        "Re = G D/μ",
        Result.REYNOLDS,
        "Re = # × #/#",
        context.flowScale(),
        channel.lengthScale(),
        working.film().properties().viscosity());
    if (context.problem().underGravity()) {
      NaturalWorking.inConduit(working);
    }
    regimeAndArea(working);
  }

  private static void regimeAndArea(WorkingWriter working) {
    GeometrySpec geometry = working.context().geometry();
    double laminarEnd = geometry.laminarEnd(working.context().inletGroups());
    Regime regime = working.answer().regime();
    working.say(
        "The regime is "
            + (regime == Regime.MIXED ? "partly laminar and partly turbulent" : Words.id(regime))
            + (working.film().isStill() || Double.isNaN(laminarEnd)
                ? "."
                : ": flow is laminar up to Re_c = " + Words.number(laminarEnd) + "."));
    if (working.has(Result.TRANSITION_POSITION)) {
      working.equation(
          "Transition",
          "x_c = L Re_c/Re",
          Result.TRANSITION_POSITION,
          "x_c = # × #/#",
          geometry.lengthScale(),
          laminarEnd,
          working.value(Result.REYNOLDS));
    }
    working.say(
        "The area that exchanges heat is A = " + Working.amount(geometry.area(), "m2") + ".");
    working.close("Flow");
  }
}
