package org.convect.solvers.internal.channel;

import java.util.OptionalDouble;
import org.convect.correlations.Buoyancy;
import org.convect.correlations.Groups;
import org.convect.correlations.Regime;
import org.convect.correlations.Surface;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.BankSpec;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.geometry.FinSpec;
import org.convect.solvers.internal.model.geometry.PipeSpec;
import org.convect.solvers.internal.result.Answer;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.ChannelFriction;
import org.convect.solvers.internal.state.ChannelPoint;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.FinResistance;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOtherWall;
import org.convect.solvers.internal.state.SolvedOutside;
import org.convect.solvers.internal.state.SolvedTubeSide;
import org.hipparchus.util.FastMath;

/** Gathers the results of a solved channel. */
public final class ChannelReport {
  private static final double TURBULENT_ENTRY_DIAMETERS = 10;

  private ChannelReport() {}

  public static Answer answer(SolvedChannel solved) {
    return answer(solved, values(solved));
  }

  /** Returns the answer with those values, to which a method may have added its own. */
  public static Answer answer(SolvedChannel solved, ResultValues values) {
    // Buoyancy bends the profiles across the pipe, by an amount that no formula gives.
    boolean laminarPipe =
        solved.regime() == Regime.LAMINAR
            && solved.channel().surface() == Surface.PIPE
            && solved.film().evaluation().naturalNusselt().isEmpty();
    return Answer.of(
        solved.context(),
        values,
        solved.film(),
        solved.regime(),
        solved.hasPoints() ? () -> ChannelProfiles.along(solved) : null,
        laminarPipe ? () -> ChannelProfiles.acrossLaminarPipe(solved) : null);
  }

  public static ResultValues values(SolvedChannel solved) {
    ChannelSpec channel = solved.channel();
    ResultValues values = ResultValues.ofFilm(channel, solved.film());
    if (solved.context().condition().passesHeat()) {
      putHeat(values, solved);
    }
    double massFlow = solved.massFlux() * channel.reynoldsArea();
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
    if (channel instanceof ConduitSpec) {
      putConduit(values, solved);
    } else if (channel instanceof BankSpec) {
      values.put(Result.MAXIMUM_VELOCITY, solved.massFlux() / inletDensity);
    }
    putFins(values, solved);
    SolvedTubeSide side = solved.tubeSide();
    if (side != null) {
      putTubeSide(values, side);
    }
    return values;
  }

  private static void putFins(ResultValues values, SolvedChannel solved) {
    FinResistance resistance = FinResistance.of(solved.context());
    FinSpec fins = resistance.fins();
    if (fins == null) {
      return;
    }
    values.putFins(fins, resistance.felt(solved.film().h()));
    ChannelExchange exchange = solved.exchange();
    if (exchange != null && solved.channel().isHeatSink()) {
      double capacity = exchange.overall() * solved.channel().area() / exchange.ntu();
      values.put(Result.THERMAL_RESISTANCE, -1 / (capacity * FastMath.expm1(-exchange.ntu())));
    }
  }

  private static void putTubeSide(ResultValues values, SolvedTubeSide side) {
    SolvedChannel tubes = side.tubes();
    values.put(Result.TUBE_OUTLET_TEMPERATURE, tubes.outletTemperature());
    values.put(Result.TUBE_H, tubes.film().h());
    values.put(Result.TUBE_REYNOLDS, tubes.film().groups().reynolds());
    values.put(Result.TUBE_PRESSURE_DROP, tubes.friction().pressureDrop());
    values.put(Result.EFFECTIVENESS, side.effectiveness());
    values.put(Result.NTU, side.ntu());
  }

  private static void putHeat(ResultValues values, SolvedChannel solved) {
    values.putHeat(solved.heatRate(), solved.flux(), solved.surfaceTemperature(), solved.peak());
    values.putExtremes(solved.extremes());
    values.put(Result.OUTLET_TEMPERATURE, solved.outletTemperature());
    ChannelExchange exchange = solved.exchange();
    if (exchange != null) {
      double unspent = solved.context().farTemperature() - solved.context().inletTemperature();
      values.put(
          Result.LOG_MEAN_TEMPERATURE_DIFFERENCE,
          exchange.overall() == 0 ? unspent : solved.flux() / exchange.overall());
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

  private static void putConduit(ResultValues values, SolvedChannel solved) {
    ChannelSpec channel = solved.channel();
    double diameter = channel.lengthScale();
    values.put(Result.HYDRAULIC_DIAMETER, diameter);
    if (channel.surface() != Surface.COIL && channel.surface() != Surface.CUSTOM_CHANNEL) {
      Groups bulk = solved.bulkGroups();
      boolean laminar = solved.context().models().regime(bulk) == Regime.LAMINAR;
      double entry = diameter * (laminar ? 0.05 * bulk.reynolds() : TURBULENT_ENTRY_DIAMETERS);
      values.put(Result.HYDRODYNAMIC_ENTRY_LENGTH, entry);
      values.put(Result.THERMAL_ENTRY_LENGTH, laminar ? entry * bulk.prandtl() : entry);
    }
    if (solved.context().problem().underGravity()) {
      putBuoyancy(values, solved);
    }
    if (channel instanceof PipeSpec pipe && pipe.insert() != null) {
      putWithoutInsert(values, solved, pipe.withoutInsert());
    }
    ChannelPoint point = solved.point();
    if (point != null) {
      putPoint(values, solved, point);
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

  private static void putWithoutInsert(ResultValues values, SolvedChannel solved, PipeSpec pipe) {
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
    if (solved.context().condition().passesHeat()) {
      values.put(Result.LOCAL_HEAT_FLUX, point.flux());
      values.put(Result.LOCAL_SURFACE_TEMPERATURE, point.wallTemperature());
      values.put(Result.LOCAL_BULK_TEMPERATURE, point.bulkTemperature());
    }
  }
}
