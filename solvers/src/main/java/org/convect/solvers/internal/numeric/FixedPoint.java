package org.convect.solvers.internal.numeric;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.convect.solvers.Result;
import org.jspecify.annotations.Nullable;

/**
 * Finds the smallest x ≥ 0 that a balance returns unchanged, x being a distance in kelvin from the
 * inlet state. Secant steps run inside a bracket, with bisection behind them. If the way to the
 * root crossed a band's edge or was far from flat, the stretch is searched again for a nearer one.
 *
 * @param <S> what the balance worked out at each x
 */
public final class FixedPoint<S> {
  /** Kelvin. */
  public static final double TOLERANCE = 1e-6;

  private static final double RESOLUTION = 1e-12;
  private static final int MOST_STEPS = 400;
  private static final int SECANT_STEPS = 8;
  private static final double FLAT = 1.5;

  private static final double SMALLEST_JUMP = 1e-4;

  /**
   * One evaluation of a balance.
   *
   * @param next the x that closes the balance with the coefficients found at x; NaN if none exist
   * @param band differs on the two sides of a step in the correlation
   */
  public record Iterate<S>(double x, double next, int band, S state) {
    boolean beforeRoot() {
      return next > x;
    }

    double gap() {
      return next - x;
    }
  }

  /** How a search ended. */
  public enum Ending {
    /** The trial closes the balance. */
    ROOT,
    /** A step leaves no root; the trial lies on it. */
    EDGE,
    /** The coefficients cease to exist before a root; the trial is one without them. */
    UNDEFINED,
    /** There is no root up to the limit. */
    BEYOND
  }

  /** The end of a search. */
  public record Root<S>(Ending ending, Iterate<S> trial) {
    /** Returns what the balance worked out last. */
    public S state() {
      return trial.state();
    }

    /** Returns {@link #x}, or throws if the search failed. The error names that result. */
    public double found(Result result) {
      return switch (ending) {
        case ROOT, EDGE -> x();
        case BEYOND, UNDEFINED -> throw NoSolution.overflow(result.id());
      };
    }

    /** Returns the distance from the inlet state. */
    public double x() {
      return ending == Ending.ROOT ? trial.next() : trial.x();
    }
  }

  private final DoubleFunction<Iterate<S>> balance;
  private final double limit;
  private final double tolerance;
  private int steps;

  private FixedPoint(DoubleFunction<Iterate<S>> balance, double limit, double tolerance) {
    this.balance = balance;
    this.limit = limit;
    this.tolerance = tolerance;
  }

  /** Solves a balance for x from 0 to a limit, which may be infinite. */
  public static <S> Root<S> solve(DoubleFunction<Iterate<S>> balance, double limit) {
    return solve(balance, limit, TOLERANCE);
  }

  /** Solves a balance to a tolerance of its own. */
  public static <S> Root<S> solve(
      DoubleFunction<Iterate<S>> balance, double limit, double tolerance) {
    return new FixedPoint<>(balance, limit, tolerance).solve(true);
  }

  /** Solves a balance that has one root only, which spares the search for a nearer one. */
  public static <S> Root<S> solveOnlyRoot(
      DoubleFunction<Iterate<S>> balance, double limit, double tolerance) {
    return new FixedPoint<>(balance, limit, tolerance).solve(false);
  }

  /**
   * Solves y = next(y) for its only root, which may lie on either side of a start.
   *
   * @param lowest the root is not sought below this
   * @return the last trial
   * @throws ConvectException if there is no root
   */
  public static <S> S settle(
      double start,
      double lowest,
      DoubleFunction<S> trial,
      ToDoubleFunction<S> next,
      double tolerance) {
    S first = trial.apply(start);
    double sign = next.applyAsDouble(first) >= start ? 1 : -1;
    DoubleFunction<Iterate<S>> distance =
        x -> {
          S state = x == 0 ? first : trial.apply(start + sign * x);
          return new Iterate<>(x, sign * (next.applyAsDouble(state) - start), 0, state);
        };
    double limit = sign > 0 ? Double.POSITIVE_INFINITY : start - lowest;
    Root<S> root = solveOnlyRoot(distance, limit, tolerance);
    if (root.ending() == Ending.BEYOND || root.ending() == Ending.UNDEFINED) {
      throw NoSolution.noWall(sign > 0);
    }
    return root.state();
  }

  private Root<S> solve(boolean mayHaveSeveral) {
    Iterate<S> inlet = balance.apply(0);
    if (Double.isNaN(inlet.next())) {
      return new Root<>(Ending.UNDEFINED, inlet);
    }
    if (closes(inlet)) {
      return new Root<>(Ending.ROOT, inlet);
    }
    Root<S> root = refine(inlet, null);
    return !mayHaveSeveral || isPlain(inlet, root) ? root : nearest(inlet, root);
  }

