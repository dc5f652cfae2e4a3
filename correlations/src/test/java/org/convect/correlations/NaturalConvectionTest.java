package org.convect.correlations;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.Models;
import org.convect.correlations.internal.conduit.ConduitBuoyancy;
import org.convect.correlations.internal.natural.MixedRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  private static ConduitBuoyancy.Finding finding(String line) {
    return ConduitBuoyancy.findings(Cases.groups(line), Cases.evaluate("auto", line)).get(0);
  }

  /** The liquid's factor is left out of the comparison. */
  @ParameterizedTest
  @ValueSource(strings = {"opposing", "none"})
  void theLaminarGainTakesTheEntryTermOfAShortPipe(String direction) {
    String pipe = "pipe reynolds=1000 prandtl=5 length-ratio=0.5 ";
    double forced = Cases.value("auto", pipe);
    double entry = 0.671 * pow(5e8 * pow(1 + pow(0.492 / 5, 9.0 / 16), -16.0 / 9) / 0.5, 0.25);
    ConduitBuoyancy.Finding found =
        finding(pipe + "liquid viscosity-ratio=3 grashof=1e8 " + direction);
    assertThat(found.value()).isCloseTo(Math.cbrt(1 + pow(entry / forced, 3)), within(1e-9));
    assertThat(found.limit()).isEqualTo(1.1);
  }

  @Test
  void theTurbulentCriteriaHaveTheirLimits() {
    String pipe = "pipe developed reynolds=1e4 prandtl=1000 ";
    double forced = Cases.value("auto", pipe);
    assertThat(finding(pipe + "opposing grashof=1e9").limit()).isEqualTo(6e-7);
    assertThat(finding(pipe + "opposing grashof=1e9").kind())
        .isEqualTo(ConduitBuoyancy.Kind.JACKSON);
    // Churchill and Chu's cylinder, solved for the Gr at which it equals the forced Nu.
    double equal =
        pow((Math.sqrt(forced) - 0.6) / 0.387, 6)
            * pow(1 + pow(0.559e-3, 9.0 / 16), 16.0 / 9)
            / 1000;
    assertThat(finding(pipe + "none grashof=" + 1.001 * equal).limit()).isEqualTo(1);
    String below = pipe + "none grashof=" + 0.999 * equal;
    assertThat(ConduitBuoyancy.findings(Cases.groups(below), Cases.evaluate("auto", below)))
        .isEmpty();
  }

  /** The local entry term is 3/4 of the mean up to that place; developed flow has none. */
  @Test
  void anUprightPipesLocalValueAndItsRanges() {
    String pipe = "pipe reynolds=1000 prandtl=5 length-ratio=1 ";
    String up = pipe + "assisting grashof=2e5";
    double entry = 0.671 * pow(1e6 * pow(1 + pow(0.492 / 5, 9.0 / 16), -16.0 / 9) / 0.25, 0.25);
    assertThat(pow(Cases.value("auto at 0.25", up), 3) - pow(Cases.value("auto at 0.25", pipe), 3))
        .isCloseTo(pow(0.75 * entry, 3), withinPercentage(1e-7));
    assertThat(Cases.value("auto", up + " developed"))
        .isCloseTo(Math.cbrt(pow(3.66, 3) + 100), within(1e-9));
    assertThat(Cases.doubts(Cases.evaluate("auto", PIPE + "assisting grashof=4e6")))
        .extracting(each -> each.quantity().orElseThrow())
        .containsExactly("grashof over reynolds");
    assertThat(Cases.evaluate("auto", up).rangeChecks()).noneMatch(check -> check.startsWith("Ra"));
    assertThat(Cases.evaluate("auto", pipe + "transverse grashof=2e5").rangeChecks())
        .noneMatch(check -> check.startsWith("Gr/Re"));
  }

  @Test
  void oppositionStopsLoweringHAtARatioOf08() {
    assertThat(MixedRule.OPPOSING.h(10.5, 9.5, 0.5))
        .isCloseTo(0.5 + 10 * Math.cbrt(1 - 0.512), within(1e-12));
    assertThat(MixedRule.ratio(2, 2, 2)).isZero();
    assertThat(MixedRule.ratio(3, 2.5, 2)).isEqualTo(0.5);
    assertThat(MixedRule.ASSISTING.steps(2, 2, 2).get(2).formula()).isEqualTo("r = 0");
    assertThat(MixedRule.ASSISTING.steps(3, 2.5, 2).get(2).value()).isEqualTo(0.5);
  }

  /** Morgan's table. */
  @ParameterizedTest
  @CsvSource({"0.01, 0.675, 0.058", "100, 1.02, 0.148", "1e4, 0.850, 0.188", "1e7, 0.480, 0.250"})
  void morgansBandsEndWhereHePrintsThem(double top, double c, double m) {
    Correlations registry = Cases.fresh();
    Evaluation last = Cases.evaluate(registry, "morgan", "horizontal-cylinder rayleigh=" + top);
    assertThat(last.value()).isCloseTo(c * pow(top, m), within(1e-12));
    assertThat(
            Cases.evaluate(registry, "morgan", "horizontal-cylinder rayleigh=" + 1.001 * top)
                .band())
        .isNotEqualTo(last.band());
  }

  @Test
  void aWireChangesItsFormulaAtRayleigh1() {
    IntFunction<Integer> band =
        percent -> Cases.evaluate("auto", "horizontal-cylinder rayleigh=" + percent / 100.0).band();
    assertThat(band.apply(99)).isEqualTo(band.apply(1)).isNotEqualTo(band.apply(100));
    assertThat(band.apply(100)).isEqualTo(band.apply(1000));
    assertThat(inAir("auto", "horizontal-cylinder", 1)).isCloseTo(1.0217, within(5e-5));
  }

  @Test
  void aHeatSinkIsLaminarUpToRayleigh1e9OnItsLength() {
    Models models = new Models(Correlations.standard());
    Groups sink = Cases.groups("open-heat-sink length-ratio=10");
    assertThat(models.regime(sink.withRayleigh(1e6, 1))).isEqualTo(Regime.LAMINAR);
    assertThat(models.regime(sink.withRayleigh(1.001e6, 1))).isEqualTo(Regime.TURBULENT);
  }

  @Test
  void groupsPrintTheirBuoyancy() {
    assertThat(Groups.natural(Surface.UPRIGHT_PLATE, 5, 2).toString())
        .contains("Ra 5.0")
        .doesNotContain("Re ", "Gr ");
    assertThat(Groups.natural(Surface.UPRIGHT_PLATE, 5, 2).reynolds()).isZero();
    assertThat(Cases.groups(PIPE + "assisting grashof=7").toString()).contains("Gr 7.0");
  }
}
