package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.value;

import java.util.Arrays;
import org.convect.correlations.Entry;
import org.convect.properties.ConstantFluid;
import org.convect.properties.FluidProperties;
import org.junit.jupiter.api.Test;

/** The hottest and coldest walls of the laminar equations. */
class ResolvedExtremesTest {
  /** On 10 mm, Re = 1000 and Pr = 1, and q″ D/k is q″ in kelvin. */
  private static final Flow PLAIN =
      at300(ConstantFluid.of(FluidProperties.of(1, 1e-5, 0.01, 1000))).velocity(1);

  private static final Pipe PIPE = Pipe.of(0.01, 0.1).entry(Entry.THERMAL);

  private static Solution resolve(Geometry geometry, Wall wall) {
    return CONVECT.solve(Problem.of(geometry, PLAIN, wall).resolve());
  }

  private static void assertExcess(Solution solution, Result wall, double expected) {
    assertNear(value(solution, wall) - 300, expected, 2e-3);
  }

  /** Graetz's series: the local Nu is 12.538 at x* 0.001, and 6.148 at 0.01. */
  @Test
  void aPipeUnderFluxRunsFromOneDiameterToItsOutlet() {
    Solution heated = resolve(PIPE, Wall.heatFlux(100));
    assertExcess(heated, Result.COLDEST_SURFACE_TEMPERATURE, 100 * (0.004 + 1 / 12.538));
    assertExcess(heated, Result.HOTTEST_SURFACE_TEMPERATURE, 100 * (0.04 + 1 / 6.148));
    Solution stub = resolve(Pipe.of(0.01, 0.005), Wall.heatFlux(-100));
    assertThat(value(stub, Result.HOTTEST_SURFACE_TEMPERATURE))
        .isEqualTo(stub.peakSurfaceTemperature());
  }

  /** By similarity the excess grows as the root of x, so at 1 % of the length it is a tenth. */
  @Test
  void aPlateUnderFluxStartsAtAHundredthOfItsLength() {
    Solution heated = resolve(Plate.of(0.5), Wall.heatFlux(100));
    double peak = heated.peakSurfaceTemperature() - 300;
    assertExcess(heated, Result.HOTTEST_SURFACE_TEMPERATURE, peak);
    assertExcess(heated, Result.COLDEST_SURFACE_TEMPERATURE, peak / 10);
  }

  @Test
  void bothWallsOfAnAnnulusCountIfBothAreHeld() {
    Annulus annulus = Annulus.of(0.01, 0.02, 0.3);
    Wall inner = Wall.surfaceTemperature(350);
    assertExcess(resolve(annulus, inner), Result.COLDEST_SURFACE_TEMPERATURE, 50);
    Solution both = resolve(annulus, inner.otherWallTemperature(290));
    assertExcess(both, Result.HOTTEST_SURFACE_TEMPERATURE, 50);
    assertExcess(both, Result.COLDEST_SURFACE_TEMPERATURE, -10);
  }

  @Test
  void aWallThatTheOtherOpposesTurnsOnItsWay() {
    for (int sign : new int[] {1, -1}) {
      Solution found =
          resolve(
              Annulus.of(0.01, 0.02, 1), Wall.heatFlux(sign * 50).otherWallHeatFlux(-sign * 60));
      double[] wall = found.profile().orElseThrow().values(Profile.Column.SURFACE_TEMPERATURE);
      double turning = Arrays.stream(wall).map(each -> sign * (each - 300)).max().orElseThrow();
      assertThat(sign * (wall[wall.length - 1] - 300)).isLessThan(turning / 2);
      assertExcess(
          found,
          sign > 0 ? Result.HOTTEST_SURFACE_TEMPERATURE : Result.COLDEST_SURFACE_TEMPERATURE,
          sign * turning);
    }
  }

  /** The jacket divides the local difference as the two resistances outside the wall do. */
  @Test
  void theJacketFollowsTheWall() {
    Solution found = resolve(PIPE, Wall.ambient(280, 5).insulation(0.005, 0.05));
    double film = 1 / (5 * 2.0);
    double share = film / (film + 0.005 * Math.log(2) / 0.05);
    assertNear(
        value(found, Result.HOTTEST_OUTER_SURFACE_TEMPERATURE) - 280,
        share * (value(found, Result.HOTTEST_SURFACE_TEMPERATURE) - 280),
        1e-9);
    assertThat(value(found, Result.COLDEST_OUTER_SURFACE_TEMPERATURE))
        .isLessThan(value(found, Result.OUTER_SURFACE_TEMPERATURE));
  }
}
