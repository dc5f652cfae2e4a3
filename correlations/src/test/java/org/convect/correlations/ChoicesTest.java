package org.convect.correlations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.Model;
import org.convect.correlations.internal.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What auto picks, what it doubts and what it refuses. The expectations follow from the manual's
 * rules.
 */
class ChoicesTest {
  @Test
  void picksAndDoubts() {
    Correlations registry = Cases.fresh();
    Cases.forEachRow(
        "choices.txt",
        row -> {
          Evaluation evaluation = Cases.evaluate(registry, row.get(0), row.get(1));
          assertThat(evaluation.value()).isPositive();
          assertThat(evaluation.description().id()).isEqualTo(row.get(2));
          assertThat(evaluation.reason()).endsWith(".");
          List<Warning> doubts = Cases.doubts(evaluation);
          assertThat(doubts).hasSize(row.size() - 3);
          for (int i = 0; i < doubts.size(); i++) {
            assertThat(doubts.get(i).toString()).contains(row.get(i + 3));
            assertThat(doubts.get(i).correlation().isPresent())
                .isEqualTo(doubts.get(i).code() == WarningCode.OUT_OF_RANGE);
          }
        });
  }

  @Test
  void refuses() {
    Correlations registry = Cases.fresh();
    Cases.forEachRow(
        "refusals.txt",
        row -> {
          Groups groups = Cases.groups(row.get(1));
          Runnable call =
              row.get(0).equals("resistance")
                  ? () -> registry.resistance(groups)
                  : () -> registry.nusselt(row.get(0), groups);
          if (row.get(2).equals("accepted")) {
            call.run();
          } else {
            assertThatThrownBy(call::run)
                .isInstanceOfSatisfying(
                    ConvectException.class,
                    error -> assertThat(error.code()).isEqualTo(ErrorCode.INVALID_INPUT))
                .hasMessageContaining(String.join("; ", row.subList(2, row.size())));
          }
        });
  }

  @ParameterizedTest
  @CsvSource({
    "plate, 5e5, LAMINAR, MIXED",
    "sphere, 2e5, LAMINAR, TURBULENT",
    "round-jet, 1e3, LAMINAR, TRANSITIONAL",
    "slot-jet, 2999.9999, TRANSITIONAL, TURBULENT",
    "aligned-bank, 1e3, LAMINAR, MIXED",
    "staggered-bank, 2e5, MIXED, TURBULENT",
    "cube-bed porosity=0.75, 2.5, LAMINAR, TRANSITIONAL",
    "sphere-bed porosity=0.75, 249.9999, TRANSITIONAL, TURBULENT",
    "pipe, 2300, LAMINAR, TRANSITIONAL",
    "rectangle, 9999.9999, TRANSITIONAL, TURBULENT",
    "coil curvature-ratio=0.0625, 9200, LAMINAR, TRANSITIONAL",
    "coil curvature-ratio=0.0625, 11999.9999, TRANSITIONAL, TURBULENT",
    "twisted-tape insert-pitch-ratio=4 insert-thickness-ratio=0, 2606.2, LAMINAR, TRANSITIONAL",
    "twisted-tape insert-pitch-ratio=4 insert-thickness-ratio=0, 9999.9, TRANSITIONAL, TURBULENT",
    "plate transition-reynolds=0, 1, TURBULENT, TURBULENT"
  })
  void theRegimeChangesAtItsEdge(String surface, double edge, Regime before, Regime after) {
    Models models = new Models(Correlations.standard());
    assertThat(models.regime(Cases.groups(surface + " reynolds=" + edge))).isEqualTo(before);
    assertThat(models.regime(Cases.groups(surface + " reynolds=" + (edge + 0.1)))).isEqualTo(after);
  }

