package org.convect.solvers.internal.channel;

import java.util.OptionalDouble;
import org.convect.solvers.Result;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.path.Fins;
import org.convect.solvers.internal.path.HeatPath;
import org.convect.solvers.internal.path.PathState;
import org.convect.solvers.internal.path.Supply;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.WallExtremes;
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
    return new GivenHeatBalance(context).solve(supply);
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

  private SolvedChannel withOverall(double far, double overall) {
    double span = far - inlet;
    double rise =
        StreamRise.of(
            context,
            capacity -> span * StreamRise.effectiveness(overall * area / capacity),
            span >= 0);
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
              path.outerConvection(),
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
              double next = Math.abs(span) * StreamRise.effectiveness(ntu);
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
