package org.convect.solvers.internal.channel;

import java.util.function.DoubleUnaryOperator;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.model.wall.Balance;
import org.convect.solvers.internal.model.wall.Reservoir;
import org.convect.solvers.internal.model.wall.SecondStream;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.FinResistance;
import org.convect.solvers.internal.state.NoSolution;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.WallExtremes;
import org.hipparchus.util.FastMath;

/**
 * The balance of a stream that warms on its way, q = ṁ cp (To − Ti), with every property at the
 * mean bulk temperature. The unknowns are the outlet and wall temperatures.
 */
public final class ChannelBalance implements Balance<SolvedChannel> {
  private final SolveContext context;
  private final ChannelSpec channel;
  private final double inlet;
  private final double massFlow;
  private final double area;
  private final FinResistance fins;

  /** A film with the rise To − Ti and the heat capacity rate ṁ cp, in W/K, that go with it. */
  private record Stream(FilmState film, double rise, double capacity) {}

  public ChannelBalance(SolveContext context) {
    this.context = context;
    channel = (ChannelSpec) context.geometry();
    inlet = context.inletTemperature();
    massFlow = context.flowScale() * channel.reynoldsArea();
    area = channel.area();
    fins = FinResistance.of(context);
  }

  public SolvedChannel solve() {
    return context.condition().supply(this);
  }

  @Override
  public GeometrySpec geometry() {
    return channel;
  }

  @Override
  public double inletTemperature() {
    return inlet;
  }

  @Override
  public SolvedChannel atSurfaceTemperature(double kelvin) {
    Stream stream = toward(kelvin, 0);
    return exchanging(stream, kelvin - inlet, 0, ChannelExchange.Source.FILM);
  }

  @Override
  public SolvedChannel underFlux(double ownFlux, double ownHeatRate) {
    OtherWall other = new OtherWall(context, ownFlux);
    double heatRate = ownHeatRate + other.heatRate();
    double rise = riseFrom(heatRate);
    double bulk = inlet + rise / 2;
    WallOffset offset = other.offset(bulk);
    FilmState film = FluxWall.film(context, bulk, ownFlux, offset);
    double peak = FluxWall.peak(context, film, rise, ownFlux, offset);
    SolvedChannel solved = new SolvedChannel(context, film, rise, heatRate, ownFlux, peak);
    solved.setExtremes(FluxWall.extremes(context, film, rise, ownFlux, offset, peak));
    other.addTo(solved);
    solved.setPoints(new MeanPoints.UnderFlux(solved, offset));
    return solved;
  }

  @Override
  public SolvedChannel behind(Reservoir reservoir) {
    Outside outside = new Outside(context, reservoir);
    Outside.Joined<Stream> joined =
        outside.join(inlet, this::toward, stream -> stream.capacity() * stream.rise() / area);
    SolvedChannel solved =
        exchanging(
            joined.inner(),
            joined.far() - inlet,
            joined.resistance(),
            ChannelExchange.Source.SERIES);
    WallExtremes outer =
        outside.extremesBehind(solved.extremes(), joined, fins.behindRoot(solved.film().h()));
    solved.setOutside(outside.solved(solved, joined.far(), joined.coefficient(), outer));
    return solved;
  }

  @Override
  public SolvedChannel withOverall(double kelvin, double overall) {
    double span = kelvin - inlet;
    double rise = rise(capacity -> span * effectiveness(overall * area / capacity), span >= 0);
    requireOutlet(rise, span, overall);
    double capacity = capacity(rise);
    double flux = capacity * rise / area;
    // The bulk averaged over the length lies q″/U short of the ambient temperature.
    double lead = span - rise / 2 - flux / overall;
    FilmState film =
        FluxWall.film(context, inlet + rise / 2, lead, flux, Math.abs(span - rise / 2));
    double resistance = Math.max(0, 1 / overall - 1 / film.h() - fins.toRoot(film.h()));
    ChannelExchange exchange =
        new ChannelExchange(overall, overall * area / capacity, ChannelExchange.Source.GIVEN);
    return solved(new Stream(film, rise, capacity), span, resistance, exchange);
  }

  @Override
  public SolvedChannel atOneTemperature(double heatRate) {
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
        new ChannelExchange(overall, overall * area / capacity, ChannelExchange.Source.FILM);
    // The peak is the outlet end of a base that spreads no heat.
    SolvedChannel solved =
        new SolvedChannel(context, film, rise, heatRate, flux, inlet + rise + flux / overall);
    solved.setExchange(exchange);
    solved.setPoints(
        new MeanPoints.Exchanging(
            context, film, spanAt.applyAsDouble(film.h()), capacity, 0, exchange));
    return solved;
  }

