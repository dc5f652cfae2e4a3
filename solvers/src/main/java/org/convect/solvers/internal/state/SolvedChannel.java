package org.convect.solvers.internal.state;

import java.util.List;
import java.util.Objects;
import org.convect.base.ConvectException;
import org.convect.correlations.Groups;
import org.convect.correlations.Regime;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.jspecify.annotations.Nullable;

/** A channel whose balance is closed. A balance fills it in; checks and reports only read it. */
public final class SolvedChannel {
  private final SolveContext context;
  private final FilmState film;
  private final double rise;
  private final double heatRate;
  private final double flux;
  private final double peak;
  private final FluidProperties bulk;
  private final Groups bulkGroups;
  private final FluidProperties outlet;
  private final double expansion;
  private WallExtremes extremes = WallExtremes.UNKNOWN;
  private Regime regime;
  private double surfaceTemperature;
  private @Nullable ChannelFriction friction;
  private @Nullable ChannelPoints points;
  private @Nullable ChannelPoint point;
  private @Nullable ChannelExchange exchange;
  private @Nullable SolvedOutside outside;
  private @Nullable SolvedOtherWall otherWall;
  private @Nullable SolvedTubeSide tubeSide;
  private List<MarchedSection> marched = List.of();

  /**
   * Takes the state at the mean bulk temperature, and the heat in SI units.
   *
   * @param rise To − Ti
   * @param peak the wall temperature farthest from the inlet's
   * @throws ConvectException if the temperatures allow no answer
   */
  public SolvedChannel(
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
    surfaceTemperature = film.wallTemperature() + flux * FinResistance.of(context).toRoot(film.h());
    bulk = context.fluid().at(film.fluidTemperature());
    bulkGroups = context.film().inBulk(film, context.frictionReadsWall());
    outlet = context.fluid().at(outletTemperature());
    regime = context.models().regime(bulkGroups);
    expansion =
        film.excess() == 0 ? Double.NaN : context.fluid().expansion(film.referenceTemperature());
  }

  public SolveContext context() {
    return context;
  }

  public ChannelSpec channel() {
    return (ChannelSpec) context.geometry();
  }

  public FilmState film() {
    return film;
  }

  public double massFlux() {
    return context.flowScale();
  }

  public double rise() {
    return rise;
  }

  public double outletTemperature() {
    return context.inletTemperature() + rise;
  }

  public double heatRate() {
    return heatRate;
  }

  public double flux() {
    return flux;
  }

  /**
   * Returns the mean of the wall; with fins, at their roots. The film holds the mean of the wetted
   * surface.
   */
  public double surfaceTemperature() {
    return surfaceTemperature;
  }

  /** Replaces that mean by one that is known without rounding. */
  public void setSurfaceTemperature(double kelvin) {
    surfaceTemperature = kelvin;
  }

  public double peak() {
    return peak;
  }

  /** Returns the properties at the mean bulk temperature. */
  public FluidProperties bulk() {
    return bulk;
  }

  public Groups bulkGroups() {
    return bulkGroups;
  }

  public FluidProperties outlet() {
    return outlet;
  }

  /** Returns Gr/Re², or NaN if there is none. */
  public double richardson() {
    return context.richardson(film, expansion, context.flowScale() / bulk.density());
  }

  /** Returns β at the reference temperature; NaN if it is not known, or no heat passes. */
  public double expansion() {
    return expansion;
  }

  /** Returns the hottest and coldest places of all heated walls. */
  public WallExtremes extremes() {
    return extremes;
  }

  public void setExtremes(WallExtremes found) {
    extremes = found.physical();
  }

  public Regime regime() {
    return regime;
  }

  /** Returns the friction: a march's own, or else that at the mean bulk temperature. */
  public ChannelFriction friction() {
    if (friction == null) {
      Groups groups =
          otherWall == null
              ? bulkGroups
              : context.withOtherWall(
                  bulkGroups, film.fluidTemperature(), otherWall.meanTemperature());
      friction = ChannelFriction.at(context, groups, bulk.density());
    }
    return friction;
  }

  /** Returns the places that a march stopped at; none for the mean method. */
  public List<MarchedSection> marched() {
    return marched;
  }

  /** Replaces what follows from the mean state by what a march found on its way. */
  public void setMarched(List<MarchedSection> sections, Regime whole, ChannelFriction integrated) {
    marched = sections;
    regime = whole;
    friction = integrated;
  }

  public boolean hasPoints() {
    return points != null;
  }

  public ChannelPoints points() {
    return Objects.requireNonNull(points, "the balance set no local values");
  }

  /** Returns the values at the position that was asked for. */
  public @Nullable ChannelPoint point() {
    return point;
  }

  public void setPoints(ChannelPoints along) {
    points = along;
    SolveOptions options = context.problem().options();
    if (options.hasPosition()) {
      point = along.at(options.position() / channel().flowLength());
      PhaseLimits.requireWall(point.wallTemperature());
    }
  }

  /** Returns the exchange with a fixed temperature; null under flux. */
  public @Nullable ChannelExchange exchange() {
    return exchange;
  }

  public void setExchange(ChannelExchange found) {
    exchange = found;
  }

  public @Nullable SolvedOutside outside() {
    return outside;
  }

  public void setOutside(@Nullable SolvedOutside found) {
    outside = found;
    Trace trace = context.trace();
    if (trace != null) {
      trace.setOutside(found);
    }
  }

  public @Nullable SolvedTubeSide tubeSide() {
    return tubeSide;
  }

  public void setTubeSide(SolvedTubeSide found) {
    tubeSide = found;
    Trace trace = context.trace();
    if (trace != null) {
      trace.setTubeSide(found);
    }
  }

  public @Nullable SolvedOtherWall otherWall() {
    return otherWall;
  }

  public void setOtherWall(SolvedOtherWall found) {
    PhaseLimits.requireWall(found.peak());
    otherWall = found;
  }
}
