package org.convect.correlations;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.convect.correlations.internal.AnnulusInfluence;
import org.convect.correlations.internal.notation.AdaptiveMean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactSolutionsTest {
  @Test
  void blasiusHasItsKnownValues() {
    Similarity layer = Similarity.of(0.7);
    assertThat(layer.wallShear()).isCloseTo(0.332057336215196, within(1e-13));
    assertThat(layer.thickness()).isCloseTo(4.90999, within(1e-5));
    assertThat(new double[] {layer.f(2), layer.velocity(2), layer.shear(2)})
        .containsExactly(new double[] {0.650, 0.630, 0.267}, within(5e-4));
    assertThat(new double[] {layer.f(4), layer.velocity(4), layer.shear(4)})
        .containsExactly(new double[] {2.306, 0.956, 0.064}, within(5e-4));
    assertThat(new double[] {layer.f(0), layer.velocity(0), layer.temperature(0)}).containsOnly(0);
    // Far out, η - f is the displacement thickness.
    assertThat(100 - layer.f(100)).isCloseTo(1.7207876575205, within(1e-10));
    assertThat(new double[] {layer.velocity(1e9), layer.shear(1e9), layer.temperature(1e9)})
        .containsExactly(new double[] {1, 0, 1}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0.01, 0.051589", "0.1, 0.140029", "0.7, 0.292680", "7, 0.645922", "100, 1.571832"})
  void pohlhausenHasItsKnownWallGradients(double prandtl, double gradient) {
    assertThat(Similarity.of(prandtl).wallGradient()).isCloseTo(gradient, within(6e-7));
    assertThat(Similarity.of(prandtl).prandtl()).isEqualTo(prandtl);
  }

  @Test
  void atPrandtlOneTheTemperatureIsTheVelocity() {
    Similarity layer = Similarity.of(1);
    for (double eta = 0; eta < 20; eta += 0.7) {
      assertThat(layer.temperature(eta)).isCloseTo(layer.velocity(eta), within(1e-10));
    }
    assertThat(layer.thermalThickness()).isCloseTo(layer.thickness(), within(1e-7));
  }

  @Test
  void theEndsOfThePrandtlRangeMeetTheirAsymptotes() {
    assertThat(Similarity.of(1e-6).wallGradient())
        .isCloseTo(sqrt(1e-6 / PI), withinPercentage(0.1));
    assertThat(Similarity.of(1e9).wallGradient()).isCloseTo(0.338716 * 1e3, withinPercentage(1e-3));
    assertThatThrownBy(() -> Similarity.of(1e-7)).hasMessageStartingWith("prandtl is 1e-7");
    assertThatThrownBy(() -> Similarity.of(2e9)).hasMessageStartingWith("prandtl is 2e9");
    assertThatThrownBy(() -> Similarity.of(1).f(-1)).hasMessageStartingWith("eta is -1");
  }

  @ParameterizedTest
  @CsvSource({"FLUX, 4.3636364, 1.6363636", "TEMPERATURE, 3.6567935, 1.8026185"})
  void aPipesProfileGivesItsNusseltNumber(Boundary boundary, double nusselt, double centre) {
    double bulk =
        AdaptiveMean.mean(
            r -> 2 * r * LaminarPipe.velocity(r) * LaminarPipe.temperature(boundary, r), 0);
    assertThat(bulk).isCloseTo(1, within(1e-7));
    assertThat(LaminarPipe.temperature(boundary, 1)).isZero();
    assertThat(LaminarPipe.temperature(boundary, 0)).isCloseTo(centre, within(1e-6));
    assertThat(2 * LaminarPipe.temperature(boundary, 1 - 1e-7) / 1e-7)
        .isCloseTo(nusselt, within(1e-6));
  }

  @Test
  void aPipesVelocityIsAParabola() {
    assertThat(LaminarPipe.velocity(0.5)).isEqualTo(1.5);
    assertThatThrownBy(() -> LaminarPipe.velocity(1.1)).hasMessageStartingWith("radius is 1.1");
    assertThatThrownBy(() -> LaminarPipe.temperature(Boundary.FLUX, -0.1))
        .hasMessageStartingWith("radius");
  }

  /** Computed from the governing equations by another program than our fits'. */
  @ParameterizedTest
  @CsvSource({
    "0.05, 2.183, 0.0294",
    "0.1, 1.384, 0.0562",
    "0.2, 0.904, 0.1039",
    "0.25, 0.793, 0.1253",
    "0.4, 0.602, 0.1822",
    "0.5, 0.529, 0.2153",
    "0.6, 0.474, 0.2455",
    "0.8, 0.398, 0.2991",
    "1, 0.346, 0.3462"
  })
  void anAnnulusHasItsInfluenceCoefficients(double ratio, double inner, double outer) {
    Groups groups =
        Groups.of(Surface.ANNULUS_INNER, 1000, 1)
            .with(Ratio.DIAMETER_RATIO, ratio)
            .with(Boundary.FLUX)
            .with(Entry.DEVELOPED);
    assertThat(theta(groups)).isCloseTo(inner, within(6e-4));
    assertThat(theta(groups.with(Surface.ANNULUS_OUTER))).isCloseTo(outer, within(1e-4));
    assertThat(theta(groups.withFlow(2650, 1))).isCloseTo(inner / 2, within(3e-4));
    assertThat(theta(groups.withFlow(4000, 1))).isZero();
  }

  private static double theta(Groups groups) {
    return AnnulusInfluence.mean(groups)
        * Correlations.standard().get("laminar-developed").nusselt(groups);
  }

  @Test
  void theAnalogiesRunBothWays() {
    assertThat(Analogies.stanton(240, 1e4, 8)).isCloseTo(0.003, within(1e-16));
    assertThat(Analogies.colburnJ(0.003, 8)).isCloseTo(0.012, within(1e-16));
    assertThat(Analogies.colburnFriction(0.003, 8)).isCloseTo(0.024, within(1e-16));
    assertThat(Analogies.colburnStanton(0.024, 8)).isCloseTo(0.003, within(1e-16));
    assertThat(Analogies.reynoldsFriction(0.003)).isEqualTo(0.006);
    assertThat(Analogies.reynoldsStanton(0.006)).isEqualTo(0.003);
    assertThatThrownBy(() -> Analogies.stanton(1, 0, 1)).hasMessageStartingWith("reynolds is 0");
  }
}
