package org.convect.solvers.internal.conduction;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Follows a body's temperatures in time, from a uniform start. They are θ, which is 1 at the start
 * and 0 at equilibrium; time is the Fourier number. Each step extrapolates one, two and three
 * implicit Euler steps to third order, and its length follows their difference. Not thread-safe.
 */
final class ConductionHistory {
  /** The error allowed in a step. */
  private static final double TOLERANCE = 1e-5;

  private static final int MOST_STEPS = 20_000;

  /** The centre does not feel the surface before about this Fourier number. */
  private static final double CENTRE_DELAY = 0.02;

  /** The body at one time. */
  record Snapshot(double fourier, double centre, double mean, double surface) {
    static final Snapshot START = new Snapshot(0, 1, 1, 1);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Step(double[] theta, double error) {}

  private final DoubleUnaryOperator biot;
  private final Shells shells;
  private double[] theta;
  private double fourier;
  private double nextStep;
  private int steps;

  /**
   * Starts a history.
   *
   * @param curvature 0 for a plate, 1 for a cylinder and 2 for a sphere
   * @param biot gives the flux from the surface over its θ, at that θ; never negative
   * @param earliest the smallest Fourier number at which the answer matters
   */
  ConductionHistory(int curvature, DoubleUnaryOperator biot, double earliest) {
    this.biot = share -> biot.applyAsDouble(Math.max(0, Math.min(1, share)));
    shells = new Shells(curvature, Math.sqrt(earliest), this.biot);
    theta = new double[shells.nodes()];
    Arrays.fill(theta, 1);
    nextStep = 1e-3 * Math.min(earliest, 1);
  }

  /** Returns a history whose centre has just fallen to a θ between 0 and 1. */
  static ConductionHistory untilCentre(int curvature, DoubleUnaryOperator biot, double target) {
    ConductionHistory history = new ConductionHistory(curvature, biot, CENTRE_DELAY);
    history.advanceUntil(values -> values[0], target);
    return history;
  }

  /** Returns a history whose mean has just fallen to a θ between 0 and 1. */
  static ConductionHistory untilMean(int curvature, DoubleUnaryOperator biot, double target) {
    // Even with its surface at equilibrium from the start, the body would take about this long.
    double depth = (1 - target) / (curvature + 1);
    ConductionHistory history = new ConductionHistory(curvature, biot, depth * depth);
    history.advanceUntil(history.shells::mean, target);
    return history;
  }

  void advanceTo(double end) {
    while (fourier < end) {
      double left = end - fourier;
      double taken = takeStep(left, TOLERANCE);
      fourier = taken == left ? end : fourier + taken;
    }
  }

  private void advanceUntil(ToDoubleFunction<double[]> measure, double target) {
    while (true) {
      double[] before = theta;
      // The time to a target is only as accurate as the distance from the start, and from
      // equilibrium.
      double scale = Math.min(Math.max(1 - target, 1e-3), 3 * measure.applyAsDouble(before));
      double taken = takeStep(Double.MAX_VALUE, TOLERANCE * scale);
      if (measure.applyAsDouble(theta) <= target) {
        double part =
            new BrentSolver(1e-10, 1e-12, 0)
                .solve(
                    200,
                    p ->
                        (p == 0
                                ? Math.max(target, measure.applyAsDouble(before))
                                : measure.applyAsDouble(step(before, p * taken).theta()))
                            - target,
                    0,
                    1);
        theta = part == 0 ? before : step(before, part * taken).theta();
        fourier += part * taken;
        return;
      }
      fourier += taken;
    }
  }

  /** Takes the longest step that is accurate, up to a limit, and returns its length. */
  private double takeStep(double limit, double tolerance) {
    while (steps++ < MOST_STEPS && nextStep < Double.MAX_VALUE) {
      double length = Math.min(nextStep, limit);
      Step step = step(theta, length);
      double factor = Math.max(0.1, Math.min(5, 0.8 * Math.cbrt(tolerance / step.error())));
      if (step.error() <= tolerance) {
        nextStep = length < nextStep ? nextStep : length * factor;
        theta = step.theta();
        return length;
      }
      nextStep = length * factor;
    }
    throw ConvectException.of(
        ErrorCode.NO_SOLUTION,
        "the conduction in the body could not be followed to the end; check the solid's properties and the size");
  }

  private Step step(double[] start, double length) {
    double[] one = shells.advance(start, length, 1);
    double[] two = shells.advance(start, length, 2);
    double[] three = shells.advance(start, length, 3);
    double error = 0;
    for (int i = 0; i < three.length; i++) {
      double secondOrder = 3 * three[i] - 2 * two[i];
      double correction = (secondOrder - (2 * two[i] - one[i])) / 2;
      three[i] = secondOrder + correction;
      error = Math.max(error, Math.abs(correction));
    }
    return new Step(three, Math.max(error, errorOfAJump(start, three)));
  }

  /**
   * An implicit step never sees a jump in h just after its start, and neither does the difference
   * of three of them. A jump shows as a bend in the Biot number over the step.
   */
  private double errorOfAJump(double[] start, double[] end) {
    int surface = start.length - 1;
    double first = biot.applyAsDouble(start[surface]);
    double middle = biot.applyAsDouble((start[surface] + end[surface]) / 2);
    double last = biot.applyAsDouble(end[surface]);
    double bend = first + last == 0 ? 0 : Math.abs(first - 2 * middle + last) / (first + last);
    return bend * Math.abs(shells.mean(start) - shells.mean(end)) / 2;
  }

  /** Returns the present state. Rounding may not take a θ past its ends, or change their order. */
  Snapshot snapshot() {
    double mean = Math.max(0, Math.min(1, shells.mean(theta)));
    double centre = Math.max(mean, Math.min(1, theta[0]));
    double surface = Math.max(0, Math.min(mean, theta[theta.length - 1]));
    return new Snapshot(fourier, centre, mean, surface);
  }
}
