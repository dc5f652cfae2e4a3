package org.convect.solvers.internal.channel;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.convect.base.ConvectException;
import org.convect.base.Wording;
import org.convect.correlations.internal.exchanger.DoublePipe;
import org.convect.correlations.internal.exchanger.FlowPattern;
import org.convect.solvers.internal.channel.ExchangerWalls.Films;
import org.convect.solvers.internal.channel.ExchangerWalls.Heat;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.geometry.TubeCircuits;
import org.convect.solvers.internal.model.geometry.TubeHolder;
import org.convect.solvers.internal.model.wall.LayerSpec;
import org.convect.solvers.internal.model.wall.SecondStream;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.FinResistance;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedTubeSide;
import org.convect.solvers.internal.state.Trace;
import org.convect.solvers.internal.state.WallExtremes;

/**
 * What lies behind the wall of an exchanger: the tubes, and the stream in them. It finds the
 * outlets of both streams.
 *
 * <p>Every resistance is per outer area, in m² K/W.
 */
final class TubeSide {
  private static final int BISECTIONS = 60;

  /**
   * The exchanger at one trial outlet.
   *
   * @param capacity the outer stream's ṁ cp, in W/K
   * @param ratio that over the tube stream's
   * @param effectiveness P, from which the next outlet follows
   */
  record Trial(Films films, double capacity, double ratio, double effectiveness) {
    FilmState film() {
      return films.outer();
    }

    double overall() {
      return films.overall();
    }
  }

  private final SolveContext outer;
  private final SolveContext inner;
  private final TubeCircuits tubes;
  private final FlowPattern pattern;
  private final FinResistance fins;
  private final double area;
  private final double areaRatio;
  private final double wallResistance;

  private final ExchangerWalls walls;
  private final double massFlow;
  private final double span;
  private final double sign;

  TubeSide(SolveContext context, SecondStream stream) {
    TubeHolder holder = (TubeHolder) context.geometry();
    outer = context;
    tubes = stream.circuits(holder, context.wall());
    pattern = holder.pattern(stream.passes(), stream.counter());
    try {
      inner =
          SolveContext.of(
              context.problem().inTubes(tubes, stream),
              context.models(),
              null,
              context.trace() == null ? null : new Trace());
    } catch (ConvectException refused) {
      throw SecondStream.about(refused);
    }
    fins = FinResistance.of(context);
    area = holder.area();
    areaRatio = area / tubes.area();
    List<LayerSpec> layers = context.wall().layers();
    wallResistance =
        layers.isEmpty()
            ? 0
            : area
                * Math.log(holder.tubeDiameter() / tubes.diameter())
                / (2 * Math.PI * layers.get(0).conductivity() * tubes.totalLength());
    double fixedResistance =
        context.wall().fouling().inner() + wallResistance + stream.fouling() * areaRatio;
    walls = new ExchangerWalls(outer, inner, areaRatio, fixedResistance);
    massFlow = inner.flowScale() * tubes.reynoldsArea();
    span = inner.inletTemperature() - outer.inletTemperature();
    sign = span >= 0 ? 1 : -1;
  }

  /** Returns how much warmer the tubes' inlet is than the outer stream's. */
  double span() {
    return span;
  }

  /** Returns the tube stream's ṁ cp, given how far it has moved toward the outer stream's inlet. */
  private double capacity(double change) {
    return massFlow * inner.fluid().at(inner.inletTemperature() - sign * change / 2).specificHeat();
  }

  /**
   * Finds the size of the outer stream's rise.
   *
   * @param capacity gives that stream's ṁ cp for a rise
   */
  FixedPoint.Root<Trial> solve(DoubleUnaryOperator capacity) {
    DoubleFunction<FixedPoint.Iterate<Trial>> balance =
        x -> {
          Trial trial = at(sign * x, capacity.applyAsDouble(sign * x));
          return new FixedPoint.Iterate<>(
              x, Math.abs(span) * trial.effectiveness(), trial.film().band(), trial);
        };
    FixedPoint.Iterate<Trial> first = balance.apply(0);
    double tolerance = FixedPoint.TOLERANCE * first.state().effectiveness();
    return FixedPoint.solve(x -> x == 0 ? first : balance.apply(x), Math.abs(span), tolerance);
  }

  private Trial at(double rise, double capacity) {
    double heatRate = Math.abs(capacity * rise);
    double change =
        walls.settled(
            x -> new FixedPoint.Iterate<>(x, walls.withinSpan(heatRate / capacity(x)), 0, x));
    double ratio = capacity / capacity(change);
    double bulk = outer.inletTemperature() + rise / 2;
    double tubeBulk = inner.inletTemperature() - sign * change / 2;
    Heat heat = new Heat(bulk, tubeBulk, capacity * rise / area, ratio);
    Films films = outer.film().asOneTrial(() -> walls.bySweeps(heat));
    return new Trial(
        films, capacity, ratio, pattern.effectiveness(films.overall() * area / capacity, ratio));
  }

