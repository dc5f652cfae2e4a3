package org.convect.solvers.internal.body;

import java.util.function.Supplier;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Regime;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.CylinderFront;
import org.convect.correlations.internal.Evaluation;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.wall.Radiation;
import org.convect.solvers.internal.result.Answer;
import org.convect.solvers.internal.result.ProfileTable;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.BodyPoint;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedTransient;
import org.jspecify.annotations.Nullable;

/** Gathers the results of a solved body. */
public final class BodyReport {
  private BodyReport() {}

  /**
   * Returns the answer of a steady body; that of a plate in forced flow has the values along it.
   */
  public static Answer answer(SolvedBody solved) {
    boolean plate = solved.body().surface() == Surface.PLATE && solved.film().natural() == null;
    return answer(solved, values(solved), plate ? () -> PlateReport.profile(solved) : null);
  }

  /** Returns the answer with those values, to which a method may have added its own. */
  public static Answer answer(
      SolvedBody solved, ResultValues values, @Nullable Supplier<ProfileTable> along) {
    SolveContext context = solved.context();
    Regime regime = context.models().regime(solved.film().groups());
    return Answer.of(context, values, solved.film(), regime, along, null);
  }

  public static ResultValues values(SolvedBody solved) {
    SolveContext context = solved.context();
    FilmState film = solved.film();
    BodySpec body = solved.body();
    ResultValues values = ResultValues.ofFilm(body, film);
    values.putIfPresent(Result.RICHARDSON, solved.richardson());
    values.putIfPresent(Result.OVERALL_COEFFICIENT, solved.overall());
    if (context.condition().passesHeat()) {
      values.putHeat(solved.heatRate(), solved.flux(), film.wallTemperature(), solved.peak());
      values.putExtremes(solved.extremes());
    }
    if (context.wall().radiation().counts()) {
      Radiation radiation = context.wall().radiation().orSurroundings(film.fluidTemperature());
      values.put(Result.RADIATION_HEAT_RATE, radiation.flux(film.wallTemperature()) * body.area());
    }
    putCourse(values, solved.course());
    if (film.isStill()) {
      return values;
    }
    putDrag(values, solved);
    putPoint(values, solved);
    if (body.surface() == Surface.ROUND_CYLINDER) {
      values.put(Result.SEPARATION_ANGLE, CylinderFront.separationAngle(film.groups().reynolds()));
    } else if (body.surface() == Surface.PLATE) {
      PlateReport.putInto(values, solved);
    }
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
    if (solved.context().condition().passesHeat()) {
      values.put(Result.LOCAL_HEAT_FLUX, point.flux());
      values.put(Result.LOCAL_SURFACE_TEMPERATURE, point.wallTemperature());
    }
  }

  private static void putCourse(ResultValues values, @Nullable SolvedTransient course) {
    if (course != null) {
      values.put(Result.TIME, course.time());
      values.put(Result.FINAL_TEMPERATURE, course.meanTemperature());
      values.put(Result.BIOT, course.biot());
    }
  }
}
