package org.convect.solvers;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.assertInvalid;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.solve;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.convect.base.ErrorCode;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Buoyancy;
import org.convect.correlations.internal.Models;
import org.convect.properties.ConstantFluid;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.check.PhaseCheck;
import org.convect.solvers.internal.state.BodyPoint;
import org.convect.solvers.internal.state.ChannelPoint;
import org.convect.solvers.internal.state.FilmModel;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SinglePhaseFluid;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOtherWall;
import org.convect.solvers.internal.state.SolvedTransient;
import org.junit.jupiter.api.Test;

/** The checks and guards on states that are made up here, so that each of them acts alone. */
class SolvedStateTest {
  private static final Fluid WATERY =
      ModelFluid.liquid().between(Limit.Kind.FREEZING, 270, Limit.Kind.BOILING, 370);

  private static SolveContext context(Problem problem) {
    return SolveContext.of(problem.spec(), new Models(CONVECT.correlations()), null, null);
  }

  private static SolveContext context(Geometry geometry) {
    return context(Problem.of(geometry, at300(WATERY).velocity(1), Wall.heatFlux(1)));
  }

  private static SolvedBody body(double wall, double peak) {
    SolveContext context = context(Sphere.of(0.1));
    return new SolvedBody(
        context, context.film().at(300, 310, true).closed(wall, 1, false), 1, 1, peak);
  }

  private static SolvedChannel channel(double wall, double peak) {
    SolveContext context =
        context(
            Problem.of(Annulus.of(0.1, 0.2, 1), at300(WATERY).velocity(1), Wall.heatFlux(1))
                .position(0.5));
    return new SolvedChannel(context, context.film().at(300, wall, true), 1, 1, 1, peak);
  }

  private static void assertBoilsAt380(SolvedBody solved) {
    new PhaseCheck().check(solved, solved.context().log());
    assertThat(solved.context().log().warnings())
        .extracting(Warning::value)
        .containsExactly(OptionalDouble.of(380));
  }

  private static void assertBoilsAt380(SolvedChannel solved) {
    new PhaseCheck().check(solved, solved.context().log());
    assertThat(solved.context().log().warnings())
        .extracting(Warning::value)
        .containsExactly(OptionalDouble.of(380));
  }

  @Test
  void eachWallOfABodyCountsForThePhase() {
    assertBoilsAt380(body(310, 380));
    assertBoilsAt380(body(380, 310));
    SolvedBody asked = body(310, 310);
    asked.setPoint(new BodyPoint(1, 1, 380, 1));
    assertBoilsAt380(asked);
  }

  @Test
  void eachWallOfAChannelCountsForThePhase() {
    assertBoilsAt380(channel(380, 310));
    SolvedChannel annulus = channel(310, 310);
    annulus.setOtherWall(new SolvedOtherWall(380, 380, null));
    assertBoilsAt380(annulus);
    SolvedChannel asked = channel(310, 310);
    asked.setPoints(fraction -> new ChannelPoint(300, 380, 1, 1, 1, 1, 1, 1));
    assertBoilsAt380(asked);
    assertThat(asked.points().tubeTemperatureAt(0.5)).isNaN();
  }

  @Test
  void noWallOrBulkOfAnAnswerIsAtAbsoluteZero() {
    for (Runnable frozen :
        List.<Runnable>of(
            () -> body(310, 0),
            () -> body(0, 310),
            () -> channel(310, 0),
            () -> body(310, 310).setPoint(new BodyPoint(1, 1, 0, 1)),
            () -> channel(310, 310).setOtherWall(new SolvedOtherWall(310, 0, null)),
            () ->
                channel(310, 310).setPoints(fraction -> new ChannelPoint(300, 0, 1, 1, 1, 1, 1, 1)),
            () ->
                PhaseLimits.requireBulk(new SinglePhaseFluid(at300(GAS).spec()), 0, limit -> 1))) {
      assertThat(refusal(ErrorCode.NO_SOLUTION, frozen::run)).contains("absolute zero");
    }
    assertThat(body(0.5, 0.5).peak()).isEqualTo(0.5);
  }

  @Test
  void expansionAndRichardsonNeedADifference() {
    assertThat(channel(300, 300).expansion()).isNaN();
    assertThat(channel(301, 301).expansion()).isEqualTo(0.002);
    assertNear(body(301, 301).richardson(), 9.80665 * 0.002 * 0.1, 1e-12);
    assertThat(body(300, 300).richardson()).isNaN();
    assertThat(body(300, 300).overall()).isNaN();
  }

