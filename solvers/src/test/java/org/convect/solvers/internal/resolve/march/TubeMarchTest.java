package org.convect.solvers.internal.resolve.march;

import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.model.geometry.CrossSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One march on one grid, against the Graetz series, conservation and the developed profiles. */
class TubeMarchTest {
  private static final Grid GRID = new Grid(0);

  private static Station end(LaminarProblem problem) {
    List<Station> stations = TubeMarch.stations(problem, GRID);
    assertThat(stations).hasSize(GRID.steps());
    return stations.get(stations.size() - 1);
  }

  /** At x* = 0.01 the series gives a mean Nu of 7.1552, and k/D is 2. */
  @Test
  void theErrorFallsAsTheSquareOfTheGrid() {
    LaminarProblem graetz = Flows.developed(0.1, WallBoundary.ofTemperature(350));
    double coarse = TubeMarch.totals(graetz, GRID).mean().h() / 2 - 7.1552;
    double fine = TubeMarch.totals(graetz, GRID.finer()).mean().h() / 2 - 7.1552;
    assertThat(abs(coarse)).isLessThan(0.05);
    assertThat(coarse / fine).isBetween(3.0, 5.0);
  }

  /** Far downstream u = 2V (1 − s²), Nu = 48/11, and the axis is 3 q″R/4k below the wall. */
  @Test
  void aLongPipeUnderFluxEndsDeveloped() {
    Station end = end(Flows.developed(5, WallBoundary.ofFlux(40)));
    int axis = end.across().length - 1;
    assertThat(end.position()).isEqualTo(5);
    assertThat(end.flux()).isEqualTo(40);
    assertThat(end.bulkTemperature()).isCloseTo(340, within(1e-6));
    assertThat(end.h()).isCloseTo(2 * 48.0 / 11, withinPercentage(1));
    assertThat(end.pressureDrop()).isCloseTo(32, withinPercentage(1));
    assertThat(end.wallTemperature() - end.farTemperature()).isCloseTo(7.5, withinPercentage(1));
    assertThat(end.across()).startsWith(0.005).endsWith(0);
    assertThat(end.velocity()[0]).isZero();
    // The grid's own parabola through its last two tubes.
    double[] r = end.across();
    double[] u = end.velocity();
    assertThat((u[axis] - u[axis - 1]) / (u[axis] - u[axis - 2]))
        .isCloseTo(pow(r[axis - 1] / r[axis - 2], 2), within(1e-9));
    assertThat(u[axis]).isCloseTo(2, withinPercentage(1));
  }

  /** With cp = 700 + T, the enthalpy above the inlet is (850 + T/2)(T − 300). */
  @ParameterizedTest
  @CsvSource({"0, 600", "0.05, 600", "0, 200"})
  void theHeatOfTheWallIsTheEnthalpyOfTheBulk(double resistance, double far) {
    LaminarProblem problem =
        new LaminarProblem(
            Flows.PIPE,
            Flows.varying(),
            300,
            1,
            false,
            0,
            0.3,
            WallBoundary.behind(resistance, far),
            WallBoundary.INSULATED);
    Station end = end(problem);
    double bulk = end.bulkTemperature();
    assertThat(TubeMarch.totals(problem, GRID).heat(problem))
        .isCloseTo(2.5e-5 * (850 + bulk / 2) * (bulk - 300), withinPercentage(0.01));
    assertThat(end.wallTemperature()).isCloseTo(far - end.flux() * resistance, within(1e-9));
    assertThat(end.flux())
        .isCloseTo(end.h() * (end.wallTemperature() - bulk), withinPercentage(1e-9));
  }

  /** By symmetry, two plates at one temperature are twice the half of their gap. */
  @Test
  void twoWallsAtOneTemperatureShareTheHeat() {
    WallBoundary warm = WallBoundary.ofTemperature(350);
    LaminarProblem whole = Flows.developed(CrossSection.plates(0.005, false), 0.5, warm, warm);
    LaminarProblem half =
        Flows.developed(CrossSection.plates(0.005, true), 0.5, warm, WallBoundary.INSULATED);
    MarchTotals both = TubeMarch.totals(whole, GRID);
    MarchTotals one = TubeMarch.totals(half, GRID);
    assertThat(both.wall().meanFlux()).isCloseTo(one.wall().meanFlux(), withinPercentage(0.01));
    assertThat(both.farWall().meanFlux()).isCloseTo(one.wall().meanFlux(), withinPercentage(0.01));
    assertThat(both.farWall().endFlux()).isCloseTo(one.wall().endFlux(), withinPercentage(0.01));
    assertThat(both.decay()).isCloseTo(one.decay(), withinPercentage(0.01));
    assertThat(end(whole).across()[61]).isCloseTo(0.005, within(1e-15));
    assertThat(end(whole).farTemperature()).isEqualTo(350);
  }

