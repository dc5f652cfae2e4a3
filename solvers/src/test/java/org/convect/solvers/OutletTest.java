package org.convect.solvers;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.value;

import java.util.List;
import org.convect.correlations.Entry;
import org.convect.correlations.internal.Models;
import org.convect.solvers.internal.channel.ChannelBalance;
import org.convect.solvers.internal.channel.March;
import org.convect.solvers.internal.exchanger.ExchangerBalance;
import org.convect.solvers.internal.exchanger.SolvedExchanger;
import org.convect.solvers.internal.state.Outlet;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.junit.jupiter.api.Test;

/**
 * A solved side gives the state in which its stream leaves. The expected values are balances of
 * mass, heat and pressure.
 */
class OutletTest {
  private static SolveContext context(Problem problem) {
    return SolveContext.of(problem.spec(), new Models(CONVECT.correlations()), null, null);
  }

  /**
   * Hagen and Poiseuille's drop is 32 μ V L/D², and 1 kW warms 0.02π kg/s of this liquid by 12.5/π
   * K.
   */
  @Test
  void aPipeGivesItsOutletByEitherMethod() {
    Problem pipe =
        Problem.of(
            Pipe.of(0.1, 50).entry(Entry.DEVELOPED),
            at300(LIQUID).pressure(2e5).velocity(0.01),
            Wall.heatRate(1000));
    for (SolvedChannel solved :
        List.of(
            new ChannelBalance(context(pipe)).solve(), new March(context(pipe.march())).solve())) {
      Outlet outlet = solved.outlet();
      assertThat(outlet.fluid()).isEqualTo(LIQUID);
      assertNear(outlet.massFlow(), 0.02 * PI, 1e-12);
      assertNear(outlet.temperature() - 300, 12.5 / PI, 1e-7);
      assertNear(2e5 - outlet.pressure(), 1.6, 1e-7);
      assertThat(outlet.developedLength()).isEqualTo(50);
    }
  }

  @Test
  void bothSidesOfAnExchangerGiveTheirs() {
    Flow water = at300(LIQUID).temperature(350).pressure(3e5).massFlow(0.5);
    Problem coil =
        Problem.of(
            TubeBank.of(Arrangement.STAGGERED, 0.02, 0.04, 0.04, 4, 10).length(2),
            at300(GAS).massFlow(2),
            Wall.tubeStream(TubeStream.of(water).passes(2)));
    SolvedExchanger solved =
        new ExchangerBalance(context(coil), coil.wall().spec().path().secondStream()).solve();
    Outlet gas = solved.first().outlet();
    Outlet liquid = solved.second().outlet();
    Solution solution = CONVECT.solve(coil);
    assertNear(2 * 1000 * (gas.temperature() - 300), solution.heatRate(), 1e-9);
    assertNear(0.5 * 4000 * (350 - liquid.temperature()), solution.heatRate(), 1e-9);
    assertNear(3e5 - liquid.pressure(), value(solution, Result.TUBE_PRESSURE_DROP), 1e-9);
    assertNear(liquid.massFlow(), 0.5, 1e-12);
    assertThat(gas.developedLength()).isZero();
    assertThat(liquid.developedLength()).isEqualTo(2);
  }
}
