package org.convect.solvers.internal.exchanger;

import java.util.function.Supplier;
import org.convect.base.ConvectException;
import org.convect.base.Wording;
import org.convect.solvers.Result;
import org.convect.solvers.internal.exchanger.ExchangerWalls.Films;
import org.convect.solvers.internal.exchanger.ExchangerWalls.Heat;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.geometry.SecondSide;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.path.HeatPath;
import org.convect.solvers.internal.path.PathSpec;
import org.convect.solvers.internal.path.PathState;
import org.convect.solvers.internal.path.SecondStream;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.Trace;
import org.convect.solvers.internal.state.WallExtremes;

/**
 * The balance of two streams with a wall between them, each with its properties at its mean bulk
 * temperature. The unknown is the rise of the first stream, which is the outer one. Every
 * resistance is per area of the first side, in m² K/W.
 */
public final class ExchangerBalance {
  private static final int BISECTIONS = 60;

  /** No step in a formula changes h by so large a factor. */
  private static final double LARGEST_STEP = 100;

  /**
   * The exchanger at one rise of the first stream.
   *
   * @param capacity the first stream's ṁ cp, in W/K
   * @param ratio that over the second stream's
   * @param effectiveness P, from which the next rise follows
   */
  private record AtRise(Films films, double capacity, double ratio, double effectiveness) {}

  private final SolveContext first;
  private final SolveContext second;
  private final SecondSide side;
  private final double area;
  private final double areaRatio;
  private final PathState wall;
  private final ExchangerWalls walls;

  /** How much warmer the second stream's inlet is than the first one's. */
  private final double span;

  private final double sign;

  public ExchangerBalance(SolveContext context, SecondStream stream) {
    first = context;
    side = context.problem().secondSide(stream);
    second =
        onSecondSide(
            () ->
                SolveContext.of(
                    context.problem().onSecondSide(side.channel(), stream),
                    context.models(),
                    null,
                    context.trace() == null ? null : new Trace()));
    area = context.geometry().area();
    areaRatio = area / side.channel().area();
    PathSpec path = stream.fouling() == 0 ? context.path() : context.path().plus(stream.deposit());
    double inlet = context.inletTemperature();
    wall = HeatPath.of(path, context.geometry(), inlet, null).at(HeatPath.MIDDLE, inlet);
    walls = new ExchangerWalls(first, second, areaRatio, wall.supply().resistance());
    span = second.inletTemperature() - inlet;
    sign = span >= 0 ? 1 : -1;
  }

  /**
   * Finds both outlets.
   *
   * @throws ConvectException if either stream would leave its phase
   */
  public SolvedExchanger solve() {
    FixedPoint.Iterate<AtRise> atInlet = trial(0);
    // The walls and the second outlet move by up to 1/P kelvin for each kelvin of the rise.
    double tolerance = FixedPoint.TOLERANCE * atInlet.state().effectiveness();
    FixedPoint.Root<AtRise> root =
        FixedPoint.solve(x -> x == 0 ? atInlet : trial(x), Math.abs(span), tolerance);
    AtRise last = root.state();
    last.films().outer().defined();
    onSecondSide(last.films().inner()::defined);
    double rise = sign * root.found(Result.OUTLET_TEMPERATURE);
    boolean onStep = root.ending() == FixedPoint.Ending.EDGE;
    return solved(onStep ? withinStep(last, rise / span) : last, rise, onStep);
  }

  /** Returns the state in which the first stream changes by that many kelvin. */
  private FixedPoint.Iterate<AtRise> trial(double change) {
    double rise = sign * change;
    double capacity = first.capacityRate(rise);
    double secondRise = -sign * secondChange(capacity * change);
    double ratio = capacity / second.capacityRate(secondRise);
    Heat heat =
        new Heat(
            first.inletTemperature() + rise / 2,
            second.inletTemperature() + secondRise / 2,
            capacity * rise / area,
            ratio);
    AtRise state = with(first.film().asOneTrial(() -> walls.filmsAt(heat)), capacity, ratio);
    return new FixedPoint.Iterate<>(
        change, Math.abs(span) * state.effectiveness(), state.films().outer().band(), state);
  }

  /** Returns by how many kelvin the second stream changes, for the size of a heat rate. */
  private double secondChange(double heatRate) {
    return walls.settled(
        x ->
            new FixedPoint.Iterate<>(
                x, walls.withinSpan(heatRate / second.capacityRate(-sign * x)), 0, x));
  }

