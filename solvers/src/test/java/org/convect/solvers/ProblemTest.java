package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.assertInvalid;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.solve;

import org.convect.base.ErrorCode;
import org.junit.jupiter.api.Test;

/** Inputs that do not go together are refused by name, never ignored. */
class ProblemTest {
  private static final Flow FLOW = at300(GAS).velocity(5);
  private static final Solid COPPER = Solid.of(8933, 385, 400);
  private static final Geometry PIPE = Pipe.of(0.1, 2);
  private static final Geometry BANK = TubeBank.of(Arrangement.ALIGNED, 0.02, 0.04, 0.04, 5, 5);

  @Test
  void aFlowNeedsATemperatureAndARate() {
    assertInvalid("velocity", () -> solve(Sphere.of(1), at300(GAS), Wall.isothermal()));
    assertInvalid(
        "fluid temperature", () -> solve(PIPE, Flow.of(GAS).velocity(1), Wall.isothermal()));
    assertInvalid("mass flow", () -> solve(Plate.of(1), at300(GAS).massFlow(1), Wall.isothermal()));
    assertThat(
            refusal(
                ErrorCode.INVALID_INPUT,
                () -> Problem.of(PIPE, at300(GAS).velocity(0), Wall.isothermal())))
        .contains("natural convection");
  }

  @Test
  void wallsThatDoNotSuitTheGeometry() {
    assertInvalid("emissivity", () -> Problem.of(PIPE, FLOW, Wall.heatFlux(1).radiation(0.5)));
    assertInvalid(
        "initial temperature", () -> Problem.of(PIPE, FLOW, Wall.transientFor(COPPER, 350, 1)));
    assertInvalid("ambient velocity", () -> Problem.of(BANK, FLOW, Wall.crossFlow(FLOW)));
    assertInvalid(
        "outer surface temperature",
        () -> Problem.of(BANK, FLOW, Wall.outerSurfaceTemperature(350)));
    assertInvalid(
        "wall thickness", () -> Problem.of(Sphere.of(1), FLOW, Wall.ambient(350, 5).shell(0.1, 1)));
    assertInvalid(
        "insulation thickness",
        () -> Problem.of(BANK, FLOW, Wall.ambient(350, 5).insulation(0.1, 1)));
    assertInvalid(
        "other wall heat flux",
        () -> Problem.of(PIPE, FLOW, Wall.heatFlux(1).otherWallHeatFlux(1)));
  }

  @Test
  void additionsThatDoNotSuitTheWall() {
    assertInvalid("emissivity", () -> Wall.isothermal().radiation(0.5));
    assertInvalid("emissivity", () -> Wall.overall(350, 5).radiation(0.5));
    assertInvalid("emissivity", () -> Wall.heatFlux(1).radiation(1.1));
    assertInvalid("wall thickness", () -> Wall.overall(350, 5).shell(0.1, 1));
    assertInvalid("insulation conductivity", () -> Wall.ambient(350, 5).insulation(0.1, 0));
    assertInvalid("other wall heat flux", () -> Wall.isothermal().otherWallHeatFlux(1));
    assertThat(refusal(ErrorCode.INVALID_INPUT, () -> Wall.heatRate(1).shell(0.1, 1)))
        .contains("with heat rate");
    assertThat(refusal(ErrorCode.INVALID_INPUT, () -> Wall.heatFlux(1).shell(0.1, 1)))
        .contains("with heat flux");
    assertThat(solve(PIPE, FLOW, Wall.isothermal().radiation(0)).h()).isPositive();
  }

  @Test
  void placesOffTheSurface() {
    Problem plate = Problem.of(Plate.of(2).unheatedLength(0.5), FLOW, Wall.isothermal());
    assertThat(refusal(ErrorCode.INVALID_INPUT, () -> plate.position(0.5)))
        .contains("beyond 0.5 m and up to 2 m");
    assertInvalid("position", () -> plate.position(2.001));
    assertInvalid("angle", () -> plate.angle(10));
    assertInvalid("method", plate::march);
    assertInvalid("position", () -> Problem.of(PIPE, FLOW, Wall.isothermal()).position(0));
    assertInvalid("position", () -> Problem.of(BANK, FLOW, Wall.isothermal()).position(0.01));
    assertInvalid("angle", () -> Problem.of(Cylinder.of(1, 1), FLOW, Wall.isothermal()).angle(81));
  }

  @Test
  void aTransientNeedsAVolume() {
    Wall cooling = Wall.transientFor(COPPER, 350, 1);
    assertInvalid("thickness", () -> solve(Plate.of(1), FLOW, cooling));
    assertInvalid("initial temperature", () -> solve(Jet.round(0.01, 0.05, 0.05), FLOW, cooling));
    assertInvalid(
        "initial temperature",
        () -> solve(Cylinder.of(Cylinder.Shape.STRIP, 0.1, 1), FLOW, cooling));
  }

  @Test
  void aCorrelationIsChosenById() {
    Problem cylinder = Problem.of(Cylinder.of(0.02, 1), FLOW, Wall.isothermal());
    assertThat(CONVECT.solve(cylinder.correlation("hilpert")).correlation().id())
        .isEqualTo("hilpert");
    assertThat(
            CONVECT.solve(cylinder.correlation("hilpert").correlation("auto")).correlation().id())
        .isEqualTo("churchill-bernstein");
    assertInvalid("correlation", () -> CONVECT.solve(cylinder.correlation("gnielinski")));
    assertThat(CONVECT.correlationsFor(cylinder))
        .extracting(correlation -> correlation.description().id())
        .contains("hilpert", "zukauskas", "churchill-bernstein")
        .doesNotContain("whitaker");
  }
}
