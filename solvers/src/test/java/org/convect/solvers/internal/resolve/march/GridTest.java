package org.convect.solvers.internal.resolve.march;

import static java.lang.Math.cbrt;
import static java.lang.Math.log;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.model.geometry.CrossSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The spacing of the tubes, from Lévêque's thickness worked out in the test. */
class GridTest {
  private static final WallBoundary WARM = WallBoundary.ofTemperature(350);
  private static final Grid GRID = new Grid(0);

  /** Returns p, where the flow up to the edge of tube i grows as i^p. */
  private static double power(double first, double second) {
    return log((first + second) / first) / log(2);
  }

  private static double power(LaminarProblem problem) {
    double[] flows = GRID.massFlows(problem);
    return power(flows[0], flows[1]);
  }

  /** Returns the power that puts 35 % of the tubes in that share of the flow. */
  private static double powerFor(double share) {
    return log(share) / log(0.35);
  }

  @Test
  void eachLevelDoublesTheTubesAndTheSteps() {
    Grid grid = GRID.finer().finer();
    assertThat(grid.tubesPerWall()).isEqualTo(120);
    assertThat(grid.steps()).isEqualTo(64);
    assertThat(grid.progress(16)).isEqualTo(1.0 / 64);
  }

  @Test
  void theTubesCarryTheWholeFlow() {
    assertThat(Arrays.stream(GRID.massFlows(Flows.developed(1, WARM))).sum())
        .isCloseTo(2 * 0.005 * 0.005 / 2, withinPercentage(1e-10));
    double[] annulus =
        GRID.massFlows(Flows.developed(Flows.ANNULUS, 1, WARM, WallBoundary.INSULATED));
    assertThat(annulus).hasSize(60);
    assertThat(Arrays.stream(annulus).sum()).isCloseTo(1e-4 - 0.25e-4, withinPercentage(1e-10));
  }

  /** ρ is 2 and μ is 2e-5; k/cp is the larger at Pr 0.25. */
  @ParameterizedTest
  @CsvSource({"0.005, 2e-5", "0.08, 8e-5"})
  void aPlatesFlowEndsFarOutsideBothLayers(double conductivity, double diffusion) {
    IsobarTable fluid = Flows.table(t -> FluidProperties.of(2, 2e-5, conductivity, 1000));
    LaminarProblem plate =
        new LaminarProblem(
            CrossSection.flatPlate(), fluid, 300, 3, false, 0.2, 0.5, WARM, WallBoundary.INSULATED);
    assertThat(Arrays.stream(GRID.massFlows(plate)).sum())
        .isCloseTo(12 * sqrt(2 * 3 * 0.7 * diffusion), withinPercentage(1e-10));
  }

  @Test
  void thePowerStaysBetween4And12() {
    assertThat(power(Flows.developed(10, WARM))).isCloseTo(4, within(1e-9));
    assertThat(power(Flows.developed(1e-12, WARM))).isCloseTo(12, within(1e-9));
  }

  /** At 3 m/s the developed shear rate is 2400/s, and the layer carries ρ S δ²/2 per width. */
  @ParameterizedTest
  @CsvSource({"true, 1e-4", "false, 1e-6"})
  void aThinThermalLayerHoldsItsShareOfTheTubes(boolean developed, double length) {
    double shearRate = 2400 + (developed ? 0 : 0.332 * 3 * sqrt(3 / (1e-5 * length)));
    double thickness = cbrt(9 * 1e-5 * length / shearRate);
    double share = 0.005 * min(3, shearRate * thickness / 2) * thickness / (3 * 0.005 * 0.005 / 2);
    assertThat(
            power(
                new LaminarProblem(
                    Flows.PIPE,
                    Flows.constant(),
                    300,
                    3,
                    developed,
                    0,
                    length,
                    WARM,
                    WallBoundary.INSULATED)))
        .isCloseTo(powerFor(share), within(1e-9));
  }

  @Test
  void theTubesCrowdAroundAThinCore() {
    CrossSection wire = CrossSection.annulus(2e-4, 0.02);
    double[] flows = GRID.massFlows(Flows.developed(wire, 10, WARM, WallBoundary.INSULATED));
    assertThat(power(flows[0], flows[1])).isCloseTo(powerFor(2e-8 / (1e-4 - 1e-8)), within(1e-9));
    assertThat(power(flows[59], flows[58])).isCloseTo(4, within(1e-9));
  }
}
