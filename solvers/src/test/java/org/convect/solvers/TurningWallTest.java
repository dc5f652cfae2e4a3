package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Behind a twisted tape the laminar local h has a shallow dip, so the wall turns on its way. */
class TurningWallTest {
  private static final Pipe TAPED = Pipe.of(0.008, 0.4).insert(Insert.twistedTape(0.026, 4e-4));
  private static final Flow OIL = flow("engine-oil", 362).velocity(3);

  @Test
  void theHottestWallLiesShortOfTheOutlet() {
    for (Wall wall : new Wall[] {Wall.heatFlux(250), Wall.ambient(370, 30)}) {
      Solution found = solve(TAPED, OIL, wall);
      double[] local = found.profile().orElseThrow().values(Profile.Column.SURFACE_TEMPERATURE);
      assertThat(value(found, Result.HOTTEST_SURFACE_TEMPERATURE))
          .isGreaterThan(Arrays.stream(local).max().orElseThrow())
          .isCloseTo(Arrays.stream(local).max().orElseThrow(), within(1e-4))
          .isGreaterThan(local[local.length - 1] + 1e-4);
    }
  }
}
