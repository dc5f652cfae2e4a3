package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cbrt;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;
import static org.convect.solvers.Fixtures.warning;

import java.util.List;
import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.WarningCode;
import org.convect.properties.ConstantFluid;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.solvers.Profile.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The hottest and coldest places, against the local values that a position gives. */
class ExtremesAlongTest {
  private static final Fluid AIR = ConstantFluid.of(FluidProperties.of(1.25, 2e-5, 0.025, 1000)).expansion(1.0 / 300);

  private static double wallAt(Problem problem, double position) {
    return value(CONVECT.solve(problem.position(position)), Result.LOCAL_SURFACE_TEMPERATURE);
  }

  @Test
  void aLaminarPlateIsColdestAHundredthIntoItsHeatedLength() {
    Problem plate = Problem.of(Plate.of(2).unheatedLength(0.5), at300(GAS).velocity(1), Wall.heatFlux(100));
    assertResult(CONVECT.solve(plate), Result.COLDEST_SURFACE_TEMPERATURE, wallAt(plate, 0.515));
  }

  /** Re is 5e5 at 1 m, where the turbulent h is above the laminar one at 1 % of the plate. */
  @Test
  void aMixedPlateMayBeColdestJustBehindItsTransition() {
    Problem plate = Problem.of(Plate.of(80).transitionReynolds(5e5), at300(GAS).velocity(8), Wall.heatFlux(100));
    assertResult(CONVECT.solve(plate), Result.COLDEST_SURFACE_TEMPERATURE, wallAt(plate, 1 + 1e-8));
  }

  /** The lowest forced h is 2/3 of its mean, the lowest natural one 1/1.2, and h0 is 0.825² k/L. */
  @Test
  void inMixedFlowThePeakJoinsTheLowestOfBothParts() {
    Solution plate = solve(Plate.of(0.5).orientation(Orientation.VERTICAL), at300(AIR).velocity(0.5).direction(FlowDirection.UP), Wall.heatFlux(100));
    double conduction = 0.825 * 0.825 * 0.05;
    double forced = value(plate, Result.FORCED_H) * 2 / 3 - conduction;
    double natural = value(plate, Result.NATURAL_H) / 1.2 - conduction;
    assertResult(plate, Result.PEAK_SURFACE_TEMPERATURE, 300 + 100 / (conduction + cbrt(pow(forced, 3) + pow(natural, 3))));
  }

  @Test
  void aPeakBelowAbsoluteZeroIsRefusedOnAPlateAndLeftOutOnARod() {
    Flow flow = at300(GAS).velocity(1);
    double plateH = solve(Plate.of(1), flow, Wall.heatFlux(1)).h();
    refusal(ErrorCode.NO_SOLUTION, () -> solve(Plate.of(1), flow, Wall.heatFlux(-250 * plateH)));
    Cylinder rod = Cylinder.of(0.05, 1);
    Solution cooled = solve(rod, flow, Wall.heatFlux(-250 * solve(rod, flow, Wall.heatFlux(1)).h()));
    assertResult(cooled, Result.PEAK_SURFACE_TEMPERATURE, 50);
    assertThat(warning(cooled, WarningCode.OUT_OF_RANGE).message()).startsWith("where h is lowest");
  }

  /** At so high a Re the front's formula at 80° is far below the mean, and the peak is held at 0.4. */
  @Test
  void aValueAskedForAtAnAngleCountsAsAnExtreme() {
    Problem rod = Problem.of(Cylinder.of(0.5, 1), at300(GAS).velocity(30), Wall.heatFlux(100));
    Solution atSeparation = CONVECT.solve(rod.angle(80));
    assertThat(value(atSeparation, Result.HOTTEST_SURFACE_TEMPERATURE)).isEqualTo(value(atSeparation, Result.LOCAL_SURFACE_TEMPERATURE)).isGreaterThan(atSeparation.peakSurfaceTemperature());
  }

