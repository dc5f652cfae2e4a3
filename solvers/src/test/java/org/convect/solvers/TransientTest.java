package org.convect.solvers;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.SIGMA;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.fixedNusselt;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.integral;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.root;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.warning;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.convect.base.ErrorCode;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Correlation;
import org.convect.correlations.PowerLaw;
import org.convect.correlations.Reference;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.solvers.Profile.Column;
import org.junit.jupiter.api.Test;

/** Expected values are exact solutions of the lumped balance, or its quadrature by Simpson. */
class TransientTest {
  private static final Solid METAL = Solid.of(8000, 500, 50);
  private static final Flow WIND = at300(GAS).velocity(8);

  /** With Nu 60: h = 50 W/(m² K), V/A = 5 mm, and so τ = 400 s. */
  private static Solution ball(Wall wall) {
    return solve(Sphere.of(0.03), WIND, wall, fixedNusselt(60));
  }

  @Test
  void aConstantCoefficientDecaysExponentially() {
    Solution cooled = ball(Wall.transientTo(METAL, 400, 325));
    assertResult(cooled, Result.TIME, 400 * log(4));
    assertResult(cooled, Result.FINAL_TEMPERATURE, 325);
    assertResult(cooled, Result.BIOT, 0.005);
    assertResult(cooled, Result.HEAT_FLUX, 5000);
    assertResult(
        ball(Wall.transientFor(METAL, 200, 800)), Result.FINAL_TEMPERATURE, 300 - 100 * exp(-2));
    Profile curve = cooled.profile().orElseThrow();
    double[] time = curve.values(Column.TIME);
    assertThat(time).startsWith(0);
    assertNear(time[time.length - 1], 400 * log(4), 1e-8);
    for (int i = 0; i < curve.size(); i++) {
      assertNear(
          curve.values(Column.SURFACE_TEMPERATURE)[i], 300 + 100 * exp(-time[i] / 400), 1e-8);
    }
  }

  @Test
  void aPlateCoolsThroughOneFace() {
    Solution plate =
        solve(
            Plate.of(0.5).thickness(0.002),
            WIND,
            Wall.transientTo(METAL, 400, 350),
            fixedNusselt(400));
    assertResult(plate, Result.TIME, 400 * log(2));
  }

  @Test
  void theLimitsOfTime() {
    assertThat(ball(Wall.transientTo(METAL, 400, 400)).get(Result.TIME)).hasValue(0);
    assertResult(ball(Wall.transientFor(METAL, 400, 0)), Result.FINAL_TEMPERATURE, 400);
    assertResult(ball(Wall.transientFor(METAL, 400, 1e12)), Result.FINAL_TEMPERATURE, 300);
    for (double unreachable : new double[] {300, 290, 410}) {
      assertThat(
              refusal(ErrorCode.NO_SOLUTION, () -> ball(Wall.transientTo(METAL, 400, unreachable))))
          .contains("from 400.00 K toward 300.00 K");
    }
  }

  @Test
  void theCoefficientAndRadiationFollowTheBody() {
    Fluid fluid = ModelFluid.of(Phase.GAS, t -> FluidProperties.of(1, 2e-5, 1e-4 * t, 1000));
    DoubleUnaryOperator loss =
        t -> 60 * 1e-4 * (t + 300) / 2 / 0.03 * (t - 300) + 0.7 * SIGMA * (pow(t, 4) - pow(500, 4));
    double time = integral(t -> 20000 / loss.applyAsDouble(t), 400, 900);
    Correlation film = PowerLaw.of(60, 0, 0, Reference.FILM);
    Flow flow = at300(fluid).velocity(8);
    Geometry ball = Sphere.of(0.03);
    assertResult(
        solve(ball, flow, Wall.transientTo(METAL, 900, 400).radiation(0.7, 500), film),
        Result.TIME,
        time,
        1e-7);
    assertResult(
        solve(ball, flow, Wall.transientFor(METAL, 900, time).radiation(0.7, 500), film),
        Result.FINAL_TEMPERATURE,
        400,
        1e-7);
    assertResult(
        solve(ball, flow, Wall.transientFor(METAL, 900, 1e7).radiation(0.7, 500), film),
        Result.FINAL_TEMPERATURE,
        root(loss, 300, 500),
        1e-8);
  }

  @Test
  void theBiotCheckCountsRadiation() {
    assertThat(ball(Wall.transientFor(Solid.of(8000, 500, 2.51), 400, 1)).warnings()).isEmpty();
    Warning biot =
        warning(ball(Wall.transientFor(Solid.of(8000, 500, 2), 400, 1)), WarningCode.BIOT);
    assertThat(biot.value()).hasValueCloseTo(0.125, within(1e-12));
    assertThat(biot.max()).hasValue(0.1);
    assertThat(codes(ball(Wall.transientFor(Solid.of(8000, 500, 2.51), 400, 1).radiation(1))))
        .contains(WarningCode.BIOT);
  }

  @Test
  void theEndOfTheCourseIsCheckedToo() {
    Fluid liquid = ModelFluid.liquid().between(Limit.Kind.FREEZING, 270, Limit.Kind.BOILING, 370);
    Wall furnace = Wall.transientFor(METAL, 300, 1e6).radiation(1, 1500);
    assertThat(codes(solve(Sphere.of(0.03), at300(liquid).velocity(1), furnace, fixedNusselt(60))))
        .contains(WarningCode.BOILING);
  }

  /** Moran et al., Introduction to Thermal Systems Engineering, Example 17.5: 69.1 s. */
  @Test
  void aCopperSphereInAir() {
    Solution ball =
        solve(
            Sphere.of(0.01),
            flow("air", 296.15).velocity(10),
            Wall.transientTo(Solid.of(8933, 387, 399), 348.15, 308.15));
    assertResult(ball, Result.TIME, 69.1, 0.03);
    assertThat(ball.warnings()).isEmpty();
  }

  @Test
  void aRangeThatIsLeftOnTheWayIsReportedOnce() {
    // Whitaker wants μ/μ_s of 1 or more: true at the start, and not once the ball is colder.
    Fluid oil = ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(800, 0.3 / t, 0.5, 4000));
    Wall underColdSky = Wall.transientFor(METAL, 300, 1e7).radiation(1, 3);
    Solution ball = solve(Sphere.of(10), at300(oil).velocity(1e-6), underColdSky);
    assertThat(ball.warnings())
        .filteredOn(warning -> warning.quantity().equals(Optional.of("viscosity ratio")))
        .hasSize(1);
  }
}
