package org.convect.correlations.internal.fin;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.internal.Words;
import org.convect.correlations.Correlations;
import org.convect.correlations.Estimate;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check values were worked from the published formulas by a separate program. */
class FinsTest {
  private static final FinnedBank RINGS =
      new FinnedBank(true, false, 60 / 25.4, 52 / 25.4, 4, 15.9 / 25.4, 0.4 / 25.4, 2.3 / 25.4);

  private static FinnedBank plates(int rows) {
    return new FinnedBank(true, true, 2.54, 2.2, rows, 0, 0.012, 0.2);
  }

  private static Groups groups(FinnedBank bank, double reynolds) {
    return bank.applyTo(Groups.of(bank.surface(), reynolds, 0.7))
        .with(Ratio.TRANSVERSE_PITCH_RATIO, bank.a())
        .with(Ratio.LONGITUDINAL_PITCH_RATIO, bank.b())
        .with(Ratio.ROWS, bank.rows());
  }

  private static Estimate nusselt(String id, Groups groups) {
    return Correlations.standard().nusselt(id, groups);
  }

  private static double fanning(FinnedBank bank, double reynolds) {
    double loss = Correlations.standard().resistance(groups(bank, reynolds)).orElseThrow().value();
    return loss * bank.opening() * bank.a() / (PI * bank.rows() * bank.areaRatio());
  }

  @Test
  void annularFins() {
    Groups groups = groups(RINGS, 1e4);
    assertThat(RINGS.areaRatio()).isCloseTo(23.699, within(5e-4));
    assertThat(RINGS.opening()).isCloseTo(0.48449, within(5e-6));
    assertThat(RINGS.finEfficiency(0.0254 * sqrt(2 * 60 / (205 * 0.0004))))
        .isCloseTo(0.84255, within(5e-6));
    assertThat(Correlations.standard().resistance(groups).orElseThrow().value())
        .isCloseTo(5.980, within(5e-4));
    assertThat(nusselt("esdu-high-fin", groups).value()).isCloseTo(48.36, within(5e-3));
    assertThat(nusselt("briggs-young", groups).value()).isCloseTo(49.17, within(5e-3));
    assertThat(nusselt("ganguli", groups).value()).isCloseTo(52.72, within(5e-3));
    Groups aligned =
        groups.with(Surface.ALIGNED_FINNED_BANK).with(Ratio.LONGITUDINAL_PITCH_RATIO, 2.5);
    assertThat(nusselt("ganguli", aligned).value()).isCloseTo(30.52, within(5e-3));
    assertThat(nusselt("ganguli", aligned).warnings()).isEmpty();
    assertThat(nusselt("briggs-young", aligned).warnings())
        .singleElement()
        .asString()
        .contains("in line");
    assertThat(Correlations.standard().resistance(aligned).orElseThrow().warnings())
        .singleElement()
        .asString()
        .contains("in line");
  }

  @ParameterizedTest
  @CsvSource({"4, 0.8268, 0.01176, 0.04325", "1, 0.8170, 0.01326, 0.04142"})
  void plateFins(int rows, double efficiency, double j, double fanning) {
    FinnedBank bank = plates(rows);
    assertThat(bank.opening()).isCloseTo(0.56992, within(5e-6));
    assertThat(bank.finEfficiency(0.01 * sqrt(2 * 60 / (200 * 0.00012))))
        .isCloseTo(efficiency, within(5e-5));
    assertThat(nusselt("wang-chi-chang", groups(bank, 2000)).value() / (2000 * Math.cbrt(0.7)))
        .isCloseTo(j, within(5e-6));
    assertThat(fanning(bank, 2000)).isCloseTo(fanning, within(5e-6));
  }

  @Test
  void theFitForPlatesIsHeldAtTheEdgeOfItsData() {
    assertThat(nusselt("wang-chi-chang", groups(plates(20), 30)).value())
        .isEqualTo(nusselt("wang-chi-chang", groups(plates(6), 300)).value());
    assertThat(30 * fanning(plates(20), 30))
        .isCloseTo(300 * fanning(plates(6), 300), withinPercentage(1e-10));
    FinnedBank corner = new FinnedBank(true, true, 21 / 13.0, 32 / 13.0, 6, 0, 0.1 / 13, 1 / 13.0);
    assertThat(
            nusselt("wang-chi-chang", groups(corner, 300).with(Ratio.ROOT_MILLIMETRES, 13))
                .warnings())
        .extracting(warning -> warning.quantity().orElseThrow())
        .containsExactly("nusselt over ganguli");
  }

