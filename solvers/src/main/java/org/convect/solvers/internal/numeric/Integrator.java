package org.convect.solvers.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;

/**
 * Integrates y′ = f(t, y) from t = 0 to 1 by Dormand and Prince's 5(4) pair, with error control.
 */
public final class Integrator {
  private static final double TOLERANCE = 1e-8;
  private static final double SHORTEST_STEP = 1e-10;
  private static final int MOST_STEPS = 20_000;

  private static final double[] NODES = {0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1};
  private static final double[][] WEIGHTS = {
    {},
    {1.0 / 5},
    {3.0 / 40, 9.0 / 40},
    {44.0 / 45, -56.0 / 15, 32.0 / 9},
    {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
    {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
    {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}
  };
  private static final double[] ERROR = {
    71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
  };

  /** Shampine's weights, which raise the cubic through a step's two ends to the fourth order. */
  private static final double[] BETWEEN = {
    -12715105075.0 / 11282082432.0,
    0,
    87487479700.0 / 32700410799.0,
    -10690763975.0 / 1880347072.0,
    701980252875.0 / 199316789632.0,
    -1453857185.0 / 822651844.0,
    69997945.0 / 29380423.0
  };

  /** The right-hand side. It may throw: the step shrinks, until the error is known to be real. */
  @FunctionalInterface
  public interface Slope {
    /** Returns y′. */
    double[] at(double t, double[] y);
  }

  /** One step that was taken, with the slopes of its stages. */
  @SuppressWarnings("ArrayRecordComponent") // The arrays are never changed or compared.
  private record Step(double start, double end, double[] from, double[] to, double[][] stages) {
    double[] at(double t) {
      double size = end - start;
      double share = (t - start) / size;
      double[] y = combination(new double[from.length], stages, BETWEEN, size);
      for (int i = 0; i < y.length; i++) {
        double change = to[i] - from[i];
        double atStart = size * stages[0][i] - change;
        double atEnd = change - size * stages[NODES.length - 1][i] - atStart;
        double bend = atStart + share * (atEnd + (1 - share) * y[i]);
        y[i] = from[i] + share * (change + (1 - share) * bend);
      }
      return y;
    }
  }

  private final Slope slope;
  private final List<Step> taken = new ArrayList<>();
  private final double[] scales;
  private double[] y;
  private double t;
  private double[] endSlope;
  private double longestStep = 1.0 / 16;
  private double step = longestStep;
  private int steps;

  /** Starts at y = 0. Each scale is the size below which a component's error counts absolutely. */
  public Integrator(Slope slope, double... scales) {
    this.slope = slope;
    this.scales = scales.clone();
    this.y = new double[scales.length];
    endSlope = slope.at(0, y);
  }

  /** Takes shorter steps from here on, so that {@link #passed} is as exact as their ends. */
  public Integrator forInterpolation() {
    longestStep /= 2;
    step = Math.min(step, longestStep);
    return this;
  }

  /** Integrates on to a later t, and returns y there. */
  public double[] advanceTo(double end) {
    return advanceTo(end, () -> {});
  }

  /** The same, calling back after each step, whose end is where the slope was taken last. */
  public double[] advanceTo(double end, Runnable afterStep) {
    while (t < end) {
      if (attempt(Math.min(t + step, end))) {
        afterStep.run();
      }
    }
    return y.clone();
  }

  /** Returns y at a t that has been passed. That costs far less than a stop there. */
  public double[] passed(double place) {
    int low = 0;
    int high = taken.size() - 1;
    while (low < high) {
      int middle = (low + high) / 2;
      if (taken.get(middle).end() < place) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    Step found = taken.get(low);
    return place == found.end() ? found.to().clone() : found.at(place);
  }

  private boolean attempt(double end) {
    if (++steps > MOST_STEPS) {
      throw ConvectException.of(
          ErrorCode.NO_SOLUTION,
          "the integration does not settle in "
              + MOST_STEPS
              + " steps; check the sizes and units of the inputs");
    }
    double size = end - t;
    double[] next = y;
    double[][] stages = new double[NODES.length][];
    stages[0] = endSlope;
    try {
      for (int i = 1; i < NODES.length; i++) {
        next = combination(y.clone(), stages, WEIGHTS[i], size);
        stages[i] = slope.at(NODES[i] == 1 ? end : t + NODES[i] * size, next);
      }
    } catch (ConvectException e) {
      if (size <= SHORTEST_STEP) {
        throw e;
      }
      step = size / 4;
      return false;
    }
    double[] errors = combination(new double[y.length], stages, ERROR, size);
    double worst = 0;
    for (int i = 0; i < y.length; i++) {
      double allowed = TOLERANCE * (Math.abs(next[i]) + scales[i]) + Double.MIN_NORMAL;
      worst = Math.max(worst, Math.abs(errors[i]) / allowed);
    }
    double factor = Double.isNaN(worst) ? 0.2 : Math.max(0.2, 0.9 * Math.pow(worst, -0.2));
    if (!(worst <= 1)) {
      step = size * factor;
      return false;
    }
    step = Math.min(Math.min(size * factor, 5 * step), longestStep);
    taken.add(new Step(t, end, y, next, stages));
    t = end;
    y = next;
    endSlope = stages[NODES.length - 1];
    return true;
  }

  private static double[] combination(
      double[] sum, double[][] stages, double[] weights, double size) {
    for (int stage = 0; stage < weights.length; stage++) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += size * weights[stage] * stages[stage][i];
      }
    }
    return sum;
  }
}
