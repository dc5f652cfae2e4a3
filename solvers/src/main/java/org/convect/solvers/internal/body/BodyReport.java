package org.convect.solvers.internal.body;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Regime;
import org.convect.correlations.internal.Evaluation;
import org.convect.solvers.Result;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.path.Radiation;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.Answer;
import org.convect.solvers.internal.state.BodyPoint;
import org.convect.solvers.internal.state.FilmReport;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedTransient;
import org.convect.solvers.internal.warning.WarningLog;
import org.jspecify.annotations.Nullable;

/** Gathers the results of a solved body. */
public final class BodyReport {
  private BodyReport() {}

  /** Returns the answer of a steady body, with the values along it where they are known. */
  public static Answer answer(SolvedBody solved, WarningLog log) {
    Answer answer = answer(solved, log, values(solved));
    boolean hasProfile =
        solved.body().boundaryLayer().hasProfile() && solved.film().natural() == null;
    return hasProfile
        ? answer.withAlong(
            new LocalSurface(solved.context(), solved.film(), solved.flux())::profile)
        : answer;
  }

  /** Returns the answer with those values, to which a method may have added its own. */
  public static Answer answer(SolvedBody solved, WarningLog log, ResultValues values) {
    SolveContext context = solved.context();
    Regime regime = context.models().regime(solved.film().groups());
    return Answer.of(context, log, values, solved.film(), regime, null, null);
  }

  public static ResultValues values(SolvedBody solved) {
    SolveContext context = solved.context();
    FilmState film = solved.film();
    BodySpec body = solved.body();
    ResultValues values = FilmReport.of(body, film);
    values.putIfPresent(Result.RICHARDSON, solved.richardson());
    values.putIfPresent(Result.OVERALL_COEFFICIENT, solved.overall());
    if (context.path().passesHeat()) {
      values.putHeat(solved.heatRate(), solved.flux(), film.wallTemperature(), solved.peak());
      FilmReport.putExtremes(values, solved.extremes());
    }
    if (context.wall().radiation().counts()) {
      Radiation radiation = context.radiation();
      values.put(Result.RADIATION_HEAT_RATE, radiation.flux(film.wallTemperature()) * body.area());
    }
    putTransient(values, solved.later());
    if (film.isStill()) {
      return values;
    }
    putDrag(values, solved);
    putPoint(values, solved);
    body.boundaryLayer().putResults(values, film.groups());
    return values;
  }

  private static void putDrag(ResultValues values, SolvedBody solved) {
    double velocity = solved.velocity();
    if (velocity == 0) {
      values.put(Result.DRAG_FORCE, 0);
      return;
    }
    Evaluation formula = solved.drag();
    Groups groups = solved.film().groups();
    if (formula == null && !groups.has(Ratio.FRICTION_COEFFICIENT)) {
      return;
    }
    double coefficient = formula == null ? groups.get(Ratio.FRICTION_COEFFICIENT) : formula.value();
    double dynamicPressure = solved.film().properties().density() * velocity * velocity / 2;
    values.put(Result.DRAG_COEFFICIENT, coefficient);
    values.put(Result.DRAG_FORCE, coefficient * dynamicPressure * solved.body().dragArea());
  }

  private static void putPoint(ResultValues values, SolvedBody solved) {
    BodyPoint point = solved.point();
    if (point == null) {
      return;
    }
    values.put(Result.LOCAL_NUSSELT, point.nusselt());
    values.put(Result.LOCAL_H, point.h());
    SolveContext context = solved.context();
    solved
        .body()
        .boundaryLayer()
        .putLocalResults(
            values,
            context.problem().askedPlace(),
            solved.film(),
            context.resistance(),
            solved.velocity());
    if (context.path().passesHeat()) {
      values.put(Result.LOCAL_HEAT_FLUX, point.flux());
      values.put(Result.LOCAL_SURFACE_TEMPERATURE, point.wallTemperature());
    }
  }

  private static void putTransient(ResultValues values, @Nullable SolvedTransient later) {
    if (later != null) {
      values.put(Result.TIME, later.time());
      values.put(Result.FINAL_TEMPERATURE, later.meanTemperature());
      values.put(Result.BIOT, later.biot());
    }
  }
}
