package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.assertInvalid;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.value;
import static org.convect.solvers.Fixtures.warning;

import java.util.List;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Entry;
import org.convect.correlations.Groups;
import org.convect.correlations.Surface;
import org.junit.jupiter.api.Test;

class MassTransferTest {
  /** Re is 1e4. */
  private static final Problem ROD =
      Problem.of(Cylinder.of(0.02, 1), at300(GAS).velocity(8), Wall.isothermal());

  /** Churchill and Bernstein's formula, worked by a separate program. */
  @Test
  void aCylinderByEitherInput() {
    for (Problem problem :
        List.of(
            ROD.schmidt(2.5),
            ROD.massDiffusivity(6.4e-6),
            ROD.schmidt(9).massDiffusivity(6.4e-6))) {
      Solution solution = CONVECT.solve(problem);
      assertResult(solution, Result.SCHMIDT, 2.5);
      assertResult(solution, Result.SHERWOOD, 86.92, 6e-5);
      assertResult(solution, Result.MASS_TRANSFER_COEFFICIENT, 86.92 * 6.4e-6 / 0.02, 6e-5);
    }
    assertThat(CONVECT.solve(ROD).get(Result.SHERWOOD)).isEmpty();
    assertThat(ROD.schmidt(2.5))
        .isNotEqualTo(ROD)
        .isNotEqualTo(ROD.massDiffusivity(2.5))
        .asString()
        .endsWith("schmidt 2.5]");
    assertThat(CONVECT.explain(ROD.schmidt(2.5)).toString())
        .contains("Mass transfer", "2.5^(1/3)", "h_m = Sh D_AB/D");
  }

  @Test
  void neitherTheFluxNorThePropertyFactorCarriesOver() {
    Problem oil =
        Problem.of(
            Pipe.of(0.02, 3).entry(Entry.DEVELOPED),
            flow("engine-oil", 300).velocity(1),
            Wall.heatFlux(2000));
    assertResult(CONVECT.solve(oil.schmidt(1000)), Result.SHERWOOD, 3.66);
  }

  @Test
  void rangesAreCheckedOnSchmidt() {
    Problem plate = Problem.of(Plate.of(1), at300(GAS).velocity(20), Wall.isothermal());
    Warning warning = warning(CONVECT.solve(plate.schmidt(600)), WarningCode.OUT_OF_RANGE);
    assertThat(warning.quantity()).hasValue("schmidt");
    assertThat(warning.value()).hasValue(600);
    assertThat(warning.message()).startsWith("mass transfer");
  }

  @Test
  void aLiquidMetalDiffusesMatterLikeAnyLiquid() {
    Solution sodium =
        CONVECT.solve(
            Problem.of(
                    Pipe.of(0.02, 3).entry(Entry.DEVELOPED),
                    flow("sodium", 600).velocity(2),
                    Wall.isothermal())
                .schmidt(50));
    assertNear(
        value(sodium, Result.SHERWOOD),
        CONVECT
            .correlations()
            .nusselt("gnielinski", Groups.of(Surface.PIPE, sodium.reynolds(), 50))
            .value(),
        1e-12);
  }

  @Test
  void refusesWhatHasNoAnalogy() {
    Pipe pipe = Pipe.of(0.02, 3);
    Problem plain = Problem.of(pipe, at300(GAS).velocity(1), Wall.surfaceTemperature(310));
    assertInvalid("schmidt", () -> CONVECT.solve(plain.schmidt(1).march()));
    assertInvalid("mass diffusivity", () -> CONVECT.solve(plain.resolve().massDiffusivity(1e-5)));
    assertInvalid(
        "schmidt",
        () ->
            CONVECT.solve(
                Problem.of(pipe.insert(Insert.fins(0.002, 0.001, 8)), plain.flow(), plain.wall())
                    .schmidt(1)));
    assertInvalid(
        "schmidt",
        () ->
            CONVECT.solve(
                Problem.of(Cylinder.of(0.02, 1), flow("air", 300).velocity(0), plain.wall())
                    .schmidt(1)));
    assertInvalid("schmidt", () -> plain.schmidt(0));
    assertInvalid("mass diffusivity", () -> plain.massDiffusivity(Double.NaN));
  }
}
