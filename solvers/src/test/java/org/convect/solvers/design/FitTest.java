package org.convect.solvers.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.design.Rigs.CONVECT;
import static org.convect.solvers.design.Rigs.PLAIN;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Reference;
import org.convect.solvers.Cylinder;
import org.convect.solvers.Pipe;
import org.convect.solvers.Problem;
import org.convect.solvers.Wall;
import org.junit.jupiter.api.Test;

/**
 * Designs whose least squares are exact. Student's t has closed forms: tan(π (p − 1/2)) with one
 * degree of freedom, and (2p − 1)/√(2p (1 − p)) with two.
 */
class FitTest {
  private static final double T1 = Math.tan(Math.PI * 0.475);
  private static final Wall WARM = Wall.surfaceTemperature(350);

  /** Four corners, with ln Nu off by ± error, and ln Re and ln Pr of that squared correlation. */
  private static Regression corners(double error, double shared) {
    List<Measurement> data = new ArrayList<>();
    for (int u = -1; u <= 1; u += 2) {
      for (int v = -1; v <= 1; v += 2) {
        double re = 9 + u;
        double pr = 2 + Math.sqrt(shared) * u + Math.sqrt(1 - shared) * v;
        data.add(
            Measurement.of(
                Math.exp(re), Math.exp(pr), Math.exp(0.8 * re + 0.4 * pr + error * u * v)));
      }
    }
    return Regression.of(data);
  }

  private static List<String> messages(Regression regression) {
    return regression.fit().warnings().stream().map(Warning::message).toList();
  }

  /** Fits a constant alone. */
  private static Regression level(double... nusselts) {
    List<Measurement> data = new ArrayList<>();
    for (double nusselt : nusselts) {
      data.add(Measurement.of(1000 + data.size(), 1, nusselt));
    }
    return Regression.of(data).holdM(0).holdN(0);
  }

  @Test
  void reportsTheResidualsAndWhatTheFitExplains() {
    Fit fit = corners(0.1, 0).fit();
    double up = Math.expm1(0.1);
    double down = Math.expm1(-0.1);
    assertThat(fit.residuals()).containsExactly(new double[] {up, down, down, up}, within(1e-12));
    assertThat(fit.rmsResidual()).isCloseTo(Math.hypot(up, down) / Math.sqrt(2), within(1e-12));
    assertThat(fit.rSquared().orElseThrow()).isCloseTo(0.8 / 0.81, within(1e-12));
    assertThat(fit.m().upper()).isCloseTo(0.8 + 0.1 * T1, within(1e-7));
    assertThat(fit.m().isHeld()).isFalse();
    assertThat(fit.confidence()).isEqualTo(0.95);
    assertThat(fit.measurements()).hasSize(4);
    assertThat(
            CONVECT.solve(Rigs.rod(1, 1, WARM).correlation(fit.powerLaw(Reference.FILM))).nusselt())
        .isCloseTo(1e4, within(1e-6));
    assertThat(level(7, 7, 7).fit().rSquared()).isEmpty();
    assertThat(level(1, 1).holdN(0.5).fit().toString()).isEqualTo("Nu = 1.0 Re^0.0 Pr^0.5");
    assertThat(Measurement.of(1, 2, 3)).hasToString("Re 1.0, Pr 2.0, Nu 3.0");
  }

  @Test
  void warnsOfAnExponentLooserThanATenth() {
    assertThat(messages(corners(0.099 / T1, 0))).isEmpty();
    assertThat(messages(corners(0.101 / T1, 0)))
        .containsExactly(
            "the data fix m only within ± 0.1; measure over a wider range of Re, or hold m at a known value",
            "the data fix n only within ± 0.1; measure over a wider range of Pr, or hold n at a known value");
  }

  @Test
  void warnsAndThenRefusesAsReAndPrVaryTogether() {
    assertThat(messages(corners(0, 0.949))).isEmpty();
    assertThat(messages(corners(0, 0.951)).get(0)).startsWith("Re and Pr vary mostly together");
    assertThat(messages(corners(0, 0.99989))).hasSize(1);
    assertThatThrownBy(corners(0, 0.99991)::fit).hasMessageContaining("cannot tell m from n");
  }

  @Test
  void refusesAnIntervalOfCThatNoNumberHolds() {
    assertThatThrownBy(level(1e-30, 1e30)::fit).hasMessageStartingWith("the data leave C open");
  }

  @Test
  void needsOneMoreMeasurementThanConstantsAndATenthOfSpan() {
    assertThatThrownBy(level(1)::fit)
        .hasMessageEndingWith("needs 2 measurements or more, and has 1; add some");
    Measurement first = Measurement.of(1, 1, 1);
    Measurement wide = Measurement.of(1.1, 1, 1.1);
    assertThatThrownBy(Regression.of(List.of(first, wide)).holdN(0)::fit)
        .hasMessageEndingWith("and has 2; add some, or hold an exponent");
    assertThat(Regression.of(List.of(first, first, wide)).fit().m().value())
        .isCloseTo(1, within(1e-9));
    assertThatThrownBy(Regression.of(List.of(first, Measurement.of(1.09, 1, 1)))::fit)
        .hasMessageContaining("Re is 1 to 1.09 throughout");
    assertThatThrownBy(Regression.of(List.of(first, first))::fit)
        .hasMessageContaining("Re is 1 throughout");
  }