  /** Returns whether the way to a root was too short and flat to hide a nearer one. */
  private boolean isPlain(Iterate<S> inlet, Root<S> root) {
    return root.ending() == Ending.ROOT && steps <= SECANT_STEPS && isFlat(inlet, root.trial());
  }

  private static boolean isFlat(Iterate<?> inlet, Iterate<?> found) {
    return found.band() == inlet.band()
        && found.next() < FLAT * inlet.next()
        && inlet.next() < FLAT * found.next();
  }

  private boolean closes(Iterate<S> trial) {
    return Math.abs(trial.gap()) <= tolerance + RESOLUTION * trial.x();
  }

  private Root<S> refine(Iterate<S> low, @Nullable Iterate<S> high) {
    Iterate<S> earlier = null;
    Iterate<S> previous = high;
    Iterate<S> last = low;
    for (steps = 1; steps <= MOST_STEPS; steps++) {
      double x = previous == null ? last.next() : interpolate(earlier, previous, last);
      if (high == null) {
        x = outward(x, low);
        if (!(x > low.x() && x < Double.POSITIVE_INFINITY)) {
          break;
        }
      } else if (high.x() - low.x() <= RESOLUTION * high.x()) {
        return collapsed(low, high);
      } else if (!(x > low.x() && x < high.x()) || (steps > SECANT_STEPS && steps % 2 == 1)) {
        x = (low.x() + high.x()) / 2;
      }
      earlier = previous;
      previous = last;
      last = balance.apply(x);
      if (closes(last)) {
        return new Root<>(Ending.ROOT, last);
      }
      if (last.beforeRoot()) {
        low = last;
      } else {
        high = last;
      }
    }
    return new Root<>(Ending.BEYOND, last);
  }

  /** Returns the secant's root, or with a third trial that of the hyperbola through all three. */
  private static double interpolate(
      @Nullable Iterate<?> earlier, Iterate<?> previous, Iterate<?> last) {

    double back = previous.x() - last.x();
    double change = previous.gap() - last.gap();
    if (earlier == null) {
      return last.x() - last.gap() * back / change;
    }
    double further = earlier.x() - last.x();
    double bend =
        previous.gap() * back * (earlier.gap() - last.gap()) - earlier.gap() * further * change;
    return last.x() - last.gap() * ((previous.gap() - earlier.gap()) * back * further) / bend;
  }

  /** Returns the next x while no trial has yet passed the root. */
  private double outward(double secant, Iterate<S> low) {
    double x =
        secant > low.x() && steps <= SECANT_STEPS
            ? Math.min(secant, 4 * low.next())
            : Math.max(low.next(), 2 * low.x());
    return Math.min(x, limit);
  }

  private Root<S> collapsed(Iterate<S> low, Iterate<S> high) {
    if (Double.isNaN(high.next())) {
      return new Root<>(Ending.UNDEFINED, high);
    }
    // A seam in a property fit is far smaller than any step of a correlation.
    boolean step = low.band() != high.band() || low.next() - high.next() > SMALLEST_JUMP * low.x();
    return new Root<>(step ? Ending.EDGE : Ending.ROOT, low);
  }

  /** Walks out from the inlet, slowly where the balance nearly closes, for an earlier crossing. */
  private Root<S> nearest(Iterate<S> inlet, Root<S> root) {
    double end = root.trial().x();
    Iterate<S> low = inlet;
    for (int i = 0; i < MOST_STEPS; i++) {
      double x = low.x() + Math.min(Math.max(low.gap(), end / 256), end / 8);
      boolean arrived = !(x < end * (1 - 1.0 / 512));
      Iterate<S> high = arrived ? root.trial() : balance.apply(x);
      if (high.band() != low.band()) {
        Iterate<S> early = lastOfBand(low, high);
        if (!early.beforeRoot()) {
          return refine(low, early);
        }
      }
      if (arrived) {
        break;
      }
      if (!high.beforeRoot()) {
        return refine(low, high);
      }
      low = high;
    }
    return root;
  }

  /**
   * Returns a trial in low's band: the first found to be past a root, or else at the band's end.
   */
  private Iterate<S> lastOfBand(Iterate<S> low, Iterate<S> high) {
    double beyond = high.x();
    for (int i = 0; i < 24 && low.beforeRoot(); i++) {
      Iterate<S> middle = balance.apply((low.x() + beyond) / 2);
      if (middle.band() == low.band()) {
        low = middle;
      } else {
        beyond = middle.x();
      }
    }
    return low;
  }
}
