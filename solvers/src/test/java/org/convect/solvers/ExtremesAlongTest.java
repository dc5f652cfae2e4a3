package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cbrt;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.min;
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

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.WarningCode;
import org.convect.correlations.Correlation;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.properties.ConstantFluid;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Phase;
import org.convect.solvers.Profile.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The hottest and coldest places, against the local values that a position gives. */
class ExtremesAlongTest {
  private static final Fluid AIR =
      ConstantFluid.of(FluidProperties.of(1.25, 2e-5, 0.025, 1000)).expansion(1.0 / 300);

  private static double wallAt(Problem problem, double position) {
    return value(CONVECT.solve(problem.position(position)), Result.LOCAL_SURFACE_TEMPERATURE);
  }

  @Test
  void aLaminarPlateIsColdestAHundredthIntoItsHeatedLength() {
    Problem plate =
        Problem.of(Plate.of(2).unheatedLength(0.5), at300(GAS).velocity(1), Wall.heatFlux(100));
    assertResult(CONVECT.solve(plate), Result.COLDEST_SURFACE_TEMPERATURE, wallAt(plate, 0.515));
  }

  /** Re is 5e5 at 1 m, where the turbulent h is above the laminar one at 1 % of the plate. */
  @Test
  void aMixedPlateMayBeColdestJustBehindItsTransition() {
    Problem plate =
        Problem.of(
            Plate.of(80).transitionReynolds(5e5), at300(GAS).velocity(8), Wall.heatFlux(100));
    assertResult(CONVECT.solve(plate), Result.COLDEST_SURFACE_TEMPERATURE, wallAt(plate, 1 + 1e-8));
  }

  /** The lowest forced h is 2/3 of its mean, the lowest natural one 1/1.2, and h0 is 0.825² k/L. */
  @Test
  void inMixedFlowThePeakJoinsTheLowestOfBothParts() {
    Solution plate =
        solve(
            Plate.of(0.5).orientation(Orientation.VERTICAL),
            at300(AIR).velocity(0.5).direction(FlowDirection.UP),
            Wall.heatFlux(100));
    double conduction = 0.825 * 0.825 * 0.05;
    double forced = value(plate, Result.FORCED_H) * 2 / 3 - conduction;
    double natural = value(plate, Result.NATURAL_H) / 1.2 - conduction;
    assertResult(
        plate,
        Result.PEAK_SURFACE_TEMPERATURE,
        300 + 100 / (conduction + cbrt(pow(forced, 3) + pow(natural, 3))));
  }

  @Test
  void aPeakBelowAbsoluteZeroIsRefusedOnAPlateAndLeftOutOnARod() {
    Flow flow = at300(GAS).velocity(1);
    double plateH = solve(Plate.of(1), flow, Wall.heatFlux(1)).h();
    refusal(ErrorCode.NO_SOLUTION, () -> solve(Plate.of(1), flow, Wall.heatFlux(-250 * plateH)));
    Cylinder rod = Cylinder.of(0.05, 1);
    Solution cooled =
        solve(rod, flow, Wall.heatFlux(-250 * solve(rod, flow, Wall.heatFlux(1)).h()));
    assertResult(cooled, Result.PEAK_SURFACE_TEMPERATURE, 50);
    assertThat(warning(cooled, WarningCode.OUT_OF_RANGE).message()).startsWith("where h is lowest");
  }

  /**
   * At so high a Re the front's formula at 80° is far below the mean, and the peak is held at 0.4.
   */
  @Test
  void aValueAskedForAtAnAngleCountsAsAnExtreme() {
    Problem rod = Problem.of(Cylinder.of(0.5, 1), at300(GAS).velocity(30), Wall.heatFlux(100));
    Solution atSeparation = CONVECT.solve(rod.angle(80));
    assertThat(value(atSeparation, Result.HOTTEST_SURFACE_TEMPERATURE))
        .isEqualTo(value(atSeparation, Result.LOCAL_SURFACE_TEMPERATURE))
        .isGreaterThan(atSeparation.peakSurfaceTemperature());
  }

  @Test
  void aBodyWithLaggingOfNoThicknessHasItsOwnHAsU() {
    Solution bare =
        solve(Sphere.of(0.1), at300(GAS).velocity(3), Wall.innerTemperature(400).insulation(0, 1));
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
    for (Result result :
        List.of(Result.HOTTEST_SURFACE_TEMPERATURE, Result.COLDEST_SURFACE_TEMPERATURE)) {
      assertThat(value(marched, result))
          .as(result.id())
          .isCloseTo(value(mean, result), within(0.02 * (hottest - coldest)));
    }
  }

  @Test
  void aMarchWithInnerFinsReportsTheGivenWallExactly() {
    Pipe finned = Pipe.of(0.02, 2).insert(Insert.fins(0.003, 0.0005, 12).conductivity(16));
    Solution marched =
        CONVECT.solve(
            Problem.of(finned, flow("water", 300).velocity(2), Wall.surfaceTemperature(333.3))
                .march());
    assertThat(
            List.of(
                marched.surfaceTemperature(),
                marched.peakSurfaceTemperature(),
                value(marched, Result.COLDEST_SURFACE_TEMPERATURE)))
        .containsOnly(333.3);
  }

