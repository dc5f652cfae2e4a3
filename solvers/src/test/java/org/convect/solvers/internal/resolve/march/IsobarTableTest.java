package org.convect.solvers.internal.resolve.march;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.convect.properties.FluidProperties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fluids are formulas, so every property and enthalpy has a closed form. */
class IsobarTableTest {
  /** A sharp peak of cp at 400 K, as near a critical point. */
  private static FluidProperties peaked(double kelvin) {
    return FluidProperties.of(2, 2e-5, 0.02, 1000 + 1e5 / (1 + pow(kelvin - 400, 2)));
  }

  private static double peakedEnthalpy(double kelvin) {
    return 1000 * kelvin + 1e5 * Math.atan(kelvin - 400);
  }

  @Test
  void itIsAccurateOnBothSidesOfTheInlet() {
    IsobarTable table = Flows.varying();
    for (double kelvin : new double[] {301.3, 777.7, 123.4, 256, 100, 1000}) {
      IsobarTable.Sample sample = table.at(kelvin);
      assertThat(1 / sample.specificVolume).isCloseTo(600 / kelvin, withinPercentage(1e-10));
      assertThat(1 / sample.fluidity).isCloseTo(2e-5 * kelvin / 300, withinPercentage(0.02));
      assertThat(1 / sample.resistivity).isCloseTo(0.02 * kelvin / 300, withinPercentage(0.02));
      assertThat(sample.specificHeat).isCloseTo(700 + kelvin, within(1e-9));
      assertThat(table.enthalpyChange(300, kelvin))
          .isCloseTo((850 + kelvin / 2) * (kelvin - 300), within(1e-6));
    }
  }

  @Test
  void pastItsEndsThePropertiesAreThoseOfTheEnd() {
    IsobarTable table = Flows.varying();
    assertThat(table.enthalpyChange(1000, 1100)).isCloseTo(100 * 1700, within(1e-6));
    assertThat(table.enthalpyChange(100, 50)).isCloseTo(-50 * 800, within(1e-6));
  }

  @Test
  void aFluidWithoutEndsIsTabulatedFromAMillikelvinToTenMillionKelvin() {
    IsobarTable table =
        new IsobarTable(t -> FluidProperties.of(1 / t, 1, 1, 1), 0, Double.POSITIVE_INFINITY, 300);
    assertThat(table.at(1e-5).specificVolume).isCloseTo(1e-3, withinPercentage(1e-10));
    assertThat(table.at(1e9).specificVolume).isCloseTo(1e7, withinPercentage(1e-10));
  }

  @Test
  void anIsobarMayEndOnTheEdgeOfABlock() {
    IsobarTable table = new IsobarTable(t -> FluidProperties.of(1, 1, 1, t), 256, 512, 300);
    assertThat(table.enthalpyChange(256, 512)).isCloseTo(384 * 256, within(1e-6));
  }

  @Test
  void aTinyChangeKeepsItsFigures() {
    IsobarTable table = Flows.varying();
    double step = 0x1p-40;
    assertThat(table.enthalpyChange(900, 900 + step))
        .isCloseTo(1600 * step, withinPercentage(1e-10));
    assertThat(table.rise(900, 1600e-20)).isCloseTo(1e-20, withinPercentage(1e-10));
  }

  @Test
  void aSmallChangeStillFeelsTheSlopeOfTheSpecificHeat() {
    assertThat(Flows.varying().enthalpyChange(300, 300.5)).isCloseTo(500.125, within(1e-8));
    assertThat(Flows.varying().rise(300, 500.125)).isCloseTo(0.5, within(1e-10));
  }

  /** Newton's steps alone would jump to and fro across the peak. */
  @ParameterizedTest
  @CsvSource({
    "300, 400.2",
    "300, 399",
    "300, 450",
    "500, 399.8",
    "500, 401",
    "500, 350",
    "400, 300",
    "400, 500"
  })
  void theRiseUndoesTheEnthalpyAcrossAPeak(double from, double to) {
    IsobarTable table = Flows.table(IsobarTableTest::peaked);
    double gain = table.enthalpyChange(from, to);
    assertThat(gain).isCloseTo(peakedEnthalpy(to) - peakedEnthalpy(from), withinPercentage(0.02));
    assertThat(table.rise(from, gain)).isCloseTo(to - from, within(1e-9));
  }

  /** Each count is the two ends of one block, and the nodes that halving puts between them. */
  @Test
  void itAsksForNoMoreThanItNeeds() {
    assertThat(lookUps(t -> 1)).isEqualTo(3);
    // The block is 16 K wide, and a chord of h misses a parabola by h²/4. That is 16 tolerances at
    // h = 16, so within one once h is 4.
    assertThat(lookUps(t -> 1 + 4e-5 * pow(t - 296, 2))).isEqualTo(5);
    assertThat(lookUps(t -> t < 300.001 ? 1 : 2)).isEqualTo(4097);
  }

  private static int lookUps(DoubleUnaryOperator specificHeat) {
    List<Double> asked = new ArrayList<>();
    Flows.table(
            t -> {
              asked.add(t);
              return FluidProperties.of(1, 1, 1, specificHeat.applyAsDouble(t));
            })
        .at(301);
    return asked.size();
  }

  @Test
  void aSteepDensityIsTabulatedAsFinelyAsTheRest() {
    IsobarTable table = Flows.table(t -> FluidProperties.of(Math.exp(-t / 10), 1, 1, 1));
    assertThat(table.at(301).specificVolume).isCloseTo(Math.exp(30.1), withinPercentage(0.03));
  }

  @Test
  void theLastBlockMayBeThinnerThanAKelvin() {
    IsobarTable table = new IsobarTable(t -> FluidProperties.of(1, 1, 1, t), 100, 304.5, 300);
    assertThat(table.at(304.3).specificHeat).isCloseTo(304.3, within(1e-9));
  }
}