  @Test
  void anOutlierIsNamedOnlyIfItIsTwoPercentOff() {
    // The first of four draws the mean a quarter of the way to itself.
    assertThat(messages(level(Math.pow(1.019, 4.0 / 3), 0.9999, 1, 1 / 0.9999))).isEmpty();
    assertThat(messages(level(Math.pow(1.021, 4.0 / 3), 0.9999, 1, 1 / 0.9999)))
        .containsExactly(
            "measurement 1, at Re 1000, is 2.1 % off the fit, far more than the others scatter; check it");
  }

  /** The stream carries 10 W/K from 300 K. */
  private static Measurement reading(double wall, double heatRate) {
    Problem pipe = Problem.of(Pipe.of(0.1, 1), PLAIN.massFlow(0.01), Wall.surfaceTemperature(wall));
    return Measurement.ofReading(CONVECT, pipe, heatRate, Reference.FLUID);
  }

  @Test
  void passesOnTheFirstDoubtAboutTheReadingsWithItsCount() {
    Measurement sound = reading(350, 474);
    Measurement spent = reading(350, 476);
    assertThat(sound.warnings()).isEmpty();
    assertThat(messages(Regression.of(List.of(sound, spent, reading(250, -476))).holdM(0).holdN(0)))
        .containsExactly(
            "in 2 of 3 measurements, first in number 2: " + spent.warnings().get(0).message());
  }

  @Test
  void aReadingDropsTheDoubtsAboutDragAndFriction() {
    for (Problem rig :
        List.of(
            Problem.of(Cylinder.of(1, 1), PLAIN.velocity(5), WARM),
            Problem.of(Pipe.of(0.1, 1), PLAIN.velocity(0.26), WARM))) {
      assertThat(CONVECT.solve(rig).warnings()).isNotEmpty();
      assertThat(Measurement.ofReading(CONVECT, rig, 20, Reference.FILM).warnings()).isEmpty();
    }
  }

  @Test
  void refusesAReadingWhoseHeatRunsTheWrongWay() {
    assertThatThrownBy(() -> reading(350, 0))
        .hasMessageContaining("give more than 0, since the surface is warmer");
    assertThatThrownBy(() -> reading(250, 5))
        .hasMessageContaining("give less than 0, since the surface is colder");
    assertThatThrownBy(() -> reading(300, 5)).hasMessageContaining("equals the fluid's");
  }

  @Test
  void aReadingOfUnderAKelvinOrAWattKeepsItsSign() {
    for (double sign : new double[] {1, -1}) {
      Problem rig = Rigs.rod(1, 0.01, Wall.surfaceTemperature(300 + sign * 0.5));
      // Nu = q/(π L k ΔT).
      assertThat(
              Measurement.ofReading(CONVECT, rig, sign * 0.05 * Math.PI, Reference.FILM).nusselt())
          .isCloseTo(10, within(1e-6));
      assertThatThrownBy(() -> Measurement.ofReading(CONVECT, rig, -sign, Reference.FILM))
          .hasMessageContaining(
              sign > 0
                  ? "more than 0, since the surface is warmer"
                  : "less than 0, since the surface is colder");
    }
  }

  @Test
  void aReadingKeepsItsOwnDoubtsAndNotThoseOfFriction() {
    Problem rig = Problem.of(Pipe.of(0.1, 1), Rigs.AIR.velocity(0.4), Wall.surfaceTemperature(340));
    assertThat(Rigs.codes(CONVECT.solve(rig).warnings())).contains(WarningCode.TRANSITIONAL);
    assertThat(Rigs.codes(Measurement.ofReading(CONVECT, rig, 30, Reference.FLUID).warnings()))
        .containsExactly(WarningCode.BUOYANCY);
  }

  /** ṁ cp is π/40 W/K, so this heat takes the outlet 96 % of the way. */
  @Test
  void aSpentReadingSaysWhatToChange() {
    Problem rig =
        Problem.of(Pipe.of(0.01, 1), Rigs.PLAIN.velocity(1), Wall.surfaceTemperature(340));
    assertThat(
            Rigs.message(
                Measurement.ofReading(CONVECT, rig, 0.96 * Math.PI, Reference.FLUID).warnings(),
                WarningCode.WEAK_FIT))
        .contains("use a shorter section");
  }

  @Test
  void anExponentIsHeldWithinTenOfZero() {
    Regression regression = Regression.of(List.of(Measurement.of(1e3, 1, 10)));
    assertThatThrownBy(() -> regression.holdM(10.5)).hasMessageContaining("from -10 to 10");
    assertThatThrownBy(() -> regression.holdN(-10.5)).hasMessageContaining("from -10 to 10");
    assertThatThrownBy(() -> regression.confidence(0.4)).hasMessageContaining("from 0.5 to 0.9999");
  }
}
