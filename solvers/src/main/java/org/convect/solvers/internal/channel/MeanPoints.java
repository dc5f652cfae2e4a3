package org.convect.solvers.internal.channel;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.Resistance;
import org.convect.correlations.internal.math.Exponentials;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.path.Fins;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.ChannelPoint;
import org.convect.solvers.internal.state.ChannelPoints;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedOtherWall;
import org.convect.solvers.internal.state.WallExtremes;
import org.jspecify.annotations.Nullable;

/** The local values of a channel whose properties are all those of the mean bulk temperature. */
public abstract class MeanPoints implements ChannelPoints {
  final SolveContext context;
  final FilmState film;
  final Fins fins;

  protected MeanPoints(SolveContext context, FilmState film) {
    this.context = context;
    this.film = film;
    this.fins = context.fins();
  }

  /** Under a uniform flux the bulk rises linearly. */
  static final class UnderFlux extends MeanPoints {
    private final double rise;
    private final double flux;
    private final WallOffset offset;
    private final @Nullable SolvedOtherWall otherWall;

    UnderFlux(
        SolveContext context,
        FilmState film,
        double rise,
        double flux,
        WallOffset offset,
        @Nullable SolvedOtherWall otherWall) {
      super(context, film);
      this.rise = rise;
      this.flux = flux;
      this.offset = offset;
      this.otherWall = otherWall;
    }

    @Override
    Groups frictionGroups(SolveContext own) {
      Groups groups = super.frictionGroups(own);
      return otherWall == null
          ? groups
          : own.withOtherWall(groups, film.fluidTemperature(), otherWall.meanTemperature());
    }

    @Override
    public ChannelPoint at(double fraction) {
      double bulk = context.inletTemperature() + rise * fraction;
      double h = localH(fraction);
      return point(fraction, bulk, bulk + offset.at(fraction) + fins.excess(flux, h), h, flux);
    }
  }

  /** Toward a fixed temperature the bulk closes in exponentially, by the mean h so far. */
  static final class Exchanging extends MeanPoints {
    private final double span;
    private final double capacity;
    private final double resistance;
    private final ChannelExchange exchange;

    Exchanging(
        SolveContext context,
        FilmState film,
        double capacity,
        double resistance,
        ChannelExchange exchange) {
      super(context, film);
      this.span = exchange.farTemperature() - context.inletTemperature();
      this.capacity = capacity;
      this.resistance = resistance;
      this.exchange = exchange;
    }

    private double overall(double h) {
      return exchange.source() == ChannelExchange.Source.GIVEN
          ? exchange.overall()
          : fins.overall(h, resistance);
    }

    /** Returns the transfer units from the inlet to x/L. */
    private double ntu(double fraction) {
      double soFar =
          fraction == 1
              ? film.h()
              : film.localH(context.model().evaluate(upTo(film.groups(), fraction)).value());
      return overall(soFar) * context.geometry().area() * fraction / capacity;
    }

    private double wall(double ntu, double h) {
      return context.inletTemperature()
          + span
          - span * Math.exp(-ntu) * (1 - Math.min(1, fins.excess(overall(h), h)));
    }

    WallExtremes extremes() {
      ChannelSpec conduit = context.problem().channel();
      return conduit.hOnlyFalls()
          ? WallExtremes.between(wallAt(conduit.startOfExtremes()), wallAt(1))
          : FluxWall.scan(conduit, this::wallAt);
    }

    private double wallAt(double fraction) {
      return wall(ntu(fraction), localH(fraction));
    }

    @Override
    public ChannelPoint at(double fraction) {
      double ntu = ntu(fraction);
      double bulk = context.inletTemperature() - span * Exponentials.expm1(-ntu);
      double h = localH(fraction);
      return point(fraction, bulk, wall(ntu, h), h, overall(h) * span * Math.exp(-ntu));
    }
  }

  final double localH(double fraction) {
    return film.localH(context.model().local(film.groups(), fraction));
  }

  /** Returns the groups of the stretch from the inlet to x/L. */
  final Groups upTo(Groups groups, double fraction) {
    return context.problem().channel().hasLocalValues()
        ? groups.with(Ratio.LENGTH_RATIO, groups.get(Ratio.LENGTH_RATIO) * fraction)
        : groups;
  }

  Groups frictionGroups(SolveContext own) {
    return own.film().inBulk(film, own.frictionReadsWall());
  }

  /** Returns the values at x/L, with the friction there. */
  protected final ChannelPoint point(
      double fraction, double bulk, double wall, double h, double flux) {
    double nusselt = h * context.geometry().lengthScale() / film.properties().conductivity();
    SolveContext own = context.fresh();
    double density = own.fluid().at(film.fluidTemperature()).density();
    Resistance resistance = own.resistance();
    if (resistance == null
        || !own.knowsFriction(frictionGroups(own))
        || !context.problem().channel().hasLocalValues()) {
      return new ChannelPoint(bulk, wall, h, flux, nusselt, 0, density, fraction);
    }
    // A liquid's factor is one number for the whole length, so it does not change the share.
    Groups plain = own.film().inBulk(film.fluidTemperature(), film.wallTemperature(), false);
    double share =
        fraction
            * resistance.evaluate(upTo(plain, fraction)).value()
            / resistance.evaluate(plain).value();
    double darcy = resistance.local(frictionGroups(own), fraction);
    return new ChannelPoint(bulk, wall, h, flux, nusselt, darcy, density, share);
  }
}
