package org.convect.solvers.internal.channel;

import java.util.function.DoubleUnaryOperator;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.model.wall.Balance;
import org.convect.solvers.internal.model.wall.Reservoir;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.NoSolution;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.WallExtremes;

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

  /** A film with the rise To − Ti and the heat capacity rate ṁ cp, in W/K, that go with it. */
  private record Stream(FilmState film, double rise, double capacity) {}

  public ChannelBalance(SolveContext context) {
    this.context = context;
    channel = (ChannelSpec) context.geometry();
    inlet = context.inletTemperature();
    massFlow = context.flowScale() * channel.reynoldsArea();
    area = channel.area();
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
    double rise = rise(capacity -> heatRate / capacity, heatRate >= 0);
    PhaseLimits.requireBulk(
        context.fluid(),
        inlet + rise,
        limit -> channel.flowLength() * capacity(limit - inlet) * (limit - inlet) / heatRate);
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
    solved.setOutside(
        outside.solved(
            solved, joined.far(), joined.coefficient(), outerExtremes(solved, outside, joined)));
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
    double resistance = Math.max(0, 1 / overall - 1 / film.h());
    ChannelExchange exchange =
        new ChannelExchange(overall, overall * area / capacity, ChannelExchange.Source.GIVEN);
    return solved(new Stream(film, rise, capacity), span, resistance, exchange);
  }

  /** Both the wall and the outermost surface follow the local flux, which falls all the way. */
  private WallExtremes outerExtremes(
      SolvedChannel solved, Outside outside, Outside.Joined<Stream> joined) {
    WallExtremes wall = solved.extremes();
    if (!wall.isKnown()) {
      return WallExtremes.UNKNOWN;
    }
    DoubleUnaryOperator behind =
        at ->
            outside.surfaceTemperature(
                at, joined.resistance() == 0 ? 0 : (joined.far() - at) / joined.resistance());
    return WallExtremes.between(
        behind.applyAsDouble(wall.hottest()), behind.applyAsDouble(wall.coldest()));
  }

  private SolvedChannel exchanging(
      Stream stream, double span, double resistance, ChannelExchange.Source source) {
    double overall = inSeries(stream.film().h(), resistance);
    requireOutlet(stream.rise(), span, overall);
    double ntu = overall * area / stream.capacity();
    return solved(stream, span, resistance, new ChannelExchange(overall, ntu, source));
  }

  private SolvedChannel solved(
      Stream stream, double span, double resistance, ChannelExchange exchange) {
    FilmState film = stream.film();
    double heatRate = stream.capacity() * stream.rise();
    double peak =
        resistance == 0 || exchange.overall() == 0
            ? film.wallTemperature()
            : inlet + span - (span - stream.rise()) * exchange.overall() * resistance;
    SolvedChannel solved =
        new SolvedChannel(context, film, stream.rise(), heatRate, heatRate / area, peak);
    solved.setExchange(exchange);
    MeanPoints.Exchanging points =
        new MeanPoints.Exchanging(context, film, span, stream.capacity(), resistance, exchange);
    solved.setPoints(points);
    if (channel instanceof ConduitSpec conduit) {
      solved.setExtremes(
          resistance == 0 && exchange.source() != ChannelExchange.Source.GIVEN
              ? WallExtremes.between(peak, peak)
              : WallExtremes.between(points.wallAt(conduit.startOfExtremes()), points.wallAt(1)));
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
    double leverage = massFlow * context.fluid().inlet().specificHeat() * resistance / area;
    FixedPoint.Root<Stream> root =
        FixedPoint.solve(
            x -> {
              double capacity = capacity(sign * x);
              double drop = Math.min(capacity * x / area * resistance, Math.abs(span) - x / 2);
              FilmState film =
                  context
                      .film()
                      .passing(
                          capacity * x / area,
                          inlet + sign * x / 2,
                          ambient - sign * drop,
                          sign > 0);
              double ntu = inSeries(film.h(), resistance) * (area / capacity);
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
    double h = onStep ? 1 / (area / (-capacity * Math.log1p(-rise / span)) - resistance) : film.h();
    double wall = ambient - capacity * rise / area * resistance;
    return new Stream(film.closed(wall, h, onStep), rise, capacity);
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

  /** Returns 1 − exp(−NTU). Math.expm1 is a native call, so it serves only where it must. */
  private static double effectiveness(double ntu) {
    return ntu > 1e-3 ? 1 - Math.exp(-ntu) : -Math.expm1(-ntu);
  }

  /** Returns U of a film and a resistance behind it. */
  static double inSeries(double h, double resistance) {
    return resistance == 0 ? h : h / (1 + h * resistance);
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
