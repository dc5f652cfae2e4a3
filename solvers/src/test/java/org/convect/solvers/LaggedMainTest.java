package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;
import static org.convect.solvers.Fixtures.warning;

import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.junit.jupiter.api.Test;

/** A long, insulated main, whose wall is hardly colder than its water. */
class LaggedMainTest {
  private static final Pipe MAIN = Pipe.of(0.1, 2000);
  private static final Flow WATER = flow("water", 358);
  private static final Wall LAGGED = Wall.ambient(280, 10).insulation(0.05, 0.03);

  @Test
  void frictionIsJudgedAgainstTheHeatLoss() {
    assertThat(solve(MAIN, WATER.velocity(0.8), LAGGED).warnings()).isEmpty();
    Solution fast = solve(MAIN, WATER.velocity(2), LAGGED);
    Warning warning = warning(fast, WarningCode.VISCOUS_HEATING);
    assertThat(warning.message()).contains("over the heat rate");
    assertNear(
        warning.value().orElseThrow(), -value(fast, Result.PUMP_POWER) / fast.heatRate(), 1e-9);
  }

  @Test
  void theWorkingOfAMarchShowsTheOuterFilm() {
    assertThat(CONVECT.explain(Problem.of(MAIN, WATER.velocity(1), LAGGED).march()).toString())
        .contains("R = 1/(10 × 2) = 0.05 m2 K/W");
  }
}
