package org.convect.solvers.internal.path;

import static java.lang.Math.tanh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.convect.solvers.internal.model.geometry.FinBase;
import org.convect.solvers.internal.shape.StraightFins;
import org.junit.jupiter.api.Test;

/** Straight fins that are 80 % of the area, with m H = 1 where they feel an h of 100. */
class FinsTest {
  private static final double EFFICIENCY = 1 - 0.8 * (1 - tanh(1));

  private static Fins fins(double base, double fouling) {
    return new Fins(new StraightFins(0.01, 0.001, 20, 0.2, new FinBase(base, 1, 1, 1)), fouling, 1);
  }

  @Test
  void theFinsLieInSeriesWithTheFilmAndItsFouling() {
    Fins fouled = fins(0.002, 0.005);
    assertThat(fouled.felt(200)).isEqualTo(100);
    assertThat(1 / fouled.overall(200, 0.005))
        .isCloseTo(1 / (100 * EFFICIENCY) + 0.002, within(1e-14));
    assertThat(fouled.excess(7, 200))
        .isCloseTo(7 * (1 / (200 * EFFICIENCY) + 0.002), within(1e-14));
    assertThat(fouled.underDeposit(200)).isCloseTo(0.005 * (1 / EFFICIENCY - 1), within(1e-14));
  }

  @Test
  void theFilmIsFoundAgainFromTheResistanceOfBoth() {
    assertThat(fins(0.002, 0).filmWithin(1 / (100 * EFFICIENCY) + 0.002))
        .isCloseTo(100, within(1e-9));
    assertThat(new Fins(null, 0, 0).filmWithin(0.25)).isEqualTo(4);
  }

  @Test
  void withoutAFilmOnlyTheBaseIsLeft() {
    assertThat(fins(0.002, 0).toRoot(0)).isEqualTo(0.002);
  }
}
