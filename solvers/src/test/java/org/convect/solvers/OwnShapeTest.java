package org.convect.solvers;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.assertInvalid;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.fixedNusselt;
import static org.convect.solvers.Fixtures.solve;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.convect.base.WarningCode;
import org.convect.correlations.Correlation;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Reference;
import org.convect.correlations.ResistanceCorrelation;
import org.convect.correlations.Surface;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Phase;
import org.convect.solvers.design.Found;
import org.convect.solvers.design.Inverse;
import org.convect.solvers.design.Unknown;
import org.junit.jupiter.api.Test;

/**
 * A consumer's own shapes. The formulas are made up, and the expected values follow in closed form.
 */
class OwnShapeTest {
  private record Own(Description description, ToDoubleFunction<Groups> formula)
      implements Correlation, ResistanceCorrelation {
    Own(Description.Builder description, ToDoubleFunction<Groups> formula) {
      this(description.reference(Reference.FLUID).build(), formula);
    }

    @Override
    public double nusselt(Groups groups) {
      return formula.applyAsDouble(groups);
    }

    @Override
    public double coefficient(Groups groups) {
      return formula.applyAsDouble(groups);
    }
  }

  static final Correlation CHEVRON =
      new Own(
          Description.builder("chevron")
              .surfaces(Surface.CUSTOM_CHANNEL)
              .formula("Nu = Re^(1/2) Pr^(1/3) β/60")
              .namedRatios("β")
              .range(Range.of("β", 30, 60)),
          groups -> sqrt(groups.reynolds()) * Math.cbrt(groups.prandtl()) * groups.get("β") / 60);
  static final ResistanceCorrelation FRICTION =
      new Own(
          Description.builder("chevron-friction")
              .surfaces(Surface.CUSTOM_CHANNEL)
              .formula("f = β/Re^(1/2)")
              .namedRatios("β")
              .range(Range.reynolds(100, 1e6)),
          groups -> groups.get("β") / sqrt(groups.reynolds()));
  static final Correlation PIN =
      new Own(
          Description.builder("pin")
              .surfaces(Surface.CUSTOM_BODY)
              .formula("Nu = s Re^(1/2)")
              .namedRatios("s"),
          groups -> groups.get("s") * sqrt(groups.reynolds()));
  static final ResistanceCorrelation DRAG =
      new Own(
          Description.builder("pin-drag")
              .surfaces(Surface.CUSTOM_BODY)
              .formula("Cd = 2/(μ/μ_s)")
              .usesWallProperties(),
          groups -> 2 / groups.viscosityRatio());

  private static final CustomChannel BARE =
      CustomChannel.of(1e-3, 0.4, 0.005, 1, CHEVRON).ratio("β", 45);
  private static final CustomChannel CHANNEL = BARE.friction(FRICTION);
  private static final CustomBody BODY = CustomBody.of(0.01, 0.02, PIN).ratio("s", 0.5);

  /** G is 500 and Re 2500, so Nu is 75, h 7500, NTU 1.5 and f 0.9. */
  private static final Flow STREAM = at300(LIQUID).massFlow(0.5);

  private static final Wall WARM = Wall.surfaceTemperature(320);

  @Test
  void aChannelGetsItsBalanceAndItsPressureDropByBothMethods() {
    Problem problem = Problem.of(CHANNEL, STREAM, WARM).position(0.5);
    for (Problem each : List.of(problem, problem.march())) {
      Solution solution = CONVECT.solve(each);
      assertResult(solution, Result.H, 7500, 1e-6);
      assertResult(solution, Result.OUTLET_TEMPERATURE, 320 - 20 * exp(-1.5), 1e-7);
      assertResult(solution, Result.PRESSURE_DROP, 0.9 * 200 * 500 * 500 / 1600, 1e-6);
      assertResult(solution, Result.LOCAL_FRICTION_COEFFICIENT, 0.9 / 4, 1e-6);
      assertThat(solution.get(Result.THERMAL_ENTRY_LENGTH)).isEmpty();
    }
    assertThat(CONVECT.explain(problem).toString())
        .contains(
            "Nu = 2500^(1/2) × 8^(1/3) × 45/60 = 75",
            "f = 45/2500^(1/2) = 0.9",
            "β = 45 is inside");
  }

  @Test
  void bothItsFormulasAreChecked() {
    assertThat(solve(CHANNEL.ratio("β", 80), STREAM.massFlow(0.01), WARM).warnings())
        .extracting(each -> each.correlation().orElse(""))
        .contains("chevron", "chevron-friction");
  }