  /** Throws if the formula of either film has no value in a trial. */
  void requireDefined(Trial trial) {
    trial.film().defined();
    onTubeSide(trial.films().inner()::defined);
  }

  /**
   * Returns the last trial with its walls at the rise that was found.
   *
   * @param onStep whether the balance closes only within a step of the outer film's formula
   */
  Trial closed(Trial last, double rise, boolean onStep) {
    FilmState film = last.film();
    FilmState inside = last.films().inner();
    Trial trial = onStep ? withinStep(last, rise / span) : last;
    double h = trial.film().h();
    Heat heat =
        new Heat(
            film.fluidTemperature(),
            inside.fluidTemperature(),
            trial.capacity() * rise / area,
            trial.ratio());
    Films films = trial.films();
    Films closed =
        new Films(
            film.closed(ExchangerWalls.outerWall(films, heat), h, onStep),
            inside.closed(walls.innerWall(films, heat), inside.h(), false),
            films.overall());
    return new Trial(closed, trial.capacity(), trial.ratio(), trial.effectiveness());
  }

  /**
   * Returns the trial with the outer h that gives an effectiveness. No step is as large as a factor
   * of 100.
   */
  private Trial withinStep(Trial last, double effectiveness) {
    FilmState film = last.film();
    FilmState inside = last.films().inner();
    double low = film.h() / 100;
    double high = film.h() * 100;
    Trial trial = last;
    for (int i = 0; i < BISECTIONS; i++) {
      double h = Math.sqrt(low * high);
      Films films = walls.joined(film.closed(film.wallTemperature(), h, true), inside);
      trial =
          new Trial(
              films,
              last.capacity(),
              last.ratio(),
              pattern.effectiveness(films.overall() * area / last.capacity(), last.ratio()));
      if (trial.effectiveness() < effectiveness) {
        low = h;
      } else {
        high = h;
      }
    }
    return trial;
  }

  /**
   * Returns the outer stream as a solved channel, with the tube side in it.
   *
   * @throws ConvectException if either stream would leave its phase
   */
  SolvedChannel solved(Trial trial, double rise) {
    double heatRate = trial.capacity() * rise;
    double h = trial.film().h();
    double z = trial.overall() * area / trial.capacity();
    TwoStreams course =
        new TwoStreams(
            pattern,
            z,
            trial.ratio(),
            outer.inletTemperature(),
            inner.inletTemperature(),
            rise,
            trial.overall(),
            1 / h + fins.toRoot(h),
            areaRatio / trial.films().inner().h());
    double length = ((ChannelSpec) outer.geometry()).flowLength();
    PhaseLimits.requireBulk(
        outer.fluid(),
        outer.inletTemperature() + rise,
        limit -> length * course.outerPlaceAt(limit),
        words -> "");
    SolvedChannel inside = onTubeSide(() -> inside(trial, course, -heatRate));
    WallExtremes surface = course.outerSurface();
    SolvedChannel solved =
        new SolvedChannel(
            outer,
            trial.film(),
            rise,
            heatRate,
            heatRate / area,
            sign > 0 ? surface.hottest() : surface.coldest());
    solved.setExchange(new ChannelExchange(trial.overall(), z, ChannelExchange.Source.SERIES));
    solved.setTubeSide(
        new SolvedTubeSide(
            inside, pattern, z, trial.ratio(), trial.effectiveness(), wallResistance / area));
    if (pattern instanceof DoublePipe) {
      solved.setPoints(new MeanPoints.BesideStream(outer, trial.film(), course));
      solved.setExtremes(
          course.outerSurfaceFrom(((ConduitSpec) outer.geometry()).startOfExtremes()));
    }
    return solved;
  }

  private SolvedChannel inside(Trial trial, TwoStreams course, double heatRate) {
    PhaseLimits.requireBulk(
        inner.fluid(),
        inner.inletTemperature() + course.tubeRise(),
        limit -> tubes.flowLength() * tubes.passes() * course.tubePlaceAt(limit),
        TubeSide::forSteamCoil);
    WallExtremes wall = course.tubeWall();
    SolvedChannel inside =
        new SolvedChannel(
            inner,
            trial.films().inner(),
            course.tubeRise(),
            heatRate,
            heatRate / tubes.area(),
            sign > 0 ? wall.coldest() : wall.hottest());
    inside.setExchange(
        new ChannelExchange(
            trial.overall() * areaRatio, course.z() * course.r(), ChannelExchange.Source.SERIES));
    return inside;
  }

  private static String forSteamCoil(Wording words) {
    return ". For a vapour that condenses in the tubes, give its saturation temperature as the "
        + words.input("ambient temperature")
        + ", with an "
        + words.input("outer coefficient");
  }

  private static <T> T onTubeSide(Supplier<T> work) {
    try {
      return work.get();
    } catch (ConvectException refused) {
      throw SecondStream.about(refused);
    }
  }
}
