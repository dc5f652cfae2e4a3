package org.convect.solvers.internal.channel;

import java.util.OptionalDouble;
import org.convect.correlations.Buoyancy;
import org.convect.correlations.Groups;
import org.convect.correlations.Regime;
import org.convect.correlations.internal.math.Exponentials;
import org.convect.solvers.Result;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.model.geometry.FinSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.Answer;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.ChannelFriction;
import org.convect.solvers.internal.state.ChannelPoint;
import org.convect.solvers.internal.state.ChannelPoints;
import org.convect.solvers.internal.state.FilmReport;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOtherWall;
import org.convect.solvers.internal.state.SolvedOutside;
import org.convect.solvers.internal.warning.WarningLog;

/** Gathers the results of a solved channel. */
public final class ChannelReport {

  private ChannelReport() {}

  public static Answer answer(SolvedChannel solved, WarningLog log) {
    ChannelPoints points = solved.points();
    // Buoyancy bends the profiles across a pipe, by an amount that no formula gives.
    boolean radial =
        solved.regime() == Regime.LAMINAR
            && solved.channel().hasRadialProfiles()
            && solved.film().evaluation().naturalNusselt().isEmpty();
    return Answer.of(
        solved.context(),
        log,
        values(solved),
        solved.film(),
        solved.regime(),
        points == null ? null : () -> ChannelProfiles.along(solved, points),
        points == null || !radial ? null : () -> ChannelProfiles.acrossLaminarPipe(solved, points));
  }

  public static ResultValues values(SolvedChannel solved) {
    ChannelSpec channel = solved.channel();
    ResultValues values = FilmReport.of(channel, solved.film());
    if (solved.context().path().passesHeat()) {
      putHeat(values, solved);
    }
    double massFlow = solved.outlet().massFlow();
    double inletDensity = solved.context().fluid().inlet().density();
    ChannelFriction friction = solved.friction();
    values.put(Result.MASS_FLOW, massFlow);
    values.put(Result.MEAN_VELOCITY, massFlow / (inletDensity * channel.inletArea()));
    if (friction.isKnown()) {
      values.put(Result.PRESSURE_DROP, friction.pressureDrop());
      values.put(Result.PUMP_POWER, friction.pumpPower());
    }
    values.putIfPresent(Result.DARCY_FRICTION, friction.darcy());
    values.putIfPresent(Result.RICHARDSON, solved.richardson());
    channel.putResults(
        values, solved.bulkGroups(), solved.context().models().regime(solved.bulkGroups()));
    if (solved.context().problem().underGravity()) {
      putBuoyancy(values, solved);
    }
    GeometrySpec plain = channel.withoutInsert();
    if (plain != null) {
      putWithoutInsert(values, solved, plain);
    }
    ChannelPoint point = solved.point();
    if (point != null) {
      putPoint(values, solved, point);
    }
    solved.context().fins().putResults(values, solved.film().h());
    ChannelExchange exchange = solved.exchange();
    if (exchange != null && channel.hasBase()) {
      double capacity = exchange.overall() * channel.area() / exchange.ntu();
      values.put(Result.THERMAL_RESISTANCE, -1 / (capacity * Exponentials.expm1(-exchange.ntu())));
    }
    return values;
  }

  private static void putHeat(ResultValues values, SolvedChannel solved) {
    values.putHeat(solved.heatRate(), solved.flux(), solved.surfaceTemperature(), solved.peak());
    FilmReport.putExtremes(values, solved.extremes());
    values.put(Result.OUTLET_TEMPERATURE, solved.outlet().temperature());
    ChannelExchange exchange = solved.exchange();
    if (exchange != null) {
      double atInlet = exchange.farTemperature() - solved.context().inletTemperature();
      values.put(
          Result.LOG_MEAN_TEMPERATURE_DIFFERENCE,
          exchange.overall() == 0 ? atInlet : solved.flux() / exchange.overall());
      if (exchange.source() != ChannelExchange.Source.FILM) {
        values.put(Result.OVERALL_COEFFICIENT, exchange.overall());
      }
    }
    SolvedOutside outside = solved.outside();
    if (outside != null) {
      values.put(Result.OUTER_SURFACE_TEMPERATURE, outside.surfaceTemperature());
      values.putIfPresent(Result.HOTTEST_OUTER_SURFACE_TEMPERATURE, outside.extremes().hottest());
      values.putIfPresent(Result.COLDEST_OUTER_SURFACE_TEMPERATURE, outside.extremes().coldest());
      if (outside.film() != null) {
        values.put(Result.OUTER_COEFFICIENT, outside.coefficient());
      }
    }
    SolvedOtherWall otherWall = solved.otherWall();
    if (otherWall != null) {
      values.put(Result.OTHER_WALL_TEMPERATURE, otherWall.meanTemperature());
    }
  }

  private static void putBuoyancy(ResultValues values, SolvedChannel solved) {
    FilmState film = solved.film();
    values.put(Result.GRASHOF, film.groups().grashof());
    values.put(Result.RAYLEIGH, film.groups().rayleigh());
    OptionalDouble natural = film.evaluation().naturalNusselt();
    if (natural.isPresent()) {
      double hPerNusselt = film.properties().conductivity() / solved.channel().lengthScale();
      Groups forced = film.groups().withBuoyancy(Buoyancy.NONE, 0);
      values.put(Result.NATURAL_H, natural.getAsDouble() * hPerNusselt);
      values.put(Result.FORCED_H, solved.context().model().evaluate(forced).value() * hPerNusselt);
    }
  }

  private static void putWithoutInsert(
      ResultValues values, SolvedChannel solved, GeometrySpec pipe) {
    SolveContext plain = solved.context().on(pipe, null);
    FilmState film = solved.film();
    FilmState without =
        plain
            .film()
            .at(film.fluidTemperature(), film.wallTemperature(), film.groups().heated())
            .defined();
    ChannelFriction friction = ChannelFriction.at(plain, without.groups(), solved.bulk().density());
    FinSpec fins = solved.channel().fins();
    values.put(Result.PLAIN_NUSSELT, without.evaluation().value());
    values.put(Result.PLAIN_DARCY_FRICTION, friction.darcy());
    values.put(
        Result.HEAT_TRANSFER_RATIO,
        (fins == null ? 1 : fins.surfaceEfficiency(film.h()))
            * film.h()
            * solved.channel().area()
            / (without.h() * pipe.area()));
    values.put(
        Result.PRESSURE_DROP_RATIO, solved.friction().pressureDrop() / friction.pressureDrop());
  }

  private static void putPoint(ResultValues values, SolvedChannel solved, ChannelPoint point) {
    double massFlux = solved.massFlux();
    values.put(Result.LOCAL_NUSSELT, point.nusselt());
    values.put(Result.LOCAL_H, point.h());
    if (solved.friction().isKnown()) {
      values.put(Result.LOCAL_FRICTION_COEFFICIENT, point.darcy() / 4);
      values.put(
          Result.WALL_SHEAR_STRESS, point.darcy() * massFlux * massFlux / (8 * point.density()));
    }
    if (solved.context().path().passesHeat()) {
      values.put(Result.LOCAL_HEAT_FLUX, point.flux());
      values.put(Result.LOCAL_SURFACE_TEMPERATURE, point.wallTemperature());
      values.put(Result.LOCAL_BULK_TEMPERATURE, point.bulkTemperature());
    }
  }
}