  /** Each row gives a Reynolds number, or a pair of them, in every band. */
  @ParameterizedTest
  @CsvSource({
    "auto, plate unheated-fraction=0.25, 1e4/5e5 500001/1999999 2e6/1e7",
    "resistance, plate, 1e4/5e5 500001/1e7",
    "hilpert, round-cylinder, 1/4 5/40 41/4000 4001/4e4 5e4",
    "auto, hexagon-face-cylinder, 6e3/20400 20401",
    "zukauskas, round-cylinder, 1/40 41/1e3 1001/2e5 3e5",
    "auto, aligned-bank transverse-pitch-ratio=2 longitudinal-pitch-ratio=2 rows=9, 10/100 101/1e3 1001/2e5 3e5",
    "auto, pipe length-ratio=100 relative-roughness=0.001, 100/2300 2301/2999 3000/9e4 1e5/1e6 2e6/5e6",
    "auto, plates developed prandtl=0.2, 2300 2301/3100 1e4",
    "auto, coil curvature-ratio=0.0625, 100/9200 9201/11999 12000/21999 22000",
    "resistance, coil curvature-ratio=0.0625, 10/119 120/1200 1201/9200 9201 12000",
    "auto, twisted-tape developed insert-pitch-ratio=4 insert-thickness-ratio=0, 100/2606 2607/9999 1e4",
    "resistance, twisted-tape insert-pitch-ratio=4 insert-thickness-ratio=0, 100/2606 2607/9999 1e4"
  })
  void bandsDifferAcrossEachEdgeAndOnlyThere(String id, String surface, String bands) {
    List<Integer> seen = new ArrayList<>();
    for (String band : bands.split(" ", -1)) {
      seen.addAll(
          Stream.of(band.split("/", -1))
              .map(re -> Cases.evaluate(id, surface + " reynolds=" + re).band())
              .distinct()
              .toList());
    }
    assertThat(seen).doesNotHaveDuplicates().hasSameSizeAs(bands.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "zukauskas, round-cylinder, 10",
    "auto, aligned-bank transverse-pitch-ratio=2 longitudinal-pitch-ratio=2 rows=9, 10",
    "plate-rough, plate relative-roughness=0.001, 0.5999"
  })
  void bandsDifferAcrossAStepInPrandtl(String id, String surface, double edge) {
    Set<Integer> bands = new HashSet<>();
    for (double prandtl : new double[] {edge, edge + 1e-4}) {
      bands.add(Cases.evaluate(id, surface + " reynolds=500 prandtl=" + prandtl).band());
    }
    assertThat(bands).hasSize(2);
  }

  @Test
  void thereIsNoJumpAtEitherTransition() {
    String pipe = "pipe prandtl=5 length-ratio=100 reynolds=";
    assertThat(Cases.value("auto", pipe + 2301))
        .isCloseTo(Cases.value("auto", pipe + 2299), withinPercentage(1));
    assertThat(Cases.value("auto", "plate reynolds=500001"))
        .isCloseTo(Cases.value("auto", "plate reynolds=499999"), withinPercentage(1e-3));
  }

