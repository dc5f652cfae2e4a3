package org.convect.solvers.internal.state;

import org.convect.base.ConvectException;
import org.convect.correlations.internal.Evaluation;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.jspecify.annotations.Nullable;

/**
 * A body whose balance is closed. A balance fills it in; checks and reports only read it. A number
 * that does not apply is NaN.
 */
public final class SolvedBody {
  private final SolveContext context;
  private final FilmState film;
  private final double flux;
  private final double heatRate;
  private final double peak;
  private final double richardson;
  private WallExtremes extremes = WallExtremes.UNKNOWN;
  private double overall = Double.NaN;
  private boolean overallGiven;
  private boolean fluxOutOfReach;
  private @Nullable Evaluation drag;
  private @Nullable BodyPoint point;
  private @Nullable SolvedTransient course;

  /**
   * Takes the mean flux in W/m², the heat rate in W and the peak surface temperature in K.
   *
   * @throws ConvectException if the temperatures allow no answer
   */
  public SolvedBody(
      SolveContext context, FilmState film, double flux, double heatRate, double peak) {
    PhaseLimits.requireFilm(context.fluid(), film, peak);
    this.context = context;
    this.film = film;
    this.flux = flux;
    this.heatRate = heatRate;
    this.peak = peak;
    double velocity = context.flowScale();
    boolean buoyant = velocity > 0 && film.excess() != 0;
    this.richardson =
        buoyant
            ? context.richardson(
                film, context.fluid().expansion(film.referenceTemperature()), velocity)
            : Double.NaN;
  }

  public SolveContext context() {
    return context;
  }

  public BodySpec body() {
    return (BodySpec) context.geometry();
  }

  public FilmState film() {
    return film;
  }

  public double velocity() {
    return context.flowScale();
  }

  public double flux() {
    return flux;
  }

  public double heatRate() {
    return heatRate;
  }

  public double peak() {
    return peak;
  }

  public WallExtremes extremes() {
    return extremes;
  }

  public void setExtremes(WallExtremes found) {
    extremes = found.physical();
  }

  /** Returns whether the place of lowest h could not take the given flux above 0 K. */
  public boolean fluxOutOfReach() {
    return fluxOutOfReach;
  }

  public void setFluxOutOfReach() {
    fluxOutOfReach = true;
  }

  public double richardson() {
    return richardson;
  }

  /** Returns U between a reservoir and the fluid. */
  public double overall() {
    return overall;
  }

  public boolean overallGiven() {
    return overallGiven;
  }

  public void setOverall(double coefficient, boolean given) {
    overall = coefficient;
    overallGiven = given;
  }

  /** Returns the formula for the drag, unless there is none or the drag was measured. */
  public @Nullable Evaluation drag() {
    return drag;
  }

  public void setDrag(Evaluation evaluation) {
    drag = evaluation;
  }

  /** Returns the values at the position or angle that was asked for. */
  public @Nullable BodyPoint point() {
    return point;
  }

  public void setPoint(BodyPoint asked) {
    PhaseLimits.requireWall(asked.wallTemperature());
    point = asked;
  }

  /** Returns what follows this state, if it is the start of a transient. */
  public @Nullable SolvedTransient course() {
    return course;
  }

  public void setCourse(SolvedTransient following) {
    PhaseLimits.requireFilm(context.fluid(), following.end(), following.end().wallTemperature());
    course = following;
    // Those of the start would pass for those of the whole time.
    extremes = WallExtremes.UNKNOWN;
  }
}