  @Override
  public SolvedChannel beside(SecondStream stream) {
    TubeSide tubes = new TubeSide(context, stream);
    FixedPoint.Root<TubeSide.Trial> root = tubes.solve(this::capacity);
    tubes.requireDefined(root.state());
    double rise = Math.copySign(found(root), tubes.span());
    return tubes.solved(
        tubes.closed(root.state(), rise, root.ending() == FixedPoint.Ending.EDGE), rise);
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

  private SolvedChannel exchanging(
      Stream stream, double span, double resistance, ChannelExchange.Source source) {
    double overall = fins.overall(stream.film().h(), resistance);
    requireOutlet(stream.rise(), span, overall);
    double ntu = overall * area / stream.capacity();
    return solved(stream, span, resistance, new ChannelExchange(overall, ntu, source));
  }

  private SolvedChannel solved(
      Stream stream, double span, double resistance, ChannelExchange exchange) {
    FilmState film = stream.film();
    double heatRate = stream.capacity() * stream.rise();
    double behindRoot = resistance + fins.behindRoot(film.h());
    boolean finned = fins.isPresent() && exchange.overall() > 0;
    double surface = finned ? inlet + span - heatRate / area * behindRoot : film.wallTemperature();
    double peak =
        resistance == 0 || exchange.overall() == 0
            ? surface
            : inlet + span - (span - stream.rise()) * exchange.overall() * behindRoot;
    SolvedChannel solved =
        new SolvedChannel(context, film, stream.rise(), heatRate, heatRate / area, peak);
    solved.setExchange(exchange);
    solved.setSurfaceTemperature(surface);
    MeanPoints.Exchanging points =
        new MeanPoints.Exchanging(context, film, span, stream.capacity(), resistance, exchange);
    solved.setPoints(points);
    if (channel instanceof ConduitSpec conduit && !channel.isHeatSink()) {
      solved.setExtremes(
          resistance == 0 && exchange.source() != ChannelExchange.Source.GIVEN
              ? WallExtremes.between(peak, peak)
              : points.extremes(conduit));
    }
    return solved;
  }

  /** Solves (T_amb − To)/(T_amb − Ti) = exp(−UA/ṁcp), with Ts = T_amb − q″ R. */
  private Stream toward(double ambient, double resistance) {
    if (resistance == Double.POSITIVE_INFINITY) {
      return new Stream(context.film().at(inlet, inlet, true).defined(), 0, capacity(0));
    }
    double span = ambient - inlet;
    double sign = span >= 0 ? 1 : -1;
    // An error in the rise returns this many times larger in the wall temperature.
    double inFins =
        fins.isPresent()
            ? fins.inSeries(context.film().at(inlet, inlet, sign > 0).defined().h())
            : 0;
    double leverage =
        massFlow * context.fluid().inlet().specificHeat() * (resistance + inFins) / area;
    FixedPoint.Root<Stream> root =
        FixedPoint.solve(
            x -> {
              double capacity = capacity(sign * x);
              FilmState film = filmShortOf(ambient, resistance, sign * x, capacity * x / area);
              double ntu = fins.overall(film.h(), resistance) * (area / capacity);
              double next = Math.abs(span) * effectiveness(ntu);
              Stream stream = new Stream(film, sign * next, capacity);
              return new FixedPoint.Iterate<>(x, next, film.band(), stream);
            },
            Math.abs(span),
            FixedPoint.TOLERANCE / Math.max(1, leverage));
    FilmState film = root.state().film().defined();
    double rise = sign * found(root);
    double capacity = root.state().capacity();
    boolean onStep = root.ending() == FixedPoint.Ending.EDGE;
    double h =
        onStep
            ? fins.filmWithin(area / (-capacity * Math.log1p(-rise / span)) - resistance)
            : film.h();
    double wall = ambient - capacity * rise / area * (resistance + fins.inSeries(h));
    return new Stream(film.closed(wall, h, onStep), rise, capacity);
  }

  /**
   * Returns the film of a wetted surface that lies short of the ambient by the drop of a flux,
   * whose size is given.
   */
  private FilmState filmShortOf(double ambient, double resistance, double rise, double flux) {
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
    return sign * found(root);
  }

  private static double found(FixedPoint.Root<?> root) {
    return switch (root.ending()) {
      case ROOT, EDGE -> root.x();
      case BEYOND, UNDEFINED -> throw NoSolution.overflow("outlet_temperature");
    };
  }

  /** Returns 1 − exp(−NTU). */
  private static double effectiveness(double ntu) {
    return -FastMath.expm1(-ntu);
  }

  private double capacity(double rise) {
    return massFlow * context.fluid().at(inlet + rise / 2).specificHeat();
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