  @Test
  void theInletSettlesTheFamilyOnce() {
    Models models = new Models(Correlations.standard());
    Groups metal = Cases.groups("pipe developed reynolds=1e5 prandtl=0.09");
    assertThat(
            models.auto(metal, Family.LIQUID).evaluate(metal.withFlow(1e5, 0.2)).description().id())
        .isEqualTo("seban-shimazaki");
    assertThat(models.auto(metal, Family.LIQUID))
        .isSameAs(models.auto(metal.withFlow(10, 0.01), Family.LIQUID));
    assertThat(models.resistance(metal, Family.LIQUID).orElseThrow())
        .isSameAs(models.resistance(metal, Family.LIQUID).orElseThrow());
    Set<Model> distinct = Collections.newSetFromMap(new java.util.IdentityHashMap<>());
    for (Surface surface :
        EnumSet.complementOf(
            EnumSet.of(Surface.CUSTOM_CYLINDER, Surface.CUSTOM_BODY, Surface.CUSTOM_CHANNEL))) {
      for (Family family : Family.values()) {
        for (double prandtl : new double[] {0.01, 0.1, 0.6, 5}) {
          assertThat(distinct.add(models.auto(Groups.of(surface, 1, prandtl), family))).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "pipe liquid, true, FLUID",
    "pipe gas, false, FLUID",
    "pipe liquid prandtl=0.01, false, FLUID",
    "coil liquid, true, FLUID",
    "coil gas, false, FLUID",
    "plate liquid, false, FILM",
    "round-cylinder, false, FILM",
    "sphere, true, FLUID"
  })
  void asksForTheWallsPropertiesOnlyWhereItReadsThem(
      String line, boolean reads, Reference reference) {
    Model model = Cases.model(Correlations.standard(), "auto", line);
    assertThat(model.usesWallProperties()).isEqualTo(reads);
    assertThat(model.reference()).isEqualTo(reference);
  }

  @Test
  void aCustomSectionIsTurbulentOnly() {
    String duct = "custom-duct length-ratio=50 reynolds=";
    for (String id : List.of("auto", "resistance")) {
      for (int reynolds : new int[] {1000, 2999}) {
        assertThat(Cases.value(id, duct + reynolds)).isNaN();
        assertThat(Cases.evaluate(id, duct + reynolds).failure())
            .hasMessageContaining("turbulent flow only");
        assertThatThrownBy(() -> Cases.value(id + " at 1", duct + reynolds))
            .hasMessageContaining("turbulent flow only");
      }
      assertThat(Cases.value(id, duct + 3000))
          .isEqualTo(Cases.value(id, "pipe length-ratio=50 reynolds=3000"));
    }
    assertThatThrownBy(() -> Cases.value("auto", "custom-cylinder"))
        .hasMessageStartingWith("correlation must be power-law");
  }

  @Test
  void aSectionRefusesARatioAboveOne() {
    assertThatThrownBy(() -> Cases.value("auto", "rectangle developed aspect-ratio=1.5"))
        .hasMessageStartingWith("aspect ratio is 1.5");
    assertThatThrownBy(() -> Cases.value("auto", "annulus-inner developed diameter-ratio=1.5"))
        .hasMessageStartingWith("diameter ratio is 1.5");
  }

  @Test
  void theTransitionalWarningGivesReynoldsWithoutARange() {
    Warning warning = Cases.doubts(Cases.evaluate("auto", "pipe developed reynolds=2500")).get(0);
    assertThat(List.of(warning.value(), warning.min(), warning.max()))
        .containsExactly(OptionalDouble.of(2500), OptionalDouble.empty(), OptionalDouble.empty());
  }

  @Test
  void aFailureInsideABlendNamesItsFormula() {
    assertThat(
            Cases.evaluate("resistance", "pipe developed reynolds=2500 relative-roughness=5")
                .failure())
        .hasMessageContaining("colebrook has no");
  }

  @ParameterizedTest
  @CsvSource({
    "square-cylinder reynolds=1e4",
    "sphere-bed reynolds=100 porosity=0.4",
    "coil reynolds=100 curvature-ratio=0.1",
    "pipe developed reynolds=100",
    "twisted-tape reynolds=2e4 insert-pitch-ratio=4 insert-thickness-ratio=0.02"
  })
  void theLocalValueIsTheMeanWhereNothingDevelops(String line) {
    assertThat(Cases.value("auto at 0.3", line)).isEqualTo(Cases.value("auto", line));
    assertThat(Cases.value("auto at peak", line)).isEqualTo(Cases.value("auto", line));
  }

  @ParameterizedTest
  @CsvSource({
    "pohlhausen, plate reynolds=1e4, 0.5, 1",
    "sieder-tate-laminar, pipe reynolds=1000 length-ratio=10, 0.66666667, 0.66666667",
    "gnielinski, pipe reynolds=1e4, 1, 1"
  })
  void aPowerOfTheLengthHasItsLocalValues(
      String id, String line, double atTheEnd, double atAQuarter) {
    double mean = Cases.value(id, line);
    assertThat(Cases.value(id + " at peak", line) / mean).isCloseTo(atTheEnd, within(1e-7));
    assertThat(
            Cases.value(id + " at 0.25", line)
                / mean
                / (id.startsWith("sieder") ? Math.cbrt(4) : 1))
        .isCloseTo(atAQuarter, within(1e-7));
  }

  /** At the transition, 0.453 Re_c^(1/2) L/x_c is 14,325 here, above the turbulent value at L. */
  @Test
  void aLongPlateWithAnEarlyTransitionIsHottestAtItsEnd() {
    String plate = "plate flux reynolds=1e7 prandtl=1 transition-reynolds=1e5";
    assertThat(Cases.value("plate-mixed at peak", plate))
        .isCloseTo(0.0308 * Math.pow(1e7, 0.8), withinPercentage(1e-7));
  }

  @Test
  void aTapesLocalValueIsTheSlopeOfItsMean() {
    String tape =
        "twisted-tape reynolds=500 prandtl=50 insert-pitch-ratio=4 insert-thickness-ratio=0.02 length-ratio=";
    double slope =
        (100.1 * Cases.value("auto", tape + 100.1) - 99.9 * Cases.value("auto", tape + 99.9)) / 0.2;
    assertThat(Cases.value("auto at peak", tape + 100)).isCloseTo(slope, withinPercentage(1e-4));
  }
}
