package org.convect.solvers.internal.channel;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.convect.solvers.Result;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.numeric.NoSolution;
import org.convect.solvers.internal.path.Fins;
import org.convect.solvers.internal.path.HeatPath;
import org.convect.solvers.internal.path.PathState;
import org.convect.solvers.internal.path.Supply;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOtherWall;
import org.convect.solvers.internal.state.WallExtremes;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The balance of a stream that warms on its way, q = ṁ cp (To − Ti), with every property at the
 * mean bulk temperature. The unknowns are the outlet and wall temperatures.
 */
public final class ChannelBalance {
  private final SolveContext context;
  private final ChannelSpec channel;
  private final double inlet;
  private final double area;
  private final Fins fins;
  private final ChannelWall wall;

  /** A film with the rise To − Ti and the heat capacity rate ṁ cp, in W/K, that go with it. */
  private record Stream(FilmState film, double rise, double capacity) {}

  public ChannelBalance(SolveContext context) {
    this.context = context;
    channel = context.problem().channel();
    inlet = context.inletTemperature();
    area = channel.area();
    fins = context.fins();
    wall = new ChannelWall(context);
  }

  public SolvedChannel solve() {
    OptionalDouble overall = context.givenOverall();
    if (!context.path().end().givesHeat() && overall.isEmpty()) {
      return towardTemperature();
    }
    Supply supply = wall.path().at(HeatPath.MIDDLE, inlet).supply();
    if (overall.isPresent()) {
      return withOverall(supply.temperature(), overall.getAsDouble());
    }
    return channel.hasBase()
        ? onHeatedBase(supply.heatRate())
        : underFlux(supply.flux(), supply.heatRate());
  }

  /** Solves with the path at the mean temperature of its face. */
  private SolvedChannel towardTemperature() {
    HeatPath.Balanced<Stream> found =
        wall.path()
            .balance(
                HeatPath.MIDDLE,
                inlet,
                supply -> toward(supply.temperature(), supply.resistance()),
                trial -> face(trial.solution()),
                FixedPoint.TOLERANCE);
    Stream stream = found.solution();
    PathState path = found.path();
    double far = path.supply().temperature();
    double resistance = path.supply().resistance();
    double overall = fins.overall(stream.film().h(), resistance);
    requireOutlet(stream.rise(), far - inlet, overall);
    ChannelExchange exchange =
        new ChannelExchange(overall, overall * area / stream.capacity(), far, wall.source());
    return exchanging(stream, resistance, exchange, wall.hasOutside() ? path : null);
  }

  private double flux(Stream stream) {
    return stream.capacity() * stream.rise() / area;
  }

  /** Returns the mean temperature of the face where the path starts. */
  private double face(Stream stream) {
    return wall.faceTemperature(stream.film().wallTemperature(), flux(stream), stream.film().h());
  }

  private SolvedChannel underFlux(double ownFlux, double ownHeatRate) {
    OtherWall other = new OtherWall(context);
    double heatRate = ownHeatRate + other.heatRate();
    double rise = riseFrom(heatRate);
    double bulk = inlet + rise / 2;
    WallOffset offset = other.offset(bulk);
    FilmState film = FluxWall.film(context, bulk, ownFlux, offset);
    double peak = FluxWall.peak(context, film, rise, ownFlux, offset);
    SolvedChannel.Builder solved =
        new SolvedChannel.Builder(context, film, rise, heatRate, ownFlux, peak)
            .extremes(FluxWall.extremes(context, film, rise, ownFlux, offset, peak));
    SolvedOtherWall opposite = other.addTo(solved, bulk, rise, ownFlux);
    return solved
        .points(new MeanPoints.UnderFlux(context, film, rise, ownFlux, offset, opposite))
        .build();
  }

  private SolvedChannel withOverall(double far, double overall) {
    double span = far - inlet;
    double rise = rise(capacity -> span * effectiveness(overall * area / capacity), span >= 0);
    requireOutlet(rise, span, overall);
    double capacity = capacity(rise);
    double flux = capacity * rise / area;
    // The bulk averaged over the length lies q″/U short of the far temperature.
    double bulkShift = span - rise / 2 - flux / overall;
    FilmState film =
        FluxWall.film(context, inlet + rise / 2, bulkShift, flux, Math.abs(span - rise / 2));
    double resistance = Math.max(0, 1 / overall - 1 / film.h() - fins.toRoot(film.h()));
    ChannelExchange exchange =
        new ChannelExchange(overall, overall * area / capacity, far, ChannelExchange.Source.GIVEN);
    return exchanging(new Stream(film, rise, capacity), resistance, exchange, null);
  }