  @Test
  void aBodyWithLaggingOfNoThicknessHasItsOwnHAsU() {
    Solution bare = solve(Sphere.of(0.1), at300(GAS).velocity(3), Wall.innerTemperature(400).insulation(0, 1));
    assertResult(bare, Result.OVERALL_COEFFICIENT, bare.h());
  }

  static Stream<Problem> conduits() {
    Flow flow = at300(LIQUID).velocity(0.02);
    Annulus annulus = Annulus.of(0.02, 0.04, 8);
    return Stream.of(
        Problem.of(annulus, flow, Wall.heatFlux(300).otherWallHeatFlux(-400)),
        Problem.of(annulus, flow, Wall.heatFlux(-300).otherWallHeatFlux(190)),
        Problem.of(annulus, flow, Wall.heatFlux(50).otherWallHeatFlux(400)),
        Problem.of(Pipe.of(0.02, 8), flow, Wall.overall(350, 30)),
        Problem.of(Pipe.of(0.02, 8), flow, Wall.ambient(250, 30)));
  }

  /** No place of the profile, from one hydraulic diameter on, lies outside the extremes. */
  @ParameterizedTest
  @MethodSource("conduits")
  void aConduitsExtremesBoundItsProfileAndBothMethodsAgree(Problem problem) {
    Solution mean = CONVECT.solve(problem);
    Solution marched = CONVECT.solve(problem.march());
    double[] walls = mean.profile().orElseThrow().values(Column.SURFACE_TEMPERATURE);
    double hottest = value(mean, Result.HOTTEST_SURFACE_TEMPERATURE);
    double coldest = value(mean, Result.COLDEST_SURFACE_TEMPERATURE);
    for (int i = 1; i < walls.length; i++) {
      assertThat(walls[i]).isBetween(coldest - 1e-9, hottest + 1e-9);
    }
    for (Result result : List.of(Result.HOTTEST_SURFACE_TEMPERATURE, Result.COLDEST_SURFACE_TEMPERATURE)) {
      assertThat(value(marched, result)).as(result.id()).isCloseTo(value(mean, result), within(0.02 * (hottest - coldest)));
    }
  }

  @Test
  void aMarchWithInnerFinsReportsTheGivenWallExactly() {
    Pipe finned = Pipe.of(0.02, 2).insert(Insert.fins(0.003, 0.0005, 12).conductivity(16));
    Solution marched = CONVECT.solve(Problem.of(finned, flow("water", 300).velocity(2), Wall.surfaceTemperature(333.3)).march());
    assertThat(List.of(marched.surfaceTemperature(), marched.peakSurfaceTemperature(), value(marched, Result.COLDEST_SURFACE_TEMPERATURE))).containsOnly(333.3);
  }

  @Test
  void aMarchShowsThePressuresThatItWarnsOf() {
    Problem spent = Problem.of(Pipe.of(0.005, 50), at300(LIQUID).velocity(2).pressure(1e5), Wall.isothermal());
    assertThat(CONVECT.solve(spent.march()).profile().orElseThrow().columns()).contains(Column.PRESSURE);
    assertThat(CONVECT.solve(spent).profile().orElseThrow().columns()).doesNotContain(Column.PRESSURE);
  }

  @Test
  void withNoWayOutTheDifferenceStaysWhole() {
    Wall weightless = Wall.crossFlow(flow("air", 280).velocity(0));
    assertResult(solve(Pipe.of(0.02, 1), at300(LIQUID).velocity(1).gravity(0), weightless), Result.LOG_MEAN_TEMPERATURE_DIFFERENCE, -20);
  }

  @Test
  void aBedNarrowerThanAParticleNamesTheLeastArea() {
    ConvectException error = catchThrowableOfType(ConvectException.class, () -> PackedBed.of(0.2, 0.4, 1, 0.01));
    assertThat(error.min()).hasValueCloseTo(0.01 * PI, within(1e-15));
    assertThat(error.max()).isEmpty();
  }
}
