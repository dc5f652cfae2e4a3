package org.convect.correlations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.convect.correlations.internal.supercritical.Supercritical;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ranges and the limit are those that Jackson, and Mokry and others, print. */
class SupercriticalTest {
  private static Description formula(String id) {
    return Correlations.standard().get(id).description();
  }

  private static List<String> outside(
      double pressure, double massFlux, double flux, double diameter) {
    List<String> found = new ArrayList<>();
    Supercritical.checkRanges(
        formula("mokry"),
        pressure,
        massFlux,
        flux,
        diameter,
        each -> found.add(each.quantity().orElseThrow() + " " + each.value().orElseThrow()));
    return found;
  }

  @Test
  void theRangesThatHaveUnitsAreChecked() {
    assertThat(outside(24e6, 1000, -5e5, 0.01)).isEmpty();
    assertThat(outside(8e6, 1000, 5e5, 0.1)).containsExactly("pressure 8000000.0", "diameter 0.1");
    assertThat(outside(24e6, 100, 2e6, 0.01))
        .containsExactly("mass flux 100.0", "heat flux 2000000.0");
  }

  @Test
  void aFormulaIsSupercriticalIfItReadsEitherRatio() {
    assertThat(Supercritical.isFor(formula("gnielinski"))).isFalse();
    for (Ratio ratio : List.of(Ratio.DENSITY_RATIO, Ratio.SPECIFIC_HEAT_RATIO)) {
      Description own =
          Description.builder("own")
              .surfaces(Surface.PIPE)
              .formula("Nu = 1")
              .reference(Reference.FLUID)
              .needs(ratio)
              .build();
      assertThat(Supercritical.isFor(own)).isTrue();
    }
  }

  @Test
  void waterDeterioratesAboveAFluxThatRisesWithTheMassFlux() {
    assertThat(Supercritical.deteriorationFlux(1000)).isEqualTo(686_030);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jackson", "mokry"})
  void aCooledFluidIsDoubted(String id) {
    String flow = "pipe cooled reynolds=1e5 prandtl=2 density-ratio=1.5 specific-heat-ratio=1.2";
    assertThat(Cases.doubts(Cases.evaluate(id, flow)))
        .anyMatch(each -> each.message().contains("this fluid is cooled"));
  }
}
