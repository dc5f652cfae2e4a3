package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.flow;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.convect.correlations.laws.Tries;

/** Laws of the analogy between heat and mass transfer. */
@AddLifecycleHook(Tries.class)
class MassTransferLawsTest {
  @Provide
  Arbitrary<Draw> draws() {
    return Draw.any().filter(draw -> !draw.geometry(1).spec().hasFins());
  }

  @Property(tries = 1000, maxDiscardRatio = 2)
  void sherwoodIsNusseltWhereSchmidtIsPrandtl(@ForAll("draws") Draw draw) {
    Geometry geometry = draw.geometry(1);
    Flow flow = Draw.moving(draw.constant(1), geometry, draw.reynolds());
    Solution heat =
        Draw.solved(
            () ->
                draw.withAnyCorrelation(
                    draw.correlated(
                        Problem.of(
                            geometry, flow, Wall.surfaceTemperature(1000 + draw.difference())))));
    Solution both = CONVECT.solve(heat.problem().schmidt(heat.prandtl()));
    assertResult(both, Result.SHERWOOD, heat.nusselt(), 1e-12);
    assertThat(codes(both)).isEqualTo(codes(heat));
  }

  @Property(tries = 500, maxDiscardRatio = 2)
  void noOtherResultChanges(@ForAll("draws") Draw draw) {
    Solution heat = Draw.solved(draw::problem);
    assertThat(
            Draw.solved(() -> heat.problem().schmidt(Draw.logUniform(draw.random(8), 0.5, 2000)))
                .results())
        .containsAllEntriesOf(heat.results());
  }
}
