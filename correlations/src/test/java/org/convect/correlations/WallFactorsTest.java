package org.convect.correlations;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.tanh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.convect.correlations.internal.AnnulusInfluence;
import org.convect.correlations.internal.Evaluation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a hot wall, or an annulus's other wall, does. The values are the manual's formulas. */
class WallFactorsTest {
  private static final String ANNULUS =
      " flux reynolds=1000 prandtl=7 diameter-ratio=0.5 length-ratio=";

  /** θ and Nu of developed flow at Di/Do 0.5 are from the governing equations. */
  @ParameterizedTest
  @CsvSource({
    "annulus-inner, 0.529, 6.181, 0.666667, 25",
    "annulus-inner, 0.529, 6.181, 0.666667, 300",
    "annulus-inner, 0.529, 6.181, 0.666667, 1e4",
    "annulus-inner, 0.529, 6.181, 0.666667, 1e6",
    "annulus-outer, 0.2153, 5.037, 0.333333, 300"
  })
  void theOtherWallActsAsTanhThroughTheEntry(
      String wall, double theta, double nusselt, double otherShare, double length) {
    double developed = AnnulusInfluence.mean(Cases.groups(wall + ANNULUS + length + " developed"));
    assertThat(developed).isCloseTo(theta / nusselt, withinPercentage(0.1));
    assertThat(AnnulusInfluence.local(Cases.groups(wall + ANNULUS + length + " developed"), 1e-6))
        .isEqualTo(developed);
    Groups groups = Cases.groups(wall + ANNULUS + length);
    double z = 4 * otherShare * length / (7000 * developed);
    assertThat(AnnulusInfluence.local(groups, 0.3))
        .isCloseTo(developed * tanh(0.3 * z), withinPercentage(1e-3));
    double logCosh = z + Math.log1p(exp(-2 * z)) - log(2);
    assertThat(AnnulusInfluence.mean(groups))
        .isCloseTo(developed * logCosh / z, withinPercentage(1e-3));
  }

  @Test
  void inTurbulentFlowTheOtherWallDoesNotAct() {
    Groups fast = Cases.groups("annulus-inner" + ANNULUS + 25).withFlow(1e4, 7);
    assertThat(AnnulusInfluence.mean(fast)).isZero();
    assertThat(AnnulusInfluence.local(fast, 0)).isZero();
  }

  /** Each wall has R^(s/4), where s is its share of the perimeter. */
  @Test
  void bothWallsOfAnAnnulusChangeALiquidsFriction() {
    String plain = "annulus-inner liquid developed reynolds=2e4 prandtl=7 diameter-ratio=0.5";
    String both = plain + " viscosity-ratio=2 other-wall-viscosity-ratio=3";
    for (String what : List.of("resistance", "resistance at 0.5")) {
      assertThat(Cases.value(what, both) / Cases.value(what, plain))
          .isCloseTo(pow(2, -1.0 / 12) * pow(3, -1.0 / 6), within(1e-12));
    }
    assertThat(Cases.evaluate("resistance", both).steps())
        .extracting(Evaluation.Step::label)
        .endsWith("wall viscosity factor, other wall")
        .contains("wall viscosity factor");
    assertThat(Cases.evaluate("resistance", plain).steps())
        .extracting(Evaluation.Step::label)
        .doesNotContain("wall viscosity factor");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pipe length-ratio=50",
        "coil curvature-ratio=0.05",
        "custom-duct length-ratio=50"
      })
  void onlyALiquidsFrictionFeelsTheWall(String conduit) {
    String flow = conduit + " reynolds=5e4 prandtl=7";
    double plain = Cases.value("resistance", flow);
    assertThat(Cases.value("resistance", flow + " liquid viscosity-ratio=3") / plain)
        .isCloseTo(pow(3, -0.25), within(1e-12));
    assertThat(Cases.value("resistance", flow + " gas viscosity-ratio=3")).isEqualTo(plain);
  }
}
