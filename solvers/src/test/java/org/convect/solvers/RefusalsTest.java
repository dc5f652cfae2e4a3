package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.assertInvalid;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.solve;

import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.correlations.Entry;
import org.convect.correlations.FrictionLaw;
import org.convect.properties.ConstantFluid;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.junit.jupiter.api.Test;

/** Each refusal names its input, says what is wrong and gives the cure. */
class RefusalsTest {
  private static final Fluid AIR =
      ConstantFluid.of(FluidProperties.of(1, 1.5e-5, 0.025, 1200)).expansion(1.0 / 300);
  private static final Flow FLOW = at300(AIR).velocity(1);
  private static final Flow STILL = FLOW.velocity(0);
  private static final Flow UP = FLOW.direction(FlowDirection.UP);
  private static final Wall WARM = Wall.surfaceTemperature(330);
  private static final Pipe PIPE = Pipe.of(0.01, 1);
  private static final Annulus ANNULUS = Annulus.of(0.02, 0.04, 1);
  private static final Plate LEVEL = Plate.of(1).orientation(Orientation.FACING_UP);
  private static final HeatSink SINK = HeatSink.of(0.15, 0.092, 10, 0.03, 0.002, 200);
  private static final Wall STREAM = Wall.tubeStream(TubeStream.of(FLOW.temperature(350)));
  private static final Wall LAGGED = Wall.innerTemperature(400).insulation(0.1, 1);

  private static void refused(String words, Runnable call) {
    assertThat(refusal(ErrorCode.INVALID_INPUT, call::run)).contains(words);
  }

  private static void refused(String words, Geometry geometry, Flow flow, Wall wall) {
    refused(words, () -> solve(geometry, flow, wall));
  }

  private static void refused(String words, Problem problem) {
    refused(words, () -> CONVECT.solve(problem));
  }

  private static void assertAllows(double min, double max, Runnable call) {
    ConvectException error = catchThrowableOfType(ConvectException.class, call::run);
    assertThat(error.min().orElse(-1)).isCloseTo(min, within(1e-12));
    assertThat(error.max().orElse(-1)).isCloseTo(max, within(1e-12));
  }

  @Test
  void aFlow() {
    refused("velocity is missing", () -> Problem.of(PIPE, at300(AIR), WARM));
    refused("fluid temperature is missing", PIPE, Flow.of(AIR).velocity(1), WARM);
    refused("mass flow is 2 kg/s; give a velocity instead", Sphere.of(1), FLOW.massFlow(2), WARM);
    refused(
        "a tube bank has no answer in still fluid",
        TubeBank.of(Arrangement.ALIGNED, 1, 2, 2, 1, 1),
        STILL,
        WARM);
    refused(
        "no flow and no gravity there is no convection on a cylinder",
        Cylinder.of(1, 1),
        STILL.gravity(0),
        WARM);
  }

  @Test
  void gravity() {
    refused("a plate in still fluid needs", Plate.of(1), STILL, WARM);
    refused("under gravity, a plate needs", Plate.of(1), UP, WARM);
    refused("is up, but the flow along a level plate", LEVEL, UP, WARM);
    refused("needs to know where the wetted face looks", () -> Plate.of(1).tilt(5));
    refused("by an analogy that does not hold", LEVEL.measuredDrag(1), FLOW, WARM);
    refused("is not a circle", Cylinder.of(Cylinder.Shape.SQUARE, 1, 1), STILL, WARM);
    refused("asks for local values", () -> Problem.of(LEVEL, FLOW, WARM).position(0.5));
    refused("resolve leaves out buoyancy", Problem.of(PIPE, UP, WARM).resolve());
    refused(
        "morgan is for natural convection, but gravity does not count",
        Problem.of(Cylinder.of(1, 1), FLOW, WARM).correlation("morgan"));
    refused(
        "does not apply to forced flow on the surface pipe",
        Problem.of(PIPE, FLOW, WARM).correlation("morgan"));
    refused("which is for a level pipe", PIPE, UP, Wall.buried(280, 1, 1));
  }

  @Test
  void aHeatSink() {
    refused(
        "entry is for a forced flow; leave it out of this heat sink",
        SINK.entry(Entry.THERMAL),
        STILL,
        WARM);
    refused("friction is for a forced flow", SINK.friction(FrictionLaw.PETUKHOV), STILL, WARM);
    refused(
        "flow direction is for a forced flow; leave it out of this heat sink",
        SINK,
        STILL.direction(FlowDirection.UP),
        WARM);
    refused("position is for a forced flow", () -> Problem.of(SINK, STILL, WARM).position(0.1));
    refused("is for open fins in a still fluid", SINK, FLOW, WARM.radiation(0.5));
    refused(
        "does not go with a heat sink; give the surface temperature", SINK, FLOW, Wall.heatFlux(1));
  }