  /** Solves for the one temperature of a base that gives off a heat rate. */
  private SolvedChannel onHeatedBase(double heatRate) {
    double rise = riseFrom(heatRate);
    double capacity = capacity(rise);
    double flux = heatRate / area;
    boolean heated = heatRate >= 0;
    double sign = heated ? 1 : -1;
    DoubleUnaryOperator spanAt = h -> rise / effectiveness(fins.overall(h, 0) * area / capacity);
    FixedPoint.Root<FilmState> root =
        FixedPoint.solve(
            x -> {
              FilmState film =
                  context.film().passing(flux, inlet + rise / 2, inlet + sign * x, heated);
              double next = sign * (spanAt.applyAsDouble(film.h()) - flux * fins.toRoot(film.h()));
              return new FixedPoint.Iterate<>(x, next, film.band(), film);
            },
            heated ? Double.POSITIVE_INFINITY : inlet * NoSolution.NEARLY_ALL);
    FilmState film = root.state().defined();
    if (root.ending() == FixedPoint.Ending.BEYOND) {
      throw NoSolution.noWall(heated);
    }
    film = film.closed(inlet + sign * root.x(), film.h(), root.ending() == FixedPoint.Ending.EDGE);
    double overall = fins.overall(film.h(), 0);
    ChannelExchange exchange =
        new ChannelExchange(
            overall,
            overall * area / capacity,
            inlet + spanAt.applyAsDouble(film.h()),
            ChannelExchange.Source.FILM);
    // The peak is the outlet end of a base that spreads no heat.
    return new SolvedChannel.Builder(
            context, film, rise, heatRate, flux, inlet + rise + flux / overall)
        .exchange(exchange)
        .points(new MeanPoints.Exchanging(context, film, capacity, 0, exchange))
        .build();
  }

  /** Returns To − Ti for a heat rate, unless the bulk would leave its phase. */
  private double riseFrom(double heatRate) {
    double rise = rise(capacity -> heatRate / capacity, heatRate >= 0);
    PhaseLimits.requireBulk(
        context.fluid(),
        inlet + rise,
        limit -> channel.flowLength() * capacity(limit - inlet) * (limit - inlet) / heatRate);
    return rise;
  }

  /**
   * Returns the channel whose stream tends toward a temperature behind a resistance.
   *
   * @param path what makes up that resistance, if the wall has an outside
   */
  private SolvedChannel exchanging(
      Stream stream, double resistance, ChannelExchange exchange, @Nullable PathState path) {
    FilmState film = stream.film();
    double far = exchange.farTemperature();
    double flux = flux(stream);
    double underDeposit = fins.underDeposit(film.h());
    double behindSurface = resistance + underDeposit;
    double surface =
        fins.isPresent() && exchange.overall() > 0
            ? far - flux * behindSurface
            : film.wallTemperature();
    double peak =
        resistance == 0 || exchange.overall() == 0
            ? surface
            : far - (far - inlet - stream.rise()) * exchange.overall() * behindSurface;
    MeanPoints.Exchanging points =
        new MeanPoints.Exchanging(context, film, stream.capacity(), resistance, exchange);
    SolvedChannel.Builder solved =
        new SolvedChannel.Builder(
                context, film, stream.rise(), stream.capacity() * stream.rise(), flux, peak)
            .exchange(exchange)
            .surfaceTemperature(surface)
            .points(points);
    WallExtremes extremes = WallExtremes.UNKNOWN;
    if (channel.hasExtremes()) {
      boolean uniform = resistance == 0 && exchange.source() != ChannelExchange.Source.GIVEN;
      extremes = uniform ? WallExtremes.between(peak, peak) : points.extremes();
    }
    solved.extremes(extremes);
    if (path != null) {
      double face = face(stream);
      solved.outside(
          wall.solved(
              path,
              face,
              flux,
              path.outerConvection(face, flux),
              ChannelWall.outerExtremes(extremes, path, underDeposit)));
    }
    return solved.build();
  }

