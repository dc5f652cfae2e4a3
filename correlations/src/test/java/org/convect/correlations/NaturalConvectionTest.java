package org.convect.correlations;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Collectors;
import org.convect.correlations.internal.Models;
import org.convect.correlations.internal.conduit.ConduitBuoyancy;
import org.convect.correlations.internal.natural.MixedRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits and spreads of natural and mixed convection. Check values are in printed.txt. */
class NaturalConvectionTest {
  private static final String PIPE = "pipe reynolds=1000 prandtl=5 length-ratio=100 ";

  private static double inAir(String id, String surface, double rayleigh) {
    return Cases.value(id, surface + " prandtl=0.71 rayleigh=" + rayleigh);
  }

  @ParameterizedTest
  @CsvSource({
    "upright-plate, 0.680625",
    "unstable-plate, 0",
    "stable-plate, 0",
    "horizontal-cylinder, 0",
    "natural-sphere, 2"
  })
  void withoutBuoyancyOnlyConductionIsLeft(String surface, double conduction) {
    assertThat(inAir("auto", surface, 0)).isCloseTo(conduction, within(1e-12));
    assertThat(inAir("auto at peak", surface, 0)).isBetween(0.0, conduction);
  }

  @ParameterizedTest
  @CsvSource({
    "upright-plate, 1.2, 1e9",
    "unstable-plate, 1.2, 1e7",
    "stable-plate, 1.2, 1e9",
    "vertical-cylinder length-ratio=5, 1.2, 1e9",
    "horizontal-cylinder, 1, 1e9",
    "natural-sphere, 1, 1e9"
  })
  void eachSurfaceHasItsLowestLocalValueAndItsTransition(
      String surface, double meanOverLowest, double lastLaminar) {
    assertThat(inAir("auto", surface, 1e6) / inAir("auto at peak", surface, 1e6))
        .isCloseTo(meanOverLowest, within(1e-12));
    Models models = new Models(Correlations.standard());
    Groups groups = Cases.groups(surface);
    assertThat(models.regime(groups.withRayleigh(lastLaminar, 1))).isEqualTo(Regime.LAMINAR);
    assertThat(models.regime(groups.withRayleigh(1.001 * lastLaminar, 1)))
        .isEqualTo(Regime.TURBULENT);
  }

  /** The checks that the formulas with one source rest on. */
  @Test
  void formulasMeetTheirNeighbours() {
    for (double rayleigh = 1e-10; rayleigh < 2e12; rayleigh *= 10) {
      assertThat(inAir("auto", "horizontal-cylinder", rayleigh))
          .isCloseTo(inAir("morgan", "horizontal-cylinder", rayleigh), withinPercentage(20));
    }
    for (double rayleigh = 1; rayleigh < 2e5; rayleigh *= 10) {
      assertThat(inAir("yuge", "natural-sphere", rayleigh))
          .isCloseTo(inAir("auto", "natural-sphere", rayleigh), withinPercentage(5));
    }
    assertThat(inAir("auto", "stable-plate", 1e5) / 5.2).isCloseTo(0.93, within(0.005));
    assertThat(
            inAir("morgan", "horizontal-cylinder", 1e10)
                / inAir("mcadams", "horizontal-cylinder", 1e10))
        .isCloseTo(0.95, within(0.005));
    assertThat(inAir("auto", "vertical-cylinder length-ratio=1e-6", 1e8))
        .isCloseTo(inAir("auto", "upright-plate", 1e8), within(1e-5));
    assertThat(Cases.value("auto", "natural-sphere prandtl=1e12 rayleigh=1e18"))
        .isCloseTo(0.15e6, withinPercentage(0.2));
  }

  @Test
  void aFormulaIsForOneKindOfConvection() {
    assertThat(Correlations.standard().get("mcadams").description().isNatural()).isTrue();
    Description everywhere = PowerLaw.of(1, 1, 1, Reference.FILM).description();
    assertThat(everywhere.isNatural()).isFalse();
    assertThat(everywhere.surfaces()).contains(Surface.PIPE).noneMatch(Surface::isNatural);
    assertThatThrownBy(() -> Groups.natural(Surface.PLATE, 1, 1))
        .hasMessageStartingWith("surface is plate, which is for forced flow");
    assertThatThrownBy(() -> Groups.natural(Surface.STABLE_PLATE, -1, 1))
        .hasMessageStartingWith("rayleigh is -1");
    assertThatThrownBy(
            () ->
                Correlations.standard()
                    .nusselt("mcadams", Groups.of(Surface.UPRIGHT_PLATE, 1e6, 1)))
        .hasMessageContaining("give a Rayleigh number in its place");
  }

