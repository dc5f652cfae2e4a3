package org.convect.solvers.internal.explain;

import static org.convect.solvers.internal.explain.WorkingWriter.amount;

import java.util.Objects;
import org.convect.base.internal.Words;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.wall.Radiation;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.NaturalPart;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedOutside;

/** Writes out the film and the radiation on a conduit's outermost surface. */
final class OutsideWorking {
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

  static void radiation(WorkingWriter working, SolvedOutside outside) {
    double ambient = working.context().farTemperature();
    Radiation radiation = working.context().wall().outerRadiation().orSurroundings(ambient);
    if (!radiation.counts()) {
      return;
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
    if (surroundings != ambient) {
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
