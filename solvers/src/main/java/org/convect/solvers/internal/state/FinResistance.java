package org.convect.solvers.internal.state;

import org.convect.solvers.internal.model.geometry.FinSpec;
import org.jspecify.annotations.Nullable;

/**
 * What fins put between the mean wetted surface and the surface that a wall condition holds. Each
 * resistance is per wetted area, in m² K/W, and is 0 without fins.
 *
 * @param fouling on the wetted surface; it lowers the h that the fins feel
 */
public record FinResistance(@Nullable FinSpec fins, double fouling) {
  /** Each step at least halves the error, unless a base holds most of the resistance. */
  private static final int MOST_STEPS = 200;

  private static final FinResistance NONE = new FinResistance(null, 0);

  public static FinResistance of(SolveContext context) {
    FinSpec fins = context.geometry().fins();
    return fins == null ? NONE : new FinResistance(fins, context.wall().fouling().inner());
  }

  public boolean isPresent() {
    return fins != null;
  }

  /** Returns h and the fouling in series. */
  public double felt(double h) {
    return h / (1 + h * fouling);
  }

  /** Returns what the fins add to the resistances of the film and the fouling. */
  public double inSeries(double h) {
    return fins == null ? 0 : behind(fins, h, felt(h));
  }

  /**
   * Returns the resistance from the mean wetted surface to that at the fins' roots, or to the back
   * of a base.
   */
  public double toRoot(double h) {
    return fins == null ? 0 : behind(fins, h, h);
  }

  /** Returns how far that surface lies above the fluid under a flux, in K. */
  public double excess(double flux, double h) {
    return fins == null ? flux / h : flux / h + flux * toRoot(h);
  }

  /** Returns the part of {@link #inSeries} that lies behind that surface, in the fouling. */
  public double behindRoot(double h) {
    return fouling == 0 ? 0 : inSeries(h) - toRoot(h);
  }

  /** Returns U of a film, these fins and a resistance behind them. */
  public double overall(double h, double resistance) {
    double behind = resistance + inSeries(h);
    return behind == 0 ? h : h / (1 + h * behind);
  }

  /** Returns the h whose film and fins together have that resistance. */
  public double filmWithin(double resistance) {
    double h = 1 / resistance;
    for (int i = 0; fins != null && i < MOST_STEPS; i++) {
      h = (1 + h * inSeries(h)) / resistance;
    }
    return h;
  }

  private double behind(FinSpec present, double h, double film) {
    double inFins = h == 0 ? 0 : (1 / present.surfaceEfficiency(felt(h)) - 1) / film;
    return inFins + present.baseResistance();
  }
}
