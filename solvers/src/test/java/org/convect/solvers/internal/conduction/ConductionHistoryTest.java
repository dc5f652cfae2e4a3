package org.convect.solvers.internal.conduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.convect.solvers.internal.conduction.ConductionHistory.Snapshot;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.BesselJ;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are exact solutions: the series of eigenfunctions, and its two limits. */
class ConductionHistoryTest {
  static Snapshot at(int curvature, DoubleUnaryOperator biot, double fourier) {
    ConductionHistory history = new ConductionHistory(curvature, biot, fourier);
    history.advanceTo(fourier);
    return history.snapshot();
  }

  private static double mode(int curvature, double z) {
    return curvature == 0 ? Math.cos(z) : curvature == 1 ? BesselJ.value(0, z) : Math.sin(z) / z;
  }

  /** Returns minus the derivative of the mode. */
  private static double fall(int curvature, double z) {
    return curvature == 0
        ? Math.sin(z)
        : curvature == 1 ? BesselJ.value(1, z) : (Math.sin(z) - z * Math.cos(z)) / (z * z);
  }

  static Snapshot series(int g, double biot, double fourier) {
    double centre = 0;
    double mean = 0;
    double surface = 0;
    DoubleUnaryOperator condition = z -> z * fall(g, z) - biot * mode(g, z);
    for (double from = 1e-4; from * from * fourier < 25; from += 0.5) {
      if (condition.applyAsDouble(from) * condition.applyAsDouble(from + 0.5) < 0) {
        double z =
            new BrentSolver(1e-14, 1e-14).solve(200, condition::applyAsDouble, from, from + 0.5);
        double x = mode(g, z);
        double y = fall(g, z);
        double term = 2 * y / (z * (x * x + y * y) - (g - 1) * x * y) * Math.exp(-z * z * fourier);
        centre += term;
        mean += term * (g + 1) * y / z;
        surface += term * x;
      }
    }
    return new Snapshot(fourier, centre, mean, surface);
  }

  static void agrees(Snapshot found, Snapshot exact, double tolerance) {
    assertThat(new double[] {found.centre(), found.mean(), found.surface()})
        .containsExactly(
            new double[] {exact.centre(), exact.mean(), exact.surface()}, within(tolerance));
  }

  /** The series, as summed by a separate program. */
  @ParameterizedTest
  @CsvSource({
    "0, 1, 0.5, 0.77253, 0.68110, 0.50452",
    "1, 1, 0.5, 0.54859, 0.44738, 0.35279",
    "2, 1, 0.5, 0.37078, 0.28700, 0.23605",
    "0, 10, 0.05, 0.99853, 0.82445, 0.23233",
    "1, 10, 0.05, 0.99367, 0.67110, 0.20093",
    "2, 10, 0.05, 0.98256, 0.53914, 0.17119"
  })
  void givesTheTabulatedSeries(
      int curvature, double biot, double fourier, double centre, double mean, double surface) {
    Snapshot printed = new Snapshot(fourier, centre, mean, surface);
    agrees(series(curvature, biot, fourier), printed, 6e-6);
    agrees(at(curvature, theta -> biot, fourier), printed, 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"1e-6, 1e3", "1e-10, 3e4", "1e-10, 5e5", "1e-13, 3e6"})
  void startsLikeASemiInfiniteSolid(double fourier, double biot) {
    double z = biot * Math.sqrt(fourier);
    assertThat(at(0, theta -> biot, fourier).surface())
        .isCloseTo(Math.exp(z * z) * Erf.erfc(z), within(1e-4));
  }

  /** With Bi = b θ^¼, as in still fluid, a lumped sphere has θ = (1 + 3 b Fo/4)^−4. */
  @Test
  void aTinyBiotNumberThatFollowsTheSurfaceGivesTheLumpedCurve() {
    assertThat(at(2, theta -> 1e-12 * Math.pow(theta, 0.25), 1e12).mean())
        .isCloseTo(Math.pow(1.75, -4), within(1e-5));
  }

  @Test
  void passesAStepInHAndAnEndlessTime() {
    // Lumped: θ halves at a rate of 2e-5, and halves again at 1e-5.
    double time =
        ConductionHistory.untilMean(0, theta -> theta > 0.5 ? 2e-5 : 1e-5, 0.25)
            .snapshot()
            .fourier();
    assertThat(time).isCloseTo(1.5e5 * Math.log(2), withinPercentage(0.02));
    assertThat(at(1, theta -> theta > 0.5 ? 20 : 2, 1e15).centre()).isCloseTo(0, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1000, 0.999, false",
    "2, 1000, 0.9, false",
    "2, 0.01, 1e-6, false",
    "1, 10, 0.999, true",
    "1, 10, 1e-5, true"
  })
  void stopsAtATargetNearTheStartOrNearTheEnd(
      int curvature, double biot, double target, boolean centre) {
    Snapshot end =
        (centre
                ? ConductionHistory.untilCentre(curvature, theta -> biot, target)
                : ConductionHistory.untilMean(curvature, theta -> biot, target))
            .snapshot();
    assertThat(centre ? end.centre() : end.mean()).isCloseTo(target, withinPercentage(1e-6));
    if (end.fourier() > 1e-4) {
      Snapshot exact = series(curvature, biot, end.fourier());
      agrees(end, exact, 1e-4);
      assertThat(centre ? exact.centre() : exact.mean()).isCloseTo(target, withinPercentage(0.2));
    } else {
      // A semi-infinite solid.
      double z = biot * Math.sqrt(end.fourier());
      assertThat((Math.exp(z * z) * Erf.erfc(z) - 1 + 2 * z / Math.sqrt(Math.PI)) / biot)
          .isCloseTo(1 - target, withinPercentage(0.1));
    }
  }

  /** The limits are regression values: a worse rule for the steps gives the same answer, slowly. */
  @ParameterizedTest
  @CsvSource({"1, 0.5, 3300", "100, 0.01, 5700", "0.01, 300, 2900"})
  void takesFewSteps(double biot, double fourier, int mostLookUps) {
    int[] lookUps = {0};
    Snapshot end =
        at(
            2,
            theta -> {
              if (++lookUps[0] > mostLookUps) {
                throw new AssertionError("more than " + mostLookUps + " look-ups");
              }
              return biot * (1 + theta) / 2;
            },
            fourier);
    // The Biot number stays between its first value and half of that.
    assertThat(end.mean())
        .isStrictlyBetween(series(2, biot, fourier).mean(), series(2, biot / 2, fourier).mean());
  }
}