  @Test
  void aStepAtTheOtherWallWarnsToo() {
    SolvedChannel annulus = channel(310, 310);
    annulus.setOtherWall(new SolvedOtherWall(310, 310, annulus.film().closed(310, 1, true)));
    Checks.run(annulus);
    assertThat(annulus.context().log().warnings())
        .anyMatch(each -> each.code() == WarningCode.REGIME_EDGE);
  }

  /** Ra 1e7 lies between the two walls, and so does McAdams's step; the forced part has none. */
  @Test
  void aStepOfTheNaturalPartChangesTheBand() {
    Fluid air = ConstantFluid.of(FluidProperties.of(1, 1.5e-5, 0.025, 1200)).expansion(1.0 / 300);
    Problem plate =
        Problem.of(
            Plate.of(1).orientation(Orientation.FACING_UP),
            at300(air).velocity(1),
            Wall.isothermal());
    FilmModel film =
        SolveContext.of(
                plate.spec(),
                new Models(CONVECT.correlations()),
                CONVECT.correlations().get("mcadams"),
                null)
            .film();
    assertThat(film.at(300, 301, true).band())
        .isEqualTo(film.at(300, 305, true).band())
        .isNotEqualTo(film.at(300, 310, true).band());
  }

  /** A table that gives no expansion coefficient. */
  private record Tabled(DoubleUnaryOperator density) implements Fluid, Isobar {
    @Override
    public String name() {
      return "table";
    }

    @Override
    public String backend() {
      return "formulas";
    }

    @Override
    public Isobar isobar(double pressure, double temperature) {
      return this;
    }

    @Override
    public Phase phase() {
      return Phase.LIQUID;
    }

    @Override
    public Limit lower() {
      return WATERY.isobar(1, 300).lower();
    }

    @Override
    public Limit upper() {
      return WATERY.isobar(1, 300).upper();
    }

    @Override
    public FluidProperties at(double kelvin) {
      return FluidProperties.of(density.applyAsDouble(kelvin), 1e-3, 0.5, 4000);
    }
  }

  @Test
  void gravityNeedsADensityThatChangesWithinAKelvinOfTheInlet() {
    Function<DoubleUnaryOperator, Solution> still =
        density ->
            solve(
                Cylinder.of(0.05, 1),
                at300(new Tabled(density)).velocity(0),
                Wall.surfaceTemperature(330));
    assertInvalid("expansion", () -> still.apply(t -> abs(t - 300) < 1.5 ? 800 : 1100 - t));
    assertThat(still.apply(t -> 800 - max(0, t - 300.5)).h()).isPositive();
    // This density does not change between the fluid and the wall, so nothing rises.
    assertThat(still.apply(t -> 800 + max(0, 299.5 - t)).h()).isZero();
  }

  @Test
  void aChannelHasLocalValuesOnlyOnceTheyAreSet() {
    assertThat(channel(310, 310).hasPoints()).isFalse();
  }

  /** Re is 5e5 at 0.625 m/s. */
  @Test
  void aStepOfTheForcedPartChangesTheBand() {
    assertThat(
            Stream.of(0.5, 0.6, 1.0)
                .map(
                    velocity ->
                        context(
                                Problem.of(
                                    Plate.of(1),
                                    at300(WATERY).velocity(velocity),
                                    Wall.isothermal()))
                            .film()
                            .at(300, 310, true)
                            .band())
                .distinct())
        .hasSize(2);
  }

  @Test
  void aGravityOfZeroLeavesNothingOut() {
    Flow flow = at300(WATERY).velocity(1);
    assertThat(context(Problem.of(Sphere.of(1), flow, Wall.isothermal())).leavesOutGravity())
        .isTrue();
    assertThat(
            context(Problem.of(Sphere.of(1), flow.gravity(0), Wall.isothermal()))
                .leavesOutGravity())
        .isFalse();
  }

  /** With no difference yet, a wall that is to be heated counts as lifting the fluid. */
  @Test
  void buoyancyInAPipeStartsInTheDirectionOfTheHeat() {
    FilmModel film =
        context(
                Problem.of(
                    Pipe.of(0.1, 1),
                    at300(WATERY).velocity(1).direction(FlowDirection.UP),
                    Wall.isothermal()))
            .film();
    assertThat(film.at(300, 300, true).groups().buoyancy()).isEqualTo(Buoyancy.ASSISTING);
    assertThat(film.at(300, 300, false).groups().buoyancy()).isEqualTo(Buoyancy.OPPOSING);
  }

  @Test
  void aTransientMayNotEndAtAbsoluteZero() {
    SolvedBody start = body(310, 310);
    SolvedTransient course =
        new SolvedTransient(1, 1, start.film().closed(0, 1, false), start.film(), 0, 0);
    refusal(ErrorCode.NO_SOLUTION, () -> start.setCourse(course));
  }
}
