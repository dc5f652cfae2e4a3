package org.convect.solvers.design.internal.search;

import static org.convect.solvers.design.Rigs.AIR;
import static org.convect.solvers.design.Rigs.CONVECT;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.WarningCode;
import org.convect.base.internal.Require;
import org.convect.solvers.Solution;
import org.convect.solvers.Wall;
import org.convect.solvers.design.Rigs;

/** Trials of plain functions, so that a search can be watched without a solver. */
final class Curves {
  /** Its first grid holds every whole number from 1 to 17. */
  static final SearchRange SHORT = SearchRange.positive("x", "m").between(1, 17);

  private static final Solution SMOOTH = CONVECT.solve(Rigs.rod(1, 0.01, Wall.isothermal()));
  private static final Solution ON_STEP = onStep();

  private Curves() {}

  /** Closes in on Re 1000 in a bank, where the film temperature has no fixed point. */
  private static Solution onStep() {
    for (double wall : new double[] {250, 400}) {
      double low = 0.1;
      double high = 10;
      for (int i = 0; i < 40; i++) {
        double middle = (low + high) / 2;
        Solution solution =
            CONVECT.solve(Rigs.bank(20, AIR.velocity(middle), Wall.surfaceTemperature(wall)));
        if (Rigs.codes(solution.warnings()).contains(WarningCode.REGIME_EDGE)) {
          return solution;
        }
        if (solution.reynolds() < 1000) {
          low = middle;
        } else {
          high = middle;
        }
      }
    }
    throw new AssertionError("no solution on the step");
  }

  static TrialPoint solved(double x, double y) {
    return new TrialPoint(x, y, SMOOTH, null, 0);
  }

  static TrialPoint stepped(double x, double y) {
    return new TrialPoint(x, y, ON_STEP, null, 0);
  }

  static TrialPoint refused(double x, String why) {
    return TrialPoint.failed(x, ConvectException.of(ErrorCode.INVALID_INPUT, why));
  }

  static TrialPoint beyond(double x, double min, double max) {
    return TrialPoint.failed(x, Require.refusal("x", x, "m", "another").within(min, max));
  }

  /** The problem is refused wherever the function is NaN. */
  static DoubleFunction<TrialPoint> curve(DoubleUnaryOperator f) {
    return x -> {
      double y = f.applyAsDouble(x);
      return Double.isNaN(y) ? refused(x, "it breaks") : solved(x, y);
    };
  }
}
