package org.convect.correlations.internal.exchanger;

import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.convect.correlations.laws.Tries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tabulated values come from a separate program that solves the same equations. */
@AddLifecycleHook(Tries.class)
class EffectivenessTest {
  @Test
  void doublePipe() {
    assertThat(new DoublePipe(false).effectiveness(2, 0.5)).isCloseTo(0.63348, within(5e-6));
    assertThat(new DoublePipe(true).effectiveness(2, 0.5)).isCloseTo(0.77460, within(5e-6));
    assertThat(new DoublePipe(true).effectiveness(2, 1)).isCloseTo(2.0 / 3, within(1e-15));
    assertThat(new DoublePipe(true).effectiveness(1, 2)).isCloseTo(0.77460 / 2, within(5e-6));
    assertThat(new DoublePipe(true).effectiveness(1e300, 1)).isEqualTo(1);
    assertThat(new DoublePipe(false).effectiveness(1e300, 1)).isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 0.70201, 0.70201",
    "4, 1, 0.73048, 0.73048",
    "200, 1, 0.73241, 0.73241",
    "2, 2, 0.75231, 0.64090",
    "4, 2, 0.75624, 0.64261",
    "4, 4, 0.76889, 0.63552",
    "6, 3, 0.76583, 0.63785"
  })
  void coil(int rows, int passes, double counter, double parallel) {
    assertThat(new CrossFlowCoil(rows, passes, true).effectiveness(2, 0.5))
        .isCloseTo(counter, within(5e-6));
    assertThat(new CrossFlowCoil(rows, passes, false).effectiveness(2, 0.5))
        .isCloseTo(parallel, within(5e-6));
  }

  @Test
  void endlessCoils() {
    assertThat(new CrossFlowCoil(1, 1, true).effectiveness(1e300, 1))
        .isCloseTo(0.63212, within(5e-6));
    assertThat(new CrossFlowCoil(2, 2, true).effectiveness(1e300, 1))
        .isCloseTo(0.76159, within(5e-6));
  }

  /** Nicole's exact solution for two rows in two passes. */
  @Property(tries = 200)
  void twoPassesFollowTheirClosedForm(@ForAll long seed) {
    Random random = random(seed);
    double z = pow(10, random.nextDouble(-3, 2));
    double r = pow(10, random.nextDouble(-3, 3));
    double k = -expm1(-z / 2);
    double exact = (1 - 1 / (k / 2 + (1 - k / 2) * exp(2 * k * r))) / r;
    assertThat(new CrossFlowCoil(2, 2, true).effectiveness(z, r))
        .isCloseTo(exact, withinPercentage(1e-3));
  }

  @Property(tries = 300)
  void aCoilLiesBetweenNothingAndCounterflow(@ForAll long seed) {
    Random random = random(seed);
    double z = pow(10, random.nextDouble(-6, 4));
    double r = pow(10, random.nextDouble(-6, 4));
    int passes = random.nextInt(1, 9);
    int rows = passes * random.nextInt(1, 8);
    double counter = new CrossFlowCoil(rows, passes, true).effectiveness(z, r);
    assertThat(counter).isLessThanOrEqualTo(new DoublePipe(true).effectiveness(z, r) * (1 + 1e-6));
    assertThat(new CrossFlowCoil(rows, passes, false).effectiveness(z, r))
        .isPositive()
        .isLessThanOrEqualTo(counter * (1 + 1e-6));
    assertThat(new CrossFlowCoil(rows, passes, true).effectiveness(z, 0))
        .isCloseTo(-expm1(-z), withinPercentage(1e-9));
  }

  @Property(tries = 200)
  void thePlaceOfAShareOfTheHeatIsWhereItHasPassed(@ForAll long seed) {
    Random random = random(seed);
    DoublePipe pipe = new DoublePipe(random.nextBoolean());
    double z = random.nextDouble(0.01, 3);
    double r = random.nextInt(4) == 0 ? 1 : random.nextDouble(3);
    double place = random.nextDouble();
    assertThat(pipe.place(z, r, pipe.progress(z, r, place))).isCloseTo(place, within(1e-9));
  }

  private static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }
}
