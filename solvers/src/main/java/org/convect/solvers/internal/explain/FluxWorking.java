package org.convect.solvers.internal.explain;

import org.convect.solvers.Result;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.working.Working;

/** Writes out the temperature of a wall whose heat is given, on a body or in a channel. */
public final class FluxWorking {
  private FluxWorking() {}

  /** Writes the mean of the wall, given the symbol and the value of the fluid's temperature. */
  public static void mean(WorkingWriter working, String symbol, double fluid) {
    working.equation(
        "Mean surface temperature",
        "T_s = " + symbol + " + q/(" + withEfficiency(working, "h") + " A)",
        Result.SURFACE_TEMPERATURE,
        "T_s = # + #/(# × #)",
        fluid,
        working.value(Result.HEAT_RATE),
        working.context().fins().effective(working.value(Result.H)),
        working.value(Result.AREA));
  }

  /** Writes the peak of the wall in forced flow, given the same for the fluid at that place. */
  public static void peak(WorkingWriter working, String where, String symbol, double fluid) {
    FilmState film = working.film();
    double lowestH =
        film.localH(working.context().model().localAtPeak(film.groups(), film.evaluation()));
    working.equation(
        "The peak " + where,
        "T_peak = " + symbol + " + q/(" + withEfficiency(working, "h_x") + " A)",
        Result.PEAK_SURFACE_TEMPERATURE,
        "T_peak = # + #/(# × #)",
        fluid,
        working.value(Result.HEAT_RATE),
        working.context().fins().effective(lowestH),
        working.value(Result.AREA));
  }

  /** States a peak that no one equation gives. */
  public static void statePeak(Working working, String where) {
    working.say(
        "The peak " + where + " is " + working.shown(Result.PEAK_SURFACE_TEMPERATURE) + ".");
  }

  /** Returns the symbol of a coefficient, with the efficiency of any fins. */
  public static String withEfficiency(Working working, String symbol) {
    return working.has(Result.SURFACE_EFFICIENCY) ? "η " + symbol : symbol;
  }
}
