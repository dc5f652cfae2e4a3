package org.convect.solvers.internal.explain;

import static org.convect.solvers.internal.working.Working.amount;

import org.convect.correlations.Description;
import org.convect.correlations.internal.Evaluation;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.film.NaturalPart;
import org.convect.solvers.internal.film.NaturalSurface;
import org.convect.solvers.internal.state.SinglePhaseFluid;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.working.Working;

/** Writes out natural convection, and how it joins a forced flow. */
public final class NaturalWorking {

  private NaturalWorking() {}

  /** Writes the buoyancy and Ra of a body's film. */
  public static void rayleigh(
      Working working, SolveContext context, FilmState film, NaturalPart natural) {
    buoyancy(working, context, film.fluidTemperature(), film.wallTemperature());
    NaturalSurface surface = natural.surface();
    FluidProperties at = natural.properties();
    working.equation(
        "Rayleigh number of the "
            + natural.groups().surface().id().replace('-', ' ')
            + (surface.gravityShare() < 1 ? ", with the part of g that acts on it" : ""),
        "Ra = g abs(B) " + context.geometry().naturalLengthSymbol() + "^3 Pr/ν^2",
        natural.groups().rayleigh(),
        "",
        "Ra = # × # × #^3 × #/#^2",
        context.problem().flow().gravity().acceleration() * surface.gravityShare(),
        Math.abs(natural.buoyancy()),
        surface.length(),
        at.prandtl(),
        at.kinematicViscosity());
  }

  private static void buoyancy(Working working, SolveContext context, double stream, double wall) {
    SinglePhaseFluid fluid = context.fluid();
    double outer = fluid.at(stream).density();
    double film = fluid.at((stream + wall) / 2).density();
    double inner = fluid.at(wall).density();
    double buoyancy = fluid.buoyancy(stream, wall);
    if (outer == inner && outer == film && stream != wall) {
      working.equation(
          "Buoyancy",
          "B = β (T_s − T_∞)",
          buoyancy,
          "",
          "B = # × #",
          buoyancy / (wall - stream),
          wall - stream);
    } else {
      working.equation(
          "Buoyancy, Δρ being the larger fall in density from the fluid to the wall or the film",
          "B = 2 Δρ/(ρ_∞ + ρ_s)",
          buoyancy,
          "",
          "B = 2 × #/(# + #)",
          buoyancy * (outer + inner) / 2,
          outer,
          inner);
    }
  }

  /** Writes the natural part of a mixed flow, and the rule that gives h. */
  static void mixed(WorkingWriter working, NaturalPart natural, NaturalPart.Mixing mixing) {
    rayleigh(working, working.context(), working.film(), natural);
    Description description = natural.evaluation().description();
    working.say(
        description.id()
            + " gives the natural part, at the film temperature. Source: "
            + description.source()
            + ".");
    working.steps(natural.evaluation());
    working.equation(
        "Natural convection alone",
        "h_N = Nu k/L",
        natural.h(),
        Working.COEFFICIENT,
        "h_N = # × #/#",
        natural.evaluation().value(),
        natural.properties().conductivity(),
        natural.surface().length());
    working.say(
        "Conduction alone gives h_0 = "
            + amount(mixing.conductionH(), Working.COEFFICIENT)
            + "; only what exceeds it is combined.");
    for (Evaluation.Step step :
        mixing.rule().steps(mixing.forcedH(), natural.h(), mixing.conductionH())) {
      String unit = step.formula().startsWith("r ") ? "" : Working.COEFFICIENT;
      working.equation(step.label(), step.formula(), step.value(), unit, step.substituted());
    }
  }

  /** Writes the Grashof number of a conduit under gravity. */
  static void inConduit(WorkingWriter working) {
    FilmState film = working.film();
    double diameter = working.context().geometry().lengthScale();
    double nu = film.properties().kinematicViscosity();
    double gravity = working.context().problem().flow().gravity().acceleration();
    double grashof = film.groups().grashof();
    working.equation(
        "Grashof number, B being the relative change in density across q/(h A) at the wall",
        "Gr = g abs(B) D^3/ν^2",
        grashof,
        "",
        "Gr = # × # × #^3/#^2",
        gravity,
        grashof * nu * nu / (gravity * diameter * diameter * diameter),
        diameter,
        nu);
  }
}