  @Test
  void sizesAreCheckedWhereTheDiameterIsKnown() {
    Groups groups = groups(RINGS, 1e4);
    assertThat(nusselt("briggs-young", groups.with(Ratio.ROOT_MILLIMETRES, 25.4)).warnings())
        .isEmpty();
    assertThat(nusselt("briggs-young", groups.with(Ratio.ROOT_MILLIMETRES, 35)).warnings())
        .extracting(warning -> warning.quantity().orElseThrow())
        .containsExactly("fin height in millimetres");
  }

  @Test
  void groovesAndTheirView() {
    assertThat(BarCohenRohsenow.groove(100)).isCloseTo(1.7028, within(5e-5));
    assertThat(GrooveView.facing(1, 1, 1)).isCloseTo(0.199825, within(5e-7));
    assertThat(GrooveView.toSurroundings(30, 8, 150)).isCloseTo(0.15333, within(5e-6));
    // An endless groove sees out through its mouth alone, and a flat one sees nothing else.
    assertThat(GrooveView.toSurroundings(3, 1, 1e9)).isCloseTo(1.0 / 7, within(1e-7));
    assertThat(GrooveView.toSurroundings(1e-9, 1, 5)).isCloseTo(1, within(1e-7));
  }

  /** From SciPy's ive and kve, on both sides of each change of method. */
  @ParameterizedTest
  @CsvSource({
    "1e-08, 0.99999999, 4.99999995e-09, 18.536612444977, 100000001",
    "0.3, 0.75758062518255, 0.11237756063984, 1.852627300772, 4.1251577622445",
    "2, 0.30850832255367, 0.21526928924894, 0.84156821507077, 1.0334768470687",
    "2.01, 0.30757985833843, 0.21512444911405, 0.83965574909087, 1.0302428743356",
    "10, 0.12783333716343, 0.12126268138446, 0.3916319344366, 0.41076657059579",
    "24.9, 0.080359332611532, 0.078728794882103, 0.24993215015402, 0.25490238558082",
    "25, 0.080196773547437, 0.078576113319293, 0.2494366045756, 0.25437732954209",
    "100000, 0.0012615678379768, 0.0012615615301218, 0.0039633223434748, 0.0039633421600369"
  })
  void besselFunctions(double x, double i0, double i1, double k0, double k1) {
    ScaledBessel at = ScaledBessel.at(x);
    assertThat(new double[] {at.i0() / i0, at.i1() / i1, at.k0() / k0, at.k1() / k1})
        .containsExactly(new double[] {1, 1, 1, 1}, within(1e-12));
  }

  @Test
  void aRingOnAWideTubeIsAStraightFin() {
    assertThat(FinEfficiency.annular(1e6, 1e6 + 1.5)).isCloseTo(tanh(1.5) / 1.5, within(1e-6));
    assertThat(FinEfficiency.annular(1e-6, 2e-6)).isCloseTo(1, within(1e-11));
  }

  private static List<String> doubted(Estimate estimate) {
    return estimate.warnings().stream()
        .map(each -> each.quantity().orElse(each.message()))
        .toList();
  }

  /** The nearest tube is in the same row, on the diagonal, two rows on, or next in line. */
  @ParameterizedTest
  @CsvSource({"true, 3, 4, 1", "true, 6, 4, 2", "true, 12, 2, 1.5", "false, 6, 4, 1.5"})
  void finsMayTouchButNotOverlap(boolean staggered, double a, double b, double tallest) {
    FinnedBank touching = new FinnedBank(staggered, false, a, b, 4, tallest + 1e-13, 0.02, 0.1);
    assertThat(nusselt("ganguli", groups(touching, 1e4)).value()).isPositive();
    FinnedBank overlapping = new FinnedBank(staggered, false, a, b, 4, tallest + 1e-9, 0.02, 0.1);
    assertThatThrownBy(() -> nusselt("ganguli", groups(overlapping, 1e4)))
        .hasMessageContaining("or the fins of neighbouring tubes overlap");
  }