  @Test
  void aWall() {
    refused(
        "does not go with no wall condition", () -> Wall.isothermal().otherWallTemperature(300));
    refused(
        "emissivity does not go with linear coefficient", () -> Wall.linear(280, 1).radiation(0.5));
    refused("emissivity does not go with tube fluid", () -> STREAM.radiation(0.5));
    refused("give fouling for the outside of the tubes", ANNULUS, FLOW, STREAM.outerFouling(1e-4));
    refused(
        "is for a plate, round cylinder or sphere; leave it out of this round-jet",
        Jet.round(0.01, 0.05, 0.05),
        FLOW,
        LAGGED);
    refused(
        "is for a plate, round cylinder or sphere",
        Cylinder.of(Cylinder.Shape.SQUARE, 1, 1),
        FLOW,
        LAGGED);
    assertInvalid("fouling", () -> solve(Sphere.of(1), FLOW, Wall.ambient(280, 5).fouling(1e-4)));
    refused(
        "more than the outermost radius of 0.3 m", Pipe.of(0.6, 1), FLOW, Wall.buried(280, 0.3, 1));
    assertThat(solve(Pipe.of(0.6, 1), FLOW, Wall.buried(280, 0.301, 1)).heatRate()).isNegative();
  }

  @Test
  void massTransfer() {
    Problem pipe = Problem.of(PIPE, FLOW, WARM).schmidt(1);
    refused("does not go with method 'march'", pipe.march());
    refused("does not go with natural convection", Problem.of(PIPE, UP, WARM).schmidt(1));
    refused("does not go with fins", Problem.of(SINK, FLOW, WARM).schmidt(1));
    refused("mass diffusivity is -1 m2/s", () -> pipe.massDiffusivity(-1));
    refused("schmidt is -1;", () -> pipe.schmidt(-1));
  }

  @Test
  void aRefusalThatASearchCanUseGivesItsLimits() {
    assertAllows(
        1, 200, () -> solve(TubeBank.of(Arrangement.ALIGNED, 1, 2, 2, 201, 1), FLOW, STREAM));
    assertAllows(0, 0.01, () -> solve(ANNULUS, FLOW, STREAM.shell(0.01, 16)));
    assertAllows(
        0,
        0.015,
        () ->
            TubeBank.of(Arrangement.ALIGNED, 0.02, 0.05, 0.06, 1, 1)
                .fins(TubeFins.annular(0.02, 0.001, 0.003, 200)));
    assertAllows(0.002, -1, () -> TubeFins.plate(0.002, 0.002, 200));
    Flow liquid =
        at300(ModelFluid.liquid().between(Limit.Kind.FREEZING, 290, Limit.Kind.BOILING, 310))
            .velocity(0.01);
    assertAllows(-1, 310, () -> solve(PIPE, liquid, Wall.heatRate(100)));
    assertAllows(290, -1, () -> solve(PIPE, liquid, Wall.heatRate(-100)));
  }

  @Test
  void aResolvedFlowIsLaminarUpToItsLimit() {
    refused(
        "Re is 2346 at the inlet",
        Problem.of(PIPE, FLOW.velocity(2345.6 * 1.5e-3), WARM).resolve());
  }

  /**
   * A backend refuses a vapour below its dew point with a lower limit, and a liquid with an upper.
   */
  private record Refusing(ErrorCode code, double min, double max) implements Fluid {
    @Override
    public String name() {
      return "model";
    }

    @Override
    public String backend() {
      return "formulas";
    }

    @Override
    public Isobar isobar(double pressure, double temperature) {
      throw ConvectException.of(code, "refused").within(min, max);
    }
  }

  @Test
  void onlyASaturatedVapourInALaggedConduitIsPointedToALaggedBody() {
    double none = Double.POSITIVE_INFINITY;
    Flow vapour = at300(new Refusing(ErrorCode.PHASE_CHANGE, 373, none)).velocity(1);
    Wall outside = Wall.ambient(280, 5);
    assertThat(refusal(ErrorCode.PHASE_CHANGE, () -> solve(PIPE, vapour, outside)))
        .startsWith("refused. For the heat loss");
    assertAllows(373, -1, () -> solve(PIPE, vapour, outside));
    assertThatThrownBy(() -> solve(PIPE, vapour, WARM)).hasMessage("refused");
    assertThatThrownBy(() -> solve(Sphere.of(1), vapour, outside)).hasMessage("refused");
    for (Fluid other :
        List.of(
            new Refusing(ErrorCode.PHASE_CHANGE, -none, 280),
            new Refusing(ErrorCode.PROPERTY_RANGE, 373, none))) {
      assertThatThrownBy(() -> solve(PIPE, at300(other).velocity(1), outside))
          .hasMessage("refused");
    }
  }

  @Test
  void aHeatSinkCannotGiveUpMoreThanItsFluidHolds() {
    Flow gas = at300(ModelFluid.of(Phase.GAS, t -> FluidProperties.of(360 / t, 2e-5, 0.025, 1000)));
    refusal(ErrorCode.NO_SOLUTION, () -> solve(SINK, gas.velocity(0), Wall.heatRate(-1e4)));
    assertThat(
            refusal(
                ErrorCode.NO_SOLUTION, () -> solve(SINK, FLOW.velocity(20), Wall.heatRate(-5000))))
        .contains("wall");
  }

  @Test
  void aMarchWhoseFormulaHasNoValueAtAGivenWallSaysSo() {
    refused(
        "gnielinski has no positive",
        Problem.of(PIPE, FLOW, WARM).correlation("gnielinski").march());
  }
}
