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

/** Laws of the effectiveness of a double pipe and of a coil. */
@AddLifecycleHook(Tries.class)
class EffectivenessLawsTest {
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