  @Test
  void withoutFrictionThereIsNoPressureDrop() {
    Problem own = Problem.of(BARE, STREAM, WARM).position(0.5);
    Problem laminarDuct =
        Problem.of(Duct.custom(1e-3, 0.8, 1), STREAM.massFlow(0.1), WARM)
            .correlation(fixedNusselt(5))
            .position(0.5);
    for (Problem each : List.of(own, own.march(), laminarDuct, laminarDuct.march())) {
      Explanation explanation = CONVECT.explain(each);
      Solution solution = explanation.solution();
      assertResult(solution, Result.NUSSELT, each.geometry() instanceof Duct ? 5 : 75, 1e-6);
      assertThat(solution.results())
          .doesNotContainKeys(
              Result.PRESSURE_DROP,
              Result.PUMP_POWER,
              Result.DARCY_FRICTION,
              Result.WALL_SHEAR_STRESS);
      assertThat(solution.skippedChecks()).contains(WarningCode.VISCOUS_HEATING);
      assertThat(solution.profile().orElseThrow().columns())
          .doesNotContain(Profile.Column.PRESSURE_DROP);
      assertThat(explanation.toString())
          .contains("No formula gives the friction")
          .doesNotContain("NaN");
    }
    assertInvalid("shape", () -> CONVECT.solve(laminarDuct.correlation("dittus-boelter")));
  }

  /** Re is 1e4, so Nu is 50 and h 62.5. */
  @Test
  void aBodyGetsItsHeatItsDragAndItsTransient() {
    Flow air = at300(GAS).velocity(8);
    assertResult(solve(BODY, air, WARM), Result.HEAT_RATE, 12.5);
    assertThat(solve(BODY, air, WARM).dragForce()).isEmpty();
    assertResult(
        solve(BODY.drag(DRAG, 0.001), air, WARM), Result.DRAG_FORCE, 2 * 0.001 * 1.25 * 32);
    Wall cooling = Wall.transientTo(Solid.of(2000, 500, 100), 340, 320);
    assertResult(solve(BODY.volume(1e-5), air, cooling), Result.TIME, 16 * log(2), 1e-6);
    assertThatThrownBy(() -> solve(BODY, air, cooling)).hasMessageEndingWith("give its volume");
  }

  @Test
  void aDragFormulaSeesTheWallEvenIfTheNusseltFormulaDoesNot() {
    Fluid oil = ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(800, 0.3 / t, 0.5, 4000));
    assertResult(
        solve(BODY.drag(DRAG, 1), at300(oil).velocity(1), WARM),
        Result.DRAG_COEFFICIENT,
        2 * 300.0 / 320);
  }

  @Test
  void aDesignQuestionCanVaryARatio() {
    Found found =
        Inverse.of(
                CONVECT,
                Unknown.positive("β", ""),
                angle -> Problem.of(CHANNEL.ratio("β", angle), STREAM, WARM))
            .target(Result.H, 9000)
            .solve();
    assertNear(found.value(), 54, 1e-6);
  }

  @Test
  void aRegisteredCorrelationIsAutoOnACustomCylinder() {
    Correlation blade =
        new Own(
            Description.builder("blade").surfaces(Surface.CUSTOM_CYLINDER).formula("Nu = 7"),
            groups -> 7);
    Convect extended = new Convect(CONVECT.fluids(), CONVECT.correlations().with(List.of(blade)));
    assertResult(
        extended.solve(Cylinder.custom(0.1, 0.22, 1), at300(GAS).velocity(8), WARM),
        Result.NUSSELT,
        7);
  }

  @Test
  void theyAreValuesThatRefuseWhatCannotWork() {
    assertThat(BARE.friction(FRICTION))
        .isEqualTo(CHANNEL)
        .hasSameHashCodeAs(CHANNEL)
        .isNotEqualTo(BARE)
        .isNotEqualTo(CHANNEL.ratio("β", 46))
        .hasToString(
            "CustomChannel[flow area 0.001 m2, heated area 0.4 m2, hydraulic diameter 0.005 m, length 1 m, correlation chevron, β 45, friction chevron-friction]");
    assertThat(BODY.drag(DRAG, 2).volume(3))
        .hasToString(
            "CustomBody[area 0.01 m2, length scale 0.02 m, correlation pin, s 0.5, drag pin-drag, drag area 2 m2, volume 3 m3]");
    assertInvalid("correlation", () -> CustomBody.of(1, 1, CHEVRON));
    assertInvalid("friction", () -> BARE.friction(DRAG));
    assertInvalid("ratio name", () -> BODY.ratio("Re", 1));
    assertInvalid("hydraulic diameter", () -> CustomChannel.of(1, 1, 0, 1, CHEVRON));
    assertThatThrownBy(() -> solve(CustomBody.of(1, 1, PIN), at300(GAS).velocity(8), WARM))
        .hasMessageContaining("pin needs the ratio s");
    assertInvalid(
        "method", () -> CONVECT.solve(Problem.of(CHANNEL, STREAM.massFlow(0.1), WARM).resolve()));
  }
}
