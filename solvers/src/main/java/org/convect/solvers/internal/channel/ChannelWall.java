package org.convect.solvers.internal.channel;

import java.util.function.DoubleUnaryOperator;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.path.Element;
import org.convect.solvers.internal.path.HeatPath;
import org.convect.solvers.internal.path.PathState;
import org.convect.solvers.internal.path.Supply;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedOutside;
import org.convect.solvers.internal.state.WallExtremes;
import org.jspecify.annotations.Nullable;

/** The heat path of a channel, with the fluid outside it if there is one. For one solve. */
public final class ChannelWall {
  private final SolveContext context;
  private final @Nullable AmbientFluid ambient;
  private final HeatPath path;

  public ChannelWall(SolveContext context) {
    this.context = context;
    FlowSpec fluid = context.path().ambientFluid();
    ambient =
        fluid == null
            ? null
            : new AmbientFluid(fluid, context, context.path().lastFace(context.geometry()));
    path = context.placePath(ambient);
  }

  public HeatPath path() {
    return path;
  }

  /** Returns what the U toward the end of its path is made of. */
  public ChannelExchange.Source source() {
    if (context.givenOverall().isPresent()) {
      return ChannelExchange.Source.GIVEN;
    }
    return hasOutside() ? ChannelExchange.Source.SERIES : ChannelExchange.Source.FILM;
  }

  /**
   * Returns whether the wall has an outermost face to report, which it does wherever layers may
   * lie.
   */
  public boolean hasOutside() {
    return context.path().end().takesLayers();
  }

  /**
   * Returns the extremes of the outermost face. They lie behind those of the wall, since both
   * follow the local flux.
   *
   * @param underDeposit the resistance between the surface that the wall's extremes are of and the
   *     start of the path
   */
  public static WallExtremes outerExtremes(
      WallExtremes wall, PathState state, double underDeposit) {
    if (!wall.isKnown()) {
      return WallExtremes.UNKNOWN;
    }
    Supply supply = state.supply();
    double resistance = supply.resistance() + underDeposit;
    DoubleUnaryOperator behind =
        at -> {
          double flux = resistance == 0 ? 0 : (supply.temperature() - at) / resistance;
          return state.outermost(at + flux * underDeposit, flux);
        };
    return WallExtremes.between(
        behind.applyAsDouble(wall.hottest()), behind.applyAsDouble(wall.coldest()));
  }

  /**
   * Returns the temperature of the face where the path starts, behind a wetted surface with that
   * flux and h.
   */
  public double faceTemperature(double wetted, double flux, double h) {
    return wetted + flux * context.fins().inSeries(h);
  }

  /**
   * Returns what lies behind a solved wall.
   *
   * @param face the mean temperature of the face where the path starts
   * @param coefficient that of the outer film
   * @param extremes of the outermost face
   */
  public SolvedOutside solved(
      PathState state, double face, double flux, double coefficient, WallExtremes extremes) {
    double mean = state.outermost(face, flux);
    Face outermost = context.path().lastFace(context.geometry());
    Element outside = context.path().outside();
    return new SolvedOutside(
        state,
        face,
        mean,
        extremes,
        coefficient,
        outermost.area() / context.geometry().area(),
        outside != null && outside.takesFaceAsRound() && outermost.curvature() == 0,
        ambient == null ? null : ambient.solved(mean, extremes));
  }
}
