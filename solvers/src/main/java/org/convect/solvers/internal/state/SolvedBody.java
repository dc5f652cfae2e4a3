package org.convect.solvers.internal.state;

import org.convect.correlations.internal.Evaluation;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.path.PathState;
import org.jspecify.annotations.Nullable;

/**
 * A body whose balance is closed. Immutable. Everything is in SI units, and a number that does not
 * apply is NaN.
 *
 * @param flux the mean, radiation included
 * @param peak the surface temperature farthest from the fluid's
 * @param fluxOutOfReach whether the place of lowest h could not take the given flux above 0 K
 * @param overall U between the end of its heat path and the fluid
 * @param path what lies behind the wetted surface, if anything does
 * @param drag the formula for the drag, unless there is none or the drag was measured
 * @param point the values at the position or angle that was asked for
 * @param later what follows this state, if it is the start of a transient
 */
public record SolvedBody(
    SolveContext context,
    FilmState film,
    double flux,
    double heatRate,
    double peak,
    WallExtremes extremes,
    boolean fluxOutOfReach,
    double richardson,
    double overall,
    @Nullable PathState path,
    @Nullable Evaluation drag,
    @Nullable BodyPoint point,
    @Nullable SolvedTransient later) {

  public BodySpec body() {
    return context.problem().body();
  }

  public double velocity() {
    return context.flowScale();
  }

  /**
   * Returns this state as the start of a transient. Its extremes would pass for those of the whole
   * time, so it has none.
   */
  public SolvedBody startOf(SolvedTransient following) {
    PhaseLimits.requireFilm(context.fluid(), following.end(), following.end().wallTemperature());
    return new SolvedBody(
        context,
        film,
        flux,
        heatRate,
        peak,
        WallExtremes.UNKNOWN,
        fluxOutOfReach,
        richardson,
        overall,
        path,
        drag,
        point,
        following);
  }

  /** Takes what a balance has found. Each step refuses a temperature that allows no answer. */
  public static final class Builder {
    private final SolveContext context;
    private final FilmState film;
    private final double flux;
    private final double heatRate;
    private final double peak;
    private WallExtremes extremes = WallExtremes.UNKNOWN;
    private boolean fluxOutOfReach;
    private double overall = Double.NaN;
    private @Nullable PathState path;
    private @Nullable Evaluation drag;
    private @Nullable BodyPoint point;

    public Builder(
        SolveContext context, FilmState film, double flux, double heatRate, double peak) {
      PhaseLimits.requireFilm(context.fluid(), film, peak);
      this.context = context;
      this.film = film;
      this.flux = flux;
      this.heatRate = heatRate;
      this.peak = peak;
    }

    public Builder extremes(WallExtremes found) {
      extremes = found.physical();
      return this;
    }

    public Builder fluxOutOfReach() {
      fluxOutOfReach = true;
      return this;
    }

    public Builder givenOverall(double coefficient) {
      overall = coefficient;
      return this;
    }

    /** Takes the path behind the wetted surface, and puts it in series with the film. */
    public Builder behind(PathState state) {
      double resistance = state.supply().resistance();
      path = state;
      overall = resistance == 0 ? film.h() : 1 / (1 / film.h() + resistance);
      return this;
    }

    public Builder drag(Evaluation formula) {
      drag = formula;
      return this;
    }

    public Builder point(BodyPoint asked) {
      PhaseLimits.requireWall(asked.wallTemperature());
      point = asked;
      return this;
    }

    public SolvedBody build() {
      double velocity = context.flowScale();
      double richardson =
          velocity > 0 && film.excess() != 0
              ? context.richardson(
                  film, context.fluid().expansion(film.referenceTemperature()), velocity)
              : Double.NaN;
      return new SolvedBody(
          context,
          film,
          flux,
          heatRate,
          peak,
          extremes,
          fluxOutOfReach,
          richardson,
          overall,
          path,
          drag,
          point,
          null);
    }
  }
}