  /** A loss that is linear in the wall's temperature is a resistance to a reservoir. */
  @Test
  void aLinearLossActsAsAResistance() {
    Station lossy = end(Flows.developed(0.5, WallBoundary.ofFlux(400, wall -> 8 * (wall - 300))));
    assertThat(lossy.flux())
        .isCloseTo(400 - 8 * (lossy.wallTemperature() - 300), withinPercentage(1e-6));
    assertThat(lossy.wallTemperature())
        .isCloseTo(
            end(Flows.developed(0.5, WallBoundary.behind(0.125, 350))).wallTemperature(),
            within(0.1));
  }

  /** Blasius: Cf Re^½ is 1.3282 in the mean, and 0.66411 at the end; here Re is 1e5. */
  @Test
  void aPlatesDragIncludesItsUnheatedLength() {
    LaminarProblem plate =
        new LaminarProblem(
            CrossSection.flatPlate(),
            Flows.constant(),
            300,
            1,
            false,
            0.4,
            0.6,
            WallBoundary.ofFlux(10),
            WallBoundary.INSULATED);
    MarchTotals totals = TubeMarch.totals(plate, GRID);
    assertThat(totals.wallForce() * sqrt(1e5)).isCloseTo(1.3282, withinPercentage(1));
    assertThat(totals.endShear() * sqrt(1e5)).isCloseTo(0.66411, withinPercentage(1));
    assertThat(totals.pressureDrop()).isCloseTo(0, within(0.0));
    Station end = end(plate);
    assertThat(end.position()).isEqualTo(1);
    assertThat(end.velocity()[31]).isEqualTo(end.velocity()[30]).isCloseTo(1, within(1e-3));
  }

  @Test
  void aFlowThatCannotBeSolvedSaysWhere() {
    LaminarProblem broken =
        Flows.developed(5, WallBoundary.ofFlux(40, wall -> wall > 320 ? Double.NaN : 0));
    assertThatThrownBy(() -> TubeMarch.totals(broken, GRID))
        .hasMessageMatching(".*could not be solved past [12]\\.\\d\\d m, .*");
  }

  /** cp has a sharp peak at 320 K, whose integral is an arctangent. */
  @Test
  void energyIsConservedThroughAPeakOfTheSpecificHeat() {
    IsobarTable steep =
        Flows.table(
            t -> FluidProperties.of(2, 2e-5, 0.02, 1000 + 2e4 / (1 + pow((t - 320) / 2, 2))));
    LaminarProblem problem =
        new LaminarProblem(
            Flows.PIPE,
            steep,
            300,
            1,
            true,
            0,
            1,
            WallBoundary.ofFlux(600),
            WallBoundary.INSULATED);
    double bulk = end(problem).bulkTemperature();
    double gain = 1000 * (bulk - 300) + 4e4 * (Math.atan((bulk - 320) / 2) + Math.atan(10));
    assertThat(2.5e-5 * gain).isCloseTo(600 * 0.005, withinPercentage(0.02));
  }

  /** With no drive, θ is the answer to a unit one, and no temperature changes. */
  @Test
  void withNoHeatTheCoefficientIsItsLimit() {
    Station idle = end(Flows.developed(0.3, WallBoundary.INSULATED));
    assertThat(idle.temperature()).containsOnly(300);
    assertThat(idle.shape())
        .containsExactly(end(Flows.developed(0.3, WallBoundary.ofFlux(1))).shape(), within(1e-9));
  }

  @Test
  void theTotalsAgreeWithTheLastStation() {
    LaminarProblem problem = Flows.developed(5, WallBoundary.ofFlux(40));
    MarchTotals totals = TubeMarch.totals(problem, GRID);
    assertThat(totals.end().h()).isEqualTo(end(problem).h());
  }

  @Test
  void theFlowMayFailOnTheUnheatedLength() {
    LaminarProblem plate =
        new LaminarProblem(
            CrossSection.flatPlate(),
            Flows.constant(),
            300,
            Double.NaN,
            false,
            4096,
            1,
            WallBoundary.INSULATED,
            WallBoundary.INSULATED);
    assertThatThrownBy(() -> TubeMarch.totals(plate, GRID)).hasMessageContaining("past 1 m");
  }
}