  /** Solves (T_amb − To)/(T_amb − Ti) = exp(−UA/ṁcp), with Ts = T_amb − q″ R. */
  private Stream toward(double ambient, double resistance) {
    if (resistance == Double.POSITIVE_INFINITY) {
      return new Stream(context.film().at(inlet, inlet, true).defined(), 0, capacity(0));
    }
    double span = ambient - inlet;
    double sign = span >= 0 ? 1 : -1;

    double inFins =
        fins.isPresent()
            ? fins.inSeries(context.film().at(inlet, inlet, sign > 0).defined().h())
            : 0;
    // The wall moves by this many kelvin for each kelvin of the rise, so the rise must be that much
    // more exact.
    double wallPerRise =
        context.massFlow() * context.fluid().inlet().specificHeat() * (resistance + inFins) / area;
    FixedPoint.Root<Stream> root =
        FixedPoint.solve(
            x -> {
              double capacity = capacity(sign * x);
              FilmState film = filmAtFlux(ambient, resistance, sign * x, capacity * x / area);
              double ntu = fins.overall(film.h(), resistance) * (area / capacity);
              double next = Math.abs(span) * effectiveness(ntu);
              Stream stream = new Stream(film, sign * next, capacity);
              return new FixedPoint.Iterate<>(x, next, film.band(), stream);
            },
            Math.abs(span),
            FixedPoint.TOLERANCE / Math.max(1, wallPerRise));
    FilmState film = root.state().film().defined();
    double rise = sign * root.found(Result.OUTLET_TEMPERATURE);
    double capacity = root.state().capacity();
    boolean onStep = root.ending() == FixedPoint.Ending.EDGE;
    double h =
        onStep
            ? fins.filmWithin(area / (-capacity * Math.log1p(-rise / span)) - resistance)
            : film.h();
    double wetted = ambient - capacity * rise / area * (resistance + fins.inSeries(h));
    return new Stream(film.closed(wetted, h, onStep), rise, capacity);
  }

  /**
   * Returns the film of the wetted surface when a flux of that size crosses the resistance behind
   * it.
   */
  private FilmState filmAtFlux(double ambient, double resistance, double rise, double flux) {
    boolean heated = ambient >= inlet;
    double sign = heated ? 1 : -1;
    double bulk = inlet + rise / 2;
    double most = Math.abs(ambient - inlet) - Math.abs(rise) / 2;
    if (!fins.isPresent()) {
      return context
          .film()
          .passing(flux, bulk, ambient - sign * Math.min(flux * resistance, most), heated);
    }
    // The drop along the fins depends on h, and h on the wall.
    return context
        .film()
        .asOneTrial(
            () ->
                FixedPoint.<FilmState>solveOnlyRoot(
                        drop -> {
                          FilmState film =
                              context.film().passing(flux, bulk, ambient - sign * drop, heated);
                          return new FixedPoint.Iterate<>(
                              drop,
                              Math.min(flux * (resistance + fins.inSeries(film.h())), most),
                              0,
                              film);
                        },
                        most,
                        FixedPoint.TOLERANCE / 1000)
                    .state());
  }

  /** Returns To − Ti, given how it follows from ṁ cp, where that needs no h. */
  private double rise(DoubleUnaryOperator riseAt, boolean warming) {
    double sign = warming ? 1 : -1;
    FixedPoint.Root<Boolean> root =
        FixedPoint.solve(
            x ->
                new FixedPoint.Iterate<>(
                    x, sign * riseAt.applyAsDouble(capacity(sign * x)), 0, warming),
            Double.POSITIVE_INFINITY);
    return sign * root.found(Result.OUTLET_TEMPERATURE);
  }

  /** Returns 1 − exp(−NTU). */
  private static double effectiveness(double ntu) {
    return -FastMath.expm1(-ntu);
  }

  private double capacity(double rise) {
    return context.capacityRate(rise);
  }

  private void requireOutlet(double rise, double span, double overall) {
    PhaseLimits.requireBulk(
        context.fluid(),
        inlet + rise,
        limit -> {
          double ntu = -Math.log1p(-(limit - inlet) / span);
          return channel.flowLength()
              * Math.min(1, ntu * capacity(limit - inlet) / (overall * area));
        });
  }
}