  /** Worked by hand from the rule, for h 10 forced, 8 natural and 0.5 by conduction. */
  @ParameterizedTest
  @CsvSource({
    "ASSISTING, SPHERE, 11.356",
    "TRANSVERSE, UPRIGHT_PLATE, 11.356",
    "TRANSVERSE, HORIZONTAL_CYLINDER, 10.812",
    "OPPOSING, PLATE, 8.080"
  })
  void theMixedRules(Buoyancy buoyancy, Surface surface, double h) {
    MixedRule rule = MixedRule.of(buoyancy, surface);
    assertThat(rule.h(10, 8, 0.5)).isCloseTo(h, within(5e-4));
    assertThat(rule.separates(10, 8, 0.5)).isFalse();
    assertThat(rule.separates(10, 8.2, 0.5)).isEqualTo(buoyancy == Buoyancy.OPPOSING);
    assertThat(rule.steps(10, 8, 0.5).get(3).substituted())
        .startsWith("h = 0.5 + 9.5 × ")
        .contains("0.78947");
  }

  @Test
  void aPipeSaysWhereItUsesTheNaturalPart() {
    double level = Math.cbrt(0.1 * pow(1e6, 0.75));
    assertThat(
            Cases.evaluate("auto", PIPE + "liquid transverse grashof=2e5 viscosity-ratio=2")
                .naturalNusselt()
                .orElseThrow())
        .isCloseTo(level * pow(2, 0.14), within(1e-10));
    String flow = "pipe transverse prandtl=5 length-ratio=100 grashof=2e5 reynolds=";
    assertThat(Cases.evaluate("auto", flow + 2900).naturalNusselt().orElseThrow())
        .isCloseTo(level, within(1e-10));
    assertThat(Cases.value("auto", flow + 2300.001))
        .isCloseTo(Cases.value("auto", flow + 2300), within(1e-4));
    assertThat(Cases.evaluate("auto", flow + 1e4).naturalNusselt()).isEmpty();
    assertThat(Cases.evaluate("auto", PIPE + "opposing grashof=2e5").naturalNusselt()).isEmpty();
    assertThat(Cases.evaluate("hausen", PIPE + "assisting grashof=2e5").naturalNusselt()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "pipe reynolds=1000 grashof=2e5 none, LAMINAR_GAIN",
    "pipe reynolds=1000 grashof=2e5 opposing, LAMINAR_GAIN",
    "pipe reynolds=1000 grashof=2e5 transverse, ''",
    "pipe reynolds=1000 grashof=100 none, ''",
    "plates reynolds=1000 grashof=2e5 transverse, LAMINAR_GAIN",
    "pipe reynolds=2500 grashof=1e7 none, LAMINAR_GAIN NATURAL_EXCEEDS_FORCED",
    "pipe reynolds=1e4 grashof=2e6 assisting, JACKSON",
    "pipe reynolds=1e4 grashof=1e6 opposing, ''",
    "pipe reynolds=1e4 grashof=2e6 transverse, ''",
    "pipe reynolds=1e4 grashof=2e7 none, ''",
    "pipe reynolds=1e4 grashof=4e7 none, NATURAL_EXCEEDS_FORCED"
  })
  void aConduitFindsTheBuoyancyThatItLeavesOut(String flow, String kinds) {
    String line = flow + " prandtl=5 length-ratio=100";
    assertThat(
            ConduitBuoyancy.findings(Cases.groups(line), Cases.evaluate("auto", line)).stream()
                .map(finding -> finding.kind().name())
                .collect(Collectors.joining(" ")))
        .isEqualTo(kinds);
  }

  @Test
  void jacksonsNumber() {
    assertThat(ConduitBuoyancy.jacksonNumber(2e6 * 70, 1e4, 5)).isCloseTo(7.7e-7, within(5e-9));
  }
}
