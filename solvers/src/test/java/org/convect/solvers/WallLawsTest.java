package org.convect.solvers;

import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.signum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.value;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.convect.correlations.Entry;
import org.convect.correlations.Surface;
import org.convect.correlations.laws.Tries;

/** Laws on the hottest and coldest walls, over every surface and wall condition. */
@AddLifecycleHook(Tries.class)
class WallLawsTest {
  private static final double ROUNDING = 1e-6;

  @Provide
  Arbitrary<Draw> draws() {
    return Draw.any();
  }

  private static Problem problem(Draw draw) {
    Problem problem = draw.problem();
    Random random = draw.random(30);
    // A developed profile comes from heating upstream, so one wall may rightly be colder than the
    // bulk.
    if (problem.geometry() instanceof Annulus annulus
        && annulus.entry() != Entry.DEVELOPED
        && problem.wall().heatFlux().isPresent()) {
      double other = problem.wall().heatFlux().orElseThrow() * Draw.logUniform(random, 0.03, 10);
      problem =
          Problem.of(problem.geometry(), problem.flow(), problem.wall().otherWallHeatFlux(other));
    }
    return problem.geometry() instanceof Conduit && random.nextInt(20) == 0
        ? problem.march()
        : problem;
  }

  @Property(tries = 2000, maxDiscardRatio = 2)
  void noWallIsColderThanTheInletWhileEveryWallHeats(@ForAll("draws") Draw draw) {
    Solution solution = Draw.solved(() -> problem(draw));
    double inlet = solution.problem().flow().temperature();
    for (Result wall :
        List.of(
            Result.SURFACE_TEMPERATURE,
            Result.OTHER_WALL_TEMPERATURE,
            Result.HOTTEST_SURFACE_TEMPERATURE,
            Result.COLDEST_SURFACE_TEMPERATURE)) {
      solution
          .get(wall)
          .ifPresent(
              kelvin ->
                  assertThat(signum(draw.difference()) * (kelvin - inlet))
                      .as(wall.id())
                      .isGreaterThan(-ROUNDING));
    }
  }

  @Property(tries = 2000, maxDiscardRatio = 20)
  void everyLocalValueLiesBetweenColdestAndHottest(@ForAll("draws") Draw draw) {
    Geometry geometry = draw.geometry(1);
    Assume.that(
        geometry instanceof Conduit
            || geometry instanceof Plate
            || draw.surface() == Surface.ROUND_CYLINDER);
    double share = pow(draw.random(31).nextDouble(), 3);
    Solution whole = Draw.solved(() -> problem(draw));
    Solution local = Draw.solved(() -> at(problem(draw), share));
    double hottest = value(local, Result.HOTTEST_SURFACE_TEMPERATURE);
    double coldest = value(local, Result.COLDEST_SURFACE_TEMPERATURE);
    // Between the places that are tried, a smooth extreme is missed by a second-order amount.
    double slack = ROUNDING + 1e-3 * (hottest - coldest);
    assertThat(value(local, Result.LOCAL_SURFACE_TEMPERATURE))
        .isBetween(coldest - slack, hottest + slack);
    if (whole.get(Result.HOTTEST_OUTER_SURFACE_TEMPERATURE).isPresent()) {
      assertThat(value(whole, Result.HOTTEST_OUTER_SURFACE_TEMPERATURE))
          .isGreaterThanOrEqualTo(value(whole, Result.COLDEST_OUTER_SURFACE_TEMPERATURE));
    }
  }

  /** Asks for local values at a share of the stretch that the extremes cover. */
  static Problem at(Problem problem, double share) {
    if (problem.geometry() instanceof Conduit conduit) {
      double start = min(conduit.lengthScale(), conduit.length());
      return problem.position(start + share * (conduit.length() - start));
    }
    if (problem.geometry() instanceof Plate plate) {
      return problem.position(
          plate.unheatedLength()
              + (0.01 + 0.99 * share) * (plate.length() - plate.unheatedLength()));
    }
    return problem.angle(80 * (1 - share));
  }
}