  @Test
  void aMarchShowsThePressuresThatItWarnsOf() {
    Problem spent =
        Problem.of(Pipe.of(0.005, 50), at300(LIQUID).velocity(2).pressure(1e5), Wall.isothermal());
    assertThat(CONVECT.solve(spent.march()).profile().orElseThrow().columns())
        .contains(Column.PRESSURE);
    assertThat(CONVECT.solve(spent).profile().orElseThrow().columns())
        .doesNotContain(Column.PRESSURE);
  }

  @Test
  void withNoWayOutTheDifferenceStaysWhole() {
    Wall weightless = Wall.crossFlow(flow("air", 280).velocity(0));
    assertResult(
        solve(Pipe.of(0.02, 1), at300(LIQUID).velocity(1).gravity(0), weightless),
        Result.LOG_MEAN_TEMPERATURE_DIFFERENCE,
        -20);
  }

  @Test
  void aBedNarrowerThanAParticleNamesTheLeastArea() {
    ConvectException error =
        catchThrowableOfType(ConvectException.class, () -> PackedBed.of(0.2, 0.4, 1, 0.01));
    assertThat(error.min()).hasValueCloseTo(0.01 * PI, within(1e-15));
    assertThat(error.max()).isEmpty();
  }

  /**
   * A wall that is barely heated beside one that is cooled is farthest from the inlet at the
   * outlet.
   */
  @ParameterizedTest
  @CsvSource({"50, -400", "-50, 400", "300, -160"})
  void underOpposingFluxesThePeakIsTheFarthestPlaceOfTheProfile(double flux, double otherFlux) {
    Solution annulus =
        solve(
            Annulus.of(0.02, 0.04, 30),
            at300(LIQUID).velocity(0.02),
            Wall.heatFlux(flux).otherWallHeatFlux(otherFlux));
    double farthest =
        Arrays.stream(annulus.profile().orElseThrow().values(Column.SURFACE_TEMPERATURE))
            .boxed()
            .max(Comparator.comparing(wall -> abs(wall - 300)))
            .orElseThrow();
    assertResult(annulus, Result.PEAK_SURFACE_TEMPERATURE, farthest);
  }

  /** Its mean Nu is 20 + (L/D)²/300, so its local one is 20 + (x/D)²/100: h rises all the way. */
  private record Rising(Description description) implements Correlation {
    @Override
    public double nusselt(Groups groups) {
      return 20 + pow(groups.get(Ratio.LENGTH_RATIO), 2) / 300;
    }
  }

  /** The bulk warms as h rises, so the wall is coldest on the way, not at either end. */
  @Test
  void aChannelOfOnesOwnIsSearchedAlongItsWholeLength() {
    Description rising =
        Description.builder("rising")
            .surfaces(Surface.CUSTOM_CHANNEL)
            .formula("Nu = 20 + (L/D)^2/300")
            .reference(Reference.FLUID)
            .build();
    CustomChannel channel = CustomChannel.of(1e-3, 0.4, 0.005, 1, new Rising(rising));
    for (Wall wall : List.of(Wall.heatFlux(1e4), Wall.ambient(350, 500))) {
      Problem problem = Problem.of(channel, at300(LIQUID).massFlow(0.5), wall);
      Solution mean = CONVECT.solve(problem);
      double[] walls = mean.profile().orElseThrow().values(Column.SURFACE_TEMPERATURE);
      double coldest = Arrays.stream(walls).min().orElseThrow();
      assertThat(coldest).isLessThan(min(walls[0], walls[walls.length - 1]) - 0.1);
      assertThat(value(mean, Result.COLDEST_SURFACE_TEMPERATURE)).isCloseTo(coldest, within(1e-3));
    }
  }

  /**
   * The oil thins as it warms, so its flow turns turbulent on the way, and the walls turn there.
   */
  @Test
  void aMarchClosesInOnTheTurnOfItsOutermostSurface() {
    Flow thinning =
        at300(
                ModelFluid.of(
                    Phase.LIQUID,
                    t -> FluidProperties.of(800, 1e-3 * exp((300 - t) / 30), 0.5, 4000)))
            .velocity(0.1);
    Problem problem =
        Problem.of(Pipe.of(0.02, 30), thinning, Wall.ambient(400, 50).shell(0.001, 1)).march();
    Solution marched = CONVECT.solve(problem);
    // The wall's layer and the outer film share the way to the ambient in a fixed ratio.
    double film = 1 / (50 * 0.022);
    double share = film / (film + log(1.1) / 2);
    assertResult(
        marched,
        Result.HOTTEST_OUTER_SURFACE_TEMPERATURE,
        400 - share * (400 - value(marched, Result.HOTTEST_SURFACE_TEMPERATURE)),
        1e-9);
    assertResult(
        marched,
        Result.COLDEST_OUTER_SURFACE_TEMPERATURE,
        400 - share * (400 - value(marched, Result.COLDEST_SURFACE_TEMPERATURE)),
        1e-9);
  }

  @Test
  void aChannelsProfileStartsNearItsInlet() {
    Solution pipe = solve(Pipe.of(0.02, 5), at300(LIQUID).velocity(1), Wall.heatFlux(100));
    assertThat(pipe.profile().orElseThrow().values(Column.POSITION)).hasSize(53).startsWith(0.01);
    assertThat(pipe.iterations()).isPositive();
  }
}