  @Test
  void finsMustLeaveASpace() {
    FinnedBank solid = new FinnedBank(true, true, 2.54, 2.2, 4, 0, 0.2, 0.2);
    assertThatThrownBy(() -> nusselt("ganguli", groups(solid, 1e4)))
        .hasMessageStartingWith("fin pitch ratio is 0.2");
  }

  /** The fins block 1.2 D. In a row the gap is 4.8 D; on the diagonal, twice (3.25 − 1.2) D. */
  @Test
  void theNarrowestGapMayBeTheDiagonal() {
    assertThat(new FinnedBank(true, false, 6, 1.25, 4, 0.5, 0.02, 0.1).opening())
        .isCloseTo(4.1 / 6, within(1e-12));
    assertThat(new FinnedBank(false, false, 6, 1.25, 4, 0.1, 0.02, 0.1).opening())
        .isCloseTo(4.96 / 6, within(1e-12));
    // The tube between two fins is 1.9 of each 2.3 mm.
    assertThat(RINGS.finShare()).isCloseTo(1 - 1.9 / 2.3 / 23.699, within(1e-6));
  }

  @Test
  void esduHasAPropertyFactorAndRangesOfItsRatios() {
    Groups groups = groups(RINGS, 1e4);
    assertThat(nusselt("esdu-high-fin", groups.withWall(1, 2, 1, true)).value())
        .isCloseTo(48.36 * pow(2, 0.26), within(0.01));
    FinnedBank odd = new FinnedBank(false, false, 2.4, 3, 4, 0.5, 0.01, 0.5);
    assertThat(nusselt("esdu-high-fin", groups(odd, 1e4)).warnings())
        .extracting(each -> each.value().orElse(0))
        .containsExactly(0.98, 2.4 / 3, 0.0);
  }

  @Test
  void aFormulaSaysWhereItsMeasurementsWereOnOtherFins() {
    assertThat(doubted(nusselt("ganguli", groups(plates(4), 2000))))
        .singleElement()
        .asString()
        .contains("these are plates");
    Groups aligned = groups(plates(4), 2000).with(Surface.ALIGNED_PLATE_FIN_BANK);
    assertThat(doubted(nusselt("wang-chi-chang", aligned)))
        .anyMatch(text -> text.contains("in line"));
    assertThat(doubted(Correlations.standard().resistance(aligned).orElseThrow()))
        .anyMatch(text -> text.contains("in line"));
  }

  @Test
  void theFitForPlatesWarnsBeyondAFactorOfTwoFromGanguli() {
    List<Double> ratios = new ArrayList<>();
    for (double pitch = 0.05; pitch < 3; pitch *= 1.2) {
      for (double b : new double[] {1.3, 3}) {
        for (double reynolds : new double[] {300, 2e4}) {
          Groups groups = groups(new FinnedBank(true, true, 2.2, b, 6, 0, 0.01, pitch), reynolds);
          Estimate wang = nusselt("wang-chi-chang", groups);
          double ratio = wang.value() / nusselt("ganguli", groups).value();
          ratios.add(ratio);
          assertThat(wang.warnings())
              .hasSize(ratio > 2 || ratio < 0.5 ? 1 : 0)
              .allSatisfy(
                  each -> {
                    assertThat(each.message()).contains(Words.number(ratio, 3) + " times");
                    assertThat(each.min()).hasValue(0.5);
                    assertThat(each.max()).hasValue(2);
                  });
        }
      }
    }
    assertThat(ratios).anyMatch(ratio -> ratio > 2).anyMatch(ratio -> ratio < 0.5);
  }

  @Test
  void aFinIsPerfectWithoutAFilmAndUselessUnderAnEndlessOne() {
    assertThat(FinEfficiency.straight(0)).isEqualTo(1);
    assertThat(FinEfficiency.annular(0, 0)).isEqualTo(1);
    assertThat(FinEfficiency.annular(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)).isZero();
    // As m falls, 1 − η goes as m².
    assertThat(1 - FinEfficiency.annular(0.02, 0.04))
        .isCloseTo(4 * (1 - FinEfficiency.annular(0.01, 0.02)), withinPercentage(0.1))
        .isPositive();
  }
}
