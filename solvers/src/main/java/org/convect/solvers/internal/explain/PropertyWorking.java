package org.convect.solvers.internal.explain;

import static org.convect.solvers.internal.working.Working.amount;

import org.convect.base.internal.Words;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.solvers.Result;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.state.SolveContext;

/** Writes out the reference temperature and the properties there. */
public final class PropertyWorking {
  private PropertyWorking() {}

  public static void ofBody(WorkingWriter working) {
    referenceTemperature(working, "T_∞", "free stream's");
    properties(working);
  }

  public static void ofChannel(WorkingWriter working) {
    double inlet = working.context().inletTemperature();
    working.equation(
        "Mean bulk temperature",
        "T_b = (T_i + T_o)/2",
        working.film().fluidTemperature(),
        "K",
        "T_b = (# + #)/2",
        inlet,
        working.has(Result.OUTLET_TEMPERATURE) ? working.value(Result.OUTLET_TEMPERATURE) : inlet);
    referenceTemperature(working, "T_b", "mean bulk");
    properties(working);
  }

  /** Takes the symbol and the name of the fluid's own temperature. */
  private static void referenceTemperature(WorkingWriter working, String symbol, String name) {
    SolveContext context = working.context();
    FilmState film = working.film();
    String id = film.evaluation().description().id();

    if (film.isStill() || context.model().reference() == Reference.FILM) {
      working.say(id + " takes its properties at the film temperature.");
      boolean finned = context.geometry().fins() != null;
      if (finned) {
        working.say(
            "With fins, the wall that the fluid meets is the mean of the wetted surface, T_w.");
      }
      working.equation(
          "Film temperature",
          "T_f = (" + (finned ? "T_w" : "T_s") + " + " + symbol + ")/2",
          film.referenceTemperature(),
          "K",
          "T_f = (# + #)/2",
          film.wallTemperature(),
          film.fluidTemperature());
    } else {
      working.say(
          id
              + " takes its properties at the "
              + name
              + " temperature, here "
              + working.words().temperature(film.referenceTemperature())
              + ".");
    }
    working.close("Reference temperature");
  }

  /** Writes the properties alone. */
  public static void properties(WorkingWriter working) {
    SolveContext context = working.context();
    FilmState film = working.film();
    Fluid fluid = context.fluid().source();
    FluidProperties at = film.properties();
    working.say(
        fluid.name()
            + " at "
            + working.words().temperature(context.fluid().within(film.referenceTemperature()))
            + " and "
            + Words.amount(context.problem().flow().pressure(), "Pa")
            + ", from the "
            + fluid.backend()
            + " backend: "
            + fluid.source());
    working.say("ρ = " + amount(at.density(), "kg/m3"));
    working.say("μ = " + amount(at.viscosity(), "Pa s"));
    working.say("k = " + amount(at.conductivity(), "W/(m K)"));
    working.say("c_p = " + amount(at.specificHeat(), "J/(kg K)"));
    working.equation(
        "Prandtl number",
        "Pr = μ c_p/k",
        at.prandtl(),
        "",
        "Pr = # × #/#",
        at.viscosity(),
        at.specificHeat(),
        at.conductivity());
    if (!film.isStill()
        && context.model().usesWallProperties()
        && !context.problem().isResolved()) {
      working.say(
          "At the wall, "
              + working.words().temperature(context.fluid().within(film.wallTemperature()))
              + ": μ_s = "
              + amount(at.viscosity() / film.groups().viscosityRatio(), "Pa s")
              + ", Pr_s = "
              + amount(at.prandtl() / film.groups().prandtlRatio(), ""));
    }
    Groups groups = film.groups();
    if (groups.has(Ratio.DENSITY_RATIO)) {
      double bulkOverPeak = groups.get(Ratio.PSEUDOCRITICAL_RATIO);
      working.say(
          "At the wall, ρ_s = "
              + amount(at.density() * groups.get(Ratio.DENSITY_RATIO), "kg/m3")
              + ". From the enthalpies, the mean specific heat between bulk and wall is c_m = "
              + amount(at.specificHeat() * groups.get(Ratio.SPECIFIC_HEAT_RATIO), "J/(kg K)")
              + (bulkOverPeak == 0
                  ? ". c_p has no peak at this pressure."
                  : ". c_p peaks at T_pc = "
                      + working.words().temperature(film.fluidTemperature() / bulkOverPeak)
                      + "."));
    }
    working.close("Properties");
  }
}
