package org.convect.solvers.internal.state;

import java.util.List;
import org.convect.correlations.Groups;
import org.convect.correlations.Regime;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.jspecify.annotations.Nullable;

/**
 * A stream in a channel, with its balance closed: a lone channel, or one side of an exchanger.
 * Immutable. Everything is in SI units.
 *
 * @param film the state at the mean bulk temperature. Its wall is the mean of the wetted surface
 * @param rise To − Ti
 * @param surfaceTemperature the mean of the wall; with fins, at their roots
 * @param peak the wall temperature farthest from the inlet's
 * @param extremes the hottest and coldest places of all heated walls
 * @param bulk the properties at the mean bulk temperature
 * @param expansion β at the reference temperature; NaN if it is not known, or no heat passes
 * @param points the values along it, if they are known
 * @param point those at the position that was asked for
 * @param exchange null if the flux is given
 * @param marched the places that a march stopped at; none in other methods
 */
public record SolvedChannel(
    SolveContext context,
    FilmState film,
    double rise,
    double heatRate,
    double flux,
    double surfaceTemperature,
    double peak,
    WallExtremes extremes,
    FluidProperties bulk,
    Groups bulkGroups,
    double expansion,
    Regime regime,
    ChannelFriction friction,
    Outlet outlet,
    @Nullable ChannelPoints points,
    @Nullable ChannelPoint point,
    @Nullable ChannelExchange exchange,
    @Nullable SolvedOutside outside,
    @Nullable SolvedOtherWall otherWall,
    List<MarchedSection> marched) {

  public ChannelSpec channel() {
    return context.problem().channel();
  }

  public double massFlux() {
    return context.flowScale();
  }

  /** Returns Gr/Re², or NaN if there is none. */
  public double richardson() {
    return context.richardson(film, expansion, massFlux() / bulk.density());
  }

  /**
   * Takes what a balance has found, and works out what follows from the mean state. Each step
   * refuses a temperature that allows no answer.
   */
  public static final class Builder {
    private final SolveContext context;
    private final FilmState film;
    private final double rise;
    private final double heatRate;
    private final double flux;
    private final double peak;
    private double surfaceTemperature;
    private WallExtremes extremes = WallExtremes.UNKNOWN;
    private @Nullable Regime regime;
    private @Nullable ChannelFriction friction;
    private @Nullable ChannelPoints points;
    private @Nullable ChannelPoint point;
    private @Nullable ChannelExchange exchange;
    private @Nullable SolvedOutside outside;
    private @Nullable SolvedOtherWall otherWall;
    private List<MarchedSection> marched = List.of();

    public Builder(
        SolveContext context,
        FilmState film,
        double rise,
        double heatRate,
        double flux,
        double peak) {
      PhaseLimits.requireFilm(context.fluid(), film, peak);
      this.context = context;
      this.film = film;
      this.rise = rise;
      this.heatRate = heatRate;
      this.flux = flux;
      this.peak = peak;
      surfaceTemperature = film.wallTemperature() + flux * context.fins().toRoot(film.h());
    }

    /** Takes a mean of the wall that is known without rounding. */
    public Builder surfaceTemperature(double kelvin) {
      surfaceTemperature = kelvin;
      return this;
    }

    /** Adds the extremes of one heated wall. */
    public Builder extremes(WallExtremes wall) {
      extremes = (extremes.isKnown() ? extremes.and(wall) : wall).physical();
      return this;
    }

    /** Takes what was found along the way, in place of what follows from the mean state. */
    public Builder integrated(List<MarchedSection> sections, Regime whole, ChannelFriction found) {
      marched = sections;
      regime = whole;
      friction = found;
      return this;
    }

    public Builder points(ChannelPoints along) {
      points = along;
      SolveOptions options = context.problem().options();
      if (options.hasPosition()) {
        point = along.at(options.position() / context.problem().channel().flowLength());
        PhaseLimits.requireWall(point.wallTemperature());
      }
      return this;
    }

    public Builder exchange(ChannelExchange found) {
      exchange = found;
      return this;
    }

    public Builder outside(SolvedOutside found) {
      outside = found;
      return this;
    }

    public Builder otherWall(SolvedOtherWall found) {
      PhaseLimits.requireWall(found.peak());
      otherWall = found;
      return this;
    }

    public SolvedChannel build() {
      FluidProperties bulk = context.fluid().at(film.fluidTemperature());
      Groups groups = context.film().inBulk(film, context.frictionReadsWall());
      ChannelFriction whole = friction == null ? meanFriction(groups, bulk) : friction;
      double expansion =
          film.excess() == 0 ? Double.NaN : context.fluid().expansion(film.referenceTemperature());
      return new SolvedChannel(
          context,
          film,
          rise,
          heatRate,
          flux,
          surfaceTemperature,
          peak,
          extremes,
          bulk,
          groups,
          expansion,
          regime == null ? context.models().regime(groups) : regime,
          whole,
          outlet(whole),
          points,
          point,
          exchange,
          outside,
          otherWall,
          marched);
    }

    private ChannelFriction meanFriction(Groups groups, FluidProperties bulk) {
      Groups withWalls =
          otherWall == null
              ? groups
              : context.withOtherWall(groups, film.fluidTemperature(), otherWall.meanTemperature());
      return ChannelFriction.at(context, withWalls, bulk.density());
    }

    private Outlet outlet(ChannelFriction whole) {
      ChannelSpec channel = context.problem().channel();
      double temperature = context.inletTemperature() + rise;
      return new Outlet(
          context.fluid().source(),
          temperature,
          context.problem().flow().pressure() - whole.pressureDrop(),
          context.massFlow(),
          context.fluid().at(temperature),
          channel.hasLocalValues() ? channel.flowLength() : 0);
    }
  }
}