  private AtRise with(Films films, double capacity, double ratio) {
    return new AtRise(
        films,
        capacity,
        ratio,
        side.pattern().effectiveness(films.overall() * area / capacity, ratio));
  }

  /**
   * Returns the state whose first side has the h, within a step of its formula, that gives an
   * effectiveness.
   */
  private AtRise withinStep(AtRise last, double effectiveness) {
    FilmState film = last.films().outer();
    double low = film.h() / LARGEST_STEP;
    double high = film.h() * LARGEST_STEP;
    AtRise state = last;
    for (int i = 0; i < BISECTIONS; i++) {
      double h = Math.sqrt(low * high);
      Films films =
          walls.joined(film.closed(film.wallTemperature(), h, true), last.films().inner());
      state = with(films, last.capacity(), last.ratio());
      if (state.effectiveness() < effectiveness) {
        low = h;
      } else {
        high = h;
      }
    }
    return state;
  }

  private SolvedExchanger solved(AtRise state, double rise, boolean onStep) {
    Films films = state.films();
    FilmState outer = films.outer();
    FilmState inner = films.inner();
    double heatRate = state.capacity() * rise;
    Heat heat =
        new Heat(
            outer.fluidTemperature(), inner.fluidTemperature(), heatRate / area, state.ratio());
    StreamTemperatures streams =
        new StreamTemperatures(
            side.pattern(),
            films.overall() * area / state.capacity(),
            state.ratio(),
            first.inletTemperature(),
            second.inletTemperature(),
            rise,
            films.overall(),
            1 / outer.h() + first.fins().toRoot(outer.h()),
            areaRatio / inner.h());
    PhaseLimits.requireBulk(
        first.fluid(),
        first.inletTemperature() + rise,
        limit -> first.problem().channel().flowLength() * streams.outerPlaceAt(limit),
        words -> "");
    SolvedChannel secondSide =
        onSecondSide(
            () ->
                secondSide(
                    inner.closed(walls.innerWall(films, heat), inner.h(), false),
                    streams,
                    -heatRate));
    SolvedChannel firstSide =
        firstSide(
            outer.closed(ExchangerWalls.outerWall(films, heat), outer.h(), onStep),
            streams,
            heatRate);
    return new SolvedExchanger(firstSide, secondSide, wall, streams, state.effectiveness());
  }

  private SolvedChannel firstSide(FilmState film, StreamTemperatures streams, double heatRate) {
    WallExtremes surface = streams.outerSurface();
    SolvedChannel.Builder solved =
        new SolvedChannel.Builder(
                first,
                film,
                streams.rise(),
                heatRate,
                heatRate / area,
                sign > 0 ? surface.hottest() : surface.coldest())
            .exchange(
                new ChannelExchange(
                    streams.overall(),
                    streams.z(),
                    streams.tubeInlet(),
                    ChannelExchange.Source.SERIES));
    if (side.pattern().isOneDimensional()) {
      solved
          .points(new ExchangerPoints(first, film, streams))
          .extremes(streams.outerSurfaceFrom(first.problem().channel().startOfExtremes()));
    }
    return solved.build();
  }

  private SolvedChannel secondSide(FilmState film, StreamTemperatures streams, double heatRate) {
    PhaseLimits.requireBulk(
        second.fluid(),
        second.inletTemperature() + streams.tubeRise(),
        limit -> side.length() * streams.tubePlaceAt(limit),
        ExchangerBalance::forCondensingVapour);
    WallExtremes surface = streams.tubeWall();
    return new SolvedChannel.Builder(
            second,
            film,
            streams.tubeRise(),
            heatRate,
            heatRate / side.channel().area(),
            sign > 0 ? surface.coldest() : surface.hottest())
        .exchange(
            new ChannelExchange(
                streams.overall() * areaRatio,
                streams.z() * streams.r(),
                streams.inlet(),
                ChannelExchange.Source.SERIES))
        .build();
  }

  private static String forCondensingVapour(Wording words) {
    return ". For a vapour that condenses in the tubes, give its saturation temperature as the "
        + words.input("ambient temperature")
        + ", with an "
        + words.input("outer coefficient");
  }

  /** Runs work whose errors are about the second stream. */
  private static <T> T onSecondSide(Supplier<T> work) {
    try {
      return work.get();
    } catch (ConvectException refused) {
      throw SecondStream.about(refused);
    }
  }
}
