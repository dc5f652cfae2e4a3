package org.convect.solvers.internal.state;

import java.util.List;
import java.util.function.Supplier;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Regime;
import org.convect.properties.Phase;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.result.ProfileTable;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.warning.WarningLog;
import org.jspecify.annotations.Nullable;

/**
 * All that a method hands back. Its tables are drawn only when asked for, from any thread.
 *
 * @param film the state that the results were taken from
 * @param along the temperatures through a transient, or the values along a plate or channel
 * @param across the values across the flow
 * @param field the values throughout the flow
 */
public record Answer(
    ResultValues values,
    FilmState film,
    Regime regime,
    Phase phase,
    int iterations,
    List<Warning> warnings,
    List<WarningCode> skippedChecks,
    @Nullable Supplier<ProfileTable> along,
    @Nullable Supplier<ProfileTable> across,
    @Nullable Supplier<ProfileTable> field) {

  /** Returns the answer of a solve whose checks have run. */
  public static Answer of(
      SolveContext context,
      WarningLog log,
      ResultValues values,
      FilmState film,
      Regime regime,
      @Nullable Supplier<ProfileTable> along,
      @Nullable Supplier<ProfileTable> across) {
    return new Answer(
        values,
        film,
        regime,
        context.fluid().isobar().phase(),
        context.film().evaluations(),
        log.warnings(),
        log.skipped(),
        along,
        across,
        null);
  }

  public Answer withWarnings(List<Warning> all) {
    return new Answer(
        values, film, regime, phase, iterations, all, skippedChecks, along, across, field);
  }

  public Answer withAlong(Supplier<ProfileTable> table) {
    return new Answer(
        values, film, regime, phase, iterations, warnings, skippedChecks, table, across, field);
  }

  public Answer withField(Supplier<ProfileTable> table) {
    return new Answer(
        values, film, regime, phase, iterations, warnings, skippedChecks, along, across, table);
  }
}
