package org.convect.solvers.internal.channel;

import java.util.function.DoubleUnaryOperator;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.numeric.NoSolution;
import org.convect.solvers.internal.path.Fins;
import org.convect.solvers.internal.path.Supply;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOtherWall;

/**
 * The closed forms of {@link ChannelBalance} where the heat is given, so that the outlet needs no
 * h.
 */
final class GivenHeatBalance {
  private final SolveContext context;
  private final ChannelSpec channel;
  private final double inlet;
  private final double area;
  private final Fins fins;

  GivenHeatBalance(SolveContext context) {
    this.context = context;
    channel = context.problem().channel();
    inlet = context.inletTemperature();
    area = channel.area();
    fins = context.fins();
  }

  SolvedChannel solve(Supply supply) {
    return channel.hasBase()
        ? onHeatedBase(supply.heatRate())
        : underFlux(supply.flux(), supply.heatRate());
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

  /** Solves for the one temperature of a base that gives off a heat rate. */
  private SolvedChannel onHeatedBase(double heatRate) {
    double rise = riseFrom(heatRate);
    double capacity = context.capacityRate(rise);
    double flux = heatRate / area;
    boolean heated = heatRate >= 0;
    double sign = heated ? 1 : -1;
    DoubleUnaryOperator spanAt =
        h -> rise / StreamRise.effectiveness(fins.overall(h, 0) * area / capacity);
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
    double rise = StreamRise.of(context, capacity -> heatRate / capacity, heatRate >= 0);
    PhaseLimits.requireBulk(
        context.fluid(),
        inlet + rise,
        limit ->
            channel.flowLength()
                * context.capacityRate(limit - inlet)
                * (limit - inlet)
                / heatRate);
    return rise;
  }
}
