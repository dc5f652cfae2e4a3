package org.convect.solvers.internal.explain;

import static org.convect.solvers.internal.explain.WorkingWriter.amount;

import java.util.Objects;
import org.convect.base.internal.Words;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.wall.Radiation;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.NaturalPart;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedOutside;

/** Writes out what lies behind a channel's wetted surface: layers, film or soil, and radiation. */
public final class OutsideWorking {
  private static final String H = "W/(m2 K)";

  private OutsideWorking() {}

  static void film(WorkingWriter working, SolvedOutside outside) {
    SolvedBody body = Objects.requireNonNull(outside.film());
    FilmState film = body.film();
    NaturalPart natural = film.natural();
    working.say(
        "The outermost surface, "
            + amount(outside.diameter(), "m")
            + " across and at "
            + working.words().temperature(outside.surfaceTemperature())
            + ", is a cylinder in "
            + (film.isStill() ? "still " : "a cross flow of ")
            + body.context().fluid().source().name()
            + (film.isStill() ? "" : " at Re " + Words.number(film.groups().reynolds(), 4))
            + ", by "
            + film.evaluation().description().id()
            + (natural == null || film.isStill()
                ? ""
                : " mixed with " + natural.evaluation().description().id())
            + ".");
    if (natural != null && film.isStill()) {
      NaturalWorking.rayleigh(working, body.context(), film, natural);
      working.steps(film.evaluation());
    }
    working.say("The outer film has h_o = " + working.shown(Result.OUTER_COEFFICIENT) + ".");
  }

  /** Writes out the outside of a method that has no one U, at the mean of its outermost surface. */
  public static void asSample(WorkingWriter working) {
    SolvedOutside outside = working.trace().outside();
    if (outside != null) {
      working.context().condition().explainOutside(new BalancePassages(working));
      resistances(working, outside);
    }
  }

  /** Writes out each resistance behind the wetted surface. */
  static void resistances(WorkingWriter working, SolvedOutside outside) {
    if (working.context().geometry() instanceof ConduitSpec conduit) {
      LayerWorking.ofConduit(working, conduit, outside.areaRatio());
    }
    double radiative = radiativeCoefficient(working, outside);
    double conductance = outside.coefficient() + radiative;
    if (conductance > 0 && conductance < Double.POSITIVE_INFINITY) {
      working.equation(
          "The resistance around the outermost surface per heated area, a being the ratio of the two areas",
          radiative > 0 ? "R = 1/((h_o + h_r) a)" : "R = 1/(h_o a)",
          1 / (conductance * outside.areaRatio()),
          LayerWorking.RESISTANCE,
          radiative > 0 ? "R = 1/((# + " + Words.number(radiative) + ") × #)" : "R = 1/(# × #)",
          outside.coefficient(),
          outside.areaRatio());
    }
  }

  /** Says how hot and how cold the wetted and the outermost surface get, where they vary. */
  public static void extremes(WorkingWriter working) {
    between(
        working, "wetted", Result.COLDEST_SURFACE_TEMPERATURE, Result.HOTTEST_SURFACE_TEMPERATURE);
    between(
        working,
        "outermost",
        Result.COLDEST_OUTER_SURFACE_TEMPERATURE,
        Result.HOTTEST_OUTER_SURFACE_TEMPERATURE);
  }

  private static void between(WorkingWriter working, String name, Result coldest, Result hottest) {
    if (working.has(coldest)
        && working.has(hottest)
        && working.value(hottest) > working.value(coldest)) {
      working.say(
          "Along its length the "
              + name
              + " surface lies between "
              + working.shown(coldest)
              + " and "
              + working.shown(hottest)
              + ".");
    }
  }

  private static Radiation radiation(WorkingWriter working) {
    return working
        .context()
        .wall()
        .outerRadiation()
        .orSurroundings(working.context().farTemperature());
  }

  /** Writes out h_r and returns it, or returns 0 if the outside does not radiate. */
  private static double radiativeCoefficient(WorkingWriter working, SolvedOutside outside) {
    Radiation radiation = radiation(working);
    if (!radiation.counts()) {
      return 0;
    }
    double surface = outside.surfaceTemperature();
    double surroundings = radiation.surroundings();
    double radiative = radiation.coefficient(surface, surroundings);
    working.equation(
        "Radiation from the outermost surface, which acts beside its film",
        "h_r = ε σ (T_k^2 + T_sur^2) (T_k + T_sur)",
        radiative,
        H,
        "h_r = # × # × (#^2 + #^2) × (# + #)",
        radiation.emissivity(),
        Radiation.SIGMA,
        surface,
        surroundings,
        surface,
        surroundings);
    return radiative;
  }

  static void commonTemperature(WorkingWriter working, SolvedOutside outside) {
    Radiation radiation = radiation(working);
    double ambient = working.context().farTemperature();
    double surroundings = radiation.surroundings();
    if (radiation.counts() && surroundings != ambient) {
      double radiative = radiation.coefficient(outside.surfaceTemperature(), surroundings);
      working.equation(
          "The temperature that film and radiation draw toward together",
          "T_a = (h_o T_amb + h_r T_sur)/(h_o + h_r)",
          outside.farTemperature(),
          "K",
          "T_a = (# × # + # × #)/(# + #)",
          outside.coefficient(),
          ambient,
          radiative,
          surroundings,
          outside.coefficient(),
          radiative);
    }
  }
}
