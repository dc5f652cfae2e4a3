package org.convect.solvers;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.base.Kelvin.celsius;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;
import static org.convect.solvers.Fixtures.warning;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.convect.base.FluidSide;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Regime;
import org.convect.properties.ConstantFluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.contract.CoolPropRequired;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Cases on which a plain answer would mislead. Unless a test says otherwise, its expected values
 * are from a separate Python program on CoolProp 8.0.0.
 */
class MisleadingAnswersTest {
  private static void assertCelsius(
      Solution solution, Result result, double degrees, double kelvin) {
    assertThat(value(solution, result)).as(result.id()).isCloseTo(celsius(degrees), within(kelvin));
  }

  @Test
  void aHeatedRodBoilsWhereItsLayerSeparates() {
    Problem rod =
        Problem.of(
            Cylinder.of(0.012, 1), flow("water", celsius(20)).velocity(0.5), Wall.heatFlux(4e5));
    Solution solved = CONVECT.solve(rod);
    assertCelsius(solved, Result.SURFACE_TEMPERATURE, 90.8, 0.1);
    assertCelsius(solved, Result.PEAK_SURFACE_TEMPERATURE, 145.8, 0.1);
    assertCelsius(solved, Result.HOTTEST_SURFACE_TEMPERATURE, 145.8, 0.1);
    assertThat(codes(solved)).contains(WarningCode.BOILING);
    assertResult(
        solved,
        Result.COLDEST_SURFACE_TEMPERATURE,
        value(CONVECT.solve(rod.angle(0)), Result.LOCAL_SURFACE_TEMPERATURE));
  }

  /** The local h at the rim is d(A h)/dA, here by a difference quotient at constant properties. */
  @Test
  void aSingleJetIsHottestAtTheRimOfItsTarget() {
    Flow gas = at300(GAS).velocity(30);
    DoubleUnaryOperator conductance =
        radius ->
            PI * radius * radius * solve(Jet.round(0.01, 0.05, radius), gas, Wall.isothermal()).h();
    double rim =
        (conductance.applyAsDouble(0.05001) - conductance.applyAsDouble(0.04999))
            / (2 * PI * 0.05 * 2e-5);
    Solution jet = solve(Jet.round(0.01, 0.05, 0.05), gas, Wall.heatFlux(1000));
    assertNear(value(jet, Result.HOTTEST_SURFACE_TEMPERATURE) - 300, 1000 / rim, 1e-4);
    assertThat(jet.get(Result.COLDEST_SURFACE_TEMPERATURE)).isEmpty();
  }

  @Test
  void withoutLocalValuesThereIsNoHottestPlace() {
    for (Geometry geometry :
        List.of(
            Sphere.of(0.02),
            Cylinder.of(Cylinder.Shape.SQUARE, 0.02, 1),
            Jet.roundArray(0.01, 0.05, 0.08, Arrangement.ALIGNED, 4),
            TubeBank.of(Arrangement.ALIGNED, 0.02, 0.04, 0.04, 10, 10),
            PackedBed.of(0.01, 0.4, 0.2, 0.1))) {
      Solution solved = solve(geometry, at300(GAS).velocity(5), Wall.heatFlux(100));
      assertThat(solved.results())
          .doesNotContainKeys(
              Result.HOTTEST_SURFACE_TEMPERATURE, Result.COLDEST_SURFACE_TEMPERATURE);
    }
  }

  @Test
  void aPipeThatCoolsIsHottestNearItsInlet() {
    Problem flue =
        Problem.of(
            Pipe.of(0.1, 15),
            flow("air", celsius(600)).velocity(15),
            Wall.ambient(celsius(20), 15));
    Solution marched = CONVECT.solve(flue.march());
    assertCelsius(marched, Result.PEAK_SURFACE_TEMPERATURE, 168, 1);
    assertCelsius(marched, Result.COLDEST_SURFACE_TEMPERATURE, 168, 1);
    assertCelsius(marched, Result.HOTTEST_SURFACE_TEMPERATURE, 420, 1);
    assertResult(
        marched,
        Result.HOTTEST_SURFACE_TEMPERATURE,
        value(CONVECT.solve(flue.march().position(0.1)), Result.LOCAL_SURFACE_TEMPERATURE));
  }

  @Test
  void aJacketIsSizedByItsHottestPlace() {
    DoubleFunction<Solution> lagged =
        thickness ->
            CONVECT.solve(
                Problem.of(
                        Pipe.of(0.1, 100),
                        flow("air", celsius(400)).massFlow(0.05),
                        Wall.ambient(celsius(35), 10).insulation(thickness, 0.06))
                    .march());
    Solution byMean = lagged.apply(0.0329);
    assertCelsius(byMean, Result.OUTER_SURFACE_TEMPERATURE, 60, 0.1);
    assertCelsius(byMean, Result.HOTTEST_OUTER_SURFACE_TEMPERATURE, 77, 1);
    assertCelsius(lagged.apply(0.054), Result.HOTTEST_OUTER_SURFACE_TEMPERATURE, 60, 0.5);
  }

  @Test
  void aConduitShorterThanItsDiameterTakesItsOutlet() {
    Solution stub = solve(Pipe.of(0.1, 0.05), at300(LIQUID).velocity(1), Wall.heatFlux(1e4));
    assertResult(stub, Result.HOTTEST_SURFACE_TEMPERATURE, stub.peakSurfaceTemperature());
    assertResult(stub, Result.COLDEST_SURFACE_TEMPERATURE, stub.peakSurfaceTemperature());
  }

  @Test
  void aJacketBelowTheDewPointAtOneEndWarns() {
    Flow humid = Flow.of(CONVECT.fluids().humidAir(0.6)).temperature(celsius(25)).velocity(0);
    Solution pipe =
        solve(
            Pipe.of(0.02, 60),
            flow("water", celsius(14)).massFlow(0.004),
            Wall.crossFlow(humid).outerRadiation(0.9));
    // Psychrometric tables: air at 25 °C and 60 % has its dew point at 16.7 °C.
    assertThat(value(pipe, Result.OUTER_SURFACE_TEMPERATURE)).isGreaterThan(celsius(17));
    assertThat(warning(pipe, WarningCode.CONDENSATION).side()).hasValue(FluidSide.OUTSIDE);
  }

  private static Solution hotWater(double bar, Wall wall) {
    return solve(
        Pipe.of(0.01, 20), flow("water", celsius(110)).pressure(bar * 1e5).velocity(3), wall);
  }

  @Test
  void aLiquidFlashesAsItLosesPressure() {
    Solution flashing = hotWater(3, Wall.heatFlux(25e3));
    assertCelsius(flashing, Result.OUTLET_TEMPERATURE, 126.5, 0.1);
    Warning warning = warning(flashing, WarningCode.FLASHING);
    assertThat(warning.max().orElseThrow()).isCloseTo(celsius(111.5), within(0.6));
    assertThat(codes(hotWater(2.5, Wall.isothermal()))).containsExactly(WarningCode.FLASHING);
    assertThat(hotWater(5, Wall.heatFlux(25e3)).warnings()).isEmpty();
  }

  /** Steam tables: water boils at 126.5 °C at 2.43 bar, and the wall is 1 K warmer. */
  @Test
  void theWallBoilsAtTheOutletsPressureBeforeTheBulkDoes() {
    double drop = hotWater(4, Wall.heatFlux(25e3)).pressureDrop().orElseThrow() / 1e5;
    assertThat(codes(hotWater(2.47 + drop, Wall.heatFlux(25e3))))
        .containsExactly(WarningCode.BOILING);
  }

  @Test
  void aDropBeyondThePressureWarnsOnlyIfThatWasGiven() {
    Pipe narrow = Pipe.of(0.005, 50);
    Flow water = flow("water", 300).velocity(2);
    Flow oil = flow("engine-oil", 300).velocity(1);
    for (UnaryOperator<Problem> method :
        List.<UnaryOperator<Problem>>of(mean -> mean, Problem::march)) {
      Function<Flow, Solution> solved =
          flow -> CONVECT.solve(method.apply(Problem.of(narrow, flow, Wall.isothermal())));
      assertThat(codes(solved.apply(water.pressure(2e5)))).containsExactly(WarningCode.FLASHING);
      assertThat(codes(solved.apply(oil.pressure(2e5)))).containsExactly(WarningCode.OUT_OF_RANGE);
      assertThat(solved.apply(water).warnings()).isEmpty();
      assertThat(solved.apply(water).profile().orElseThrow().columns())
          .doesNotContain(Profile.Column.PRESSURE);
    }
  }

  /** With βT = 0.6 a gas warms by 0.4 Δp/ρcp; the model fluid has β = 0.002/K. */
  @Test
  void jouleThomsonIsEstimatedFromTheExpansionCoefficient() {
    Solution line =
        solve(Pipe.of(0.05, 20), at300(ModelFluid.gas()).velocity(30), Wall.heatFlux(1e-3));
    double warming = 0.4 * line.pressureDrop().orElseThrow() / (1.25 * 1000);
    assertThat(warming).isGreaterThan(0.5);
    assertNear(warning(line, WarningCode.COMPRESSIBLE).value().orElseThrow(), -warming, 1e-4);
    Solution heated =
        solve(Pipe.of(0.05, 20), at300(ModelFluid.gas()).velocity(30), Wall.heatFlux(1000));
    assertThat(heated.warnings()).isEmpty();
  }

  /** Joule-Thomson cooling takes this outlet from 32.4 to 29.9 °C. */
  @Test
  @Tag("slow")
  void aGasPipelineCoolsAsItLosesPressure() {
    CoolPropRequired.assumeInstalled();
    Flow methane =
        Flow.of(CONVECT.fluid("methane", "coolprop"))
            .pressure(95e5)
            .temperature(celsius(40))
            .massFlow(4);
    Solution line = solve(Pipe.of(0.1, 4500), methane, Wall.overall(celsius(5), 2));
    assertCelsius(line, Result.OUTLET_TEMPERATURE, 32.4, 0.05);
    assertThat(line.warnings())
        .filteredOn(each -> each.quantity().equals(Optional.of("joule-thomson cooling")))
        .singleElement()
        .satisfies(each -> assertNear(each.value().orElseThrow(), 32.4 - 29.9, 0.15));
  }

  @Test
  void aLargeSlowDuctIsBuoyantThoughTurbulent() {
    Solution duct =
        solve(
            Duct.rectangle(1, 1, 10),
            flow("air", celsius(20)).velocity(0.2),
            Wall.surfaceTemperature(celsius(60)));
    assertThat(duct.regime()).isEqualTo(Regime.TURBULENT);
    assertThat(duct.h() * warning(duct, WarningCode.BUOYANCY).value().orElseThrow())
        .isCloseTo(4.5, within(0.3));
  }

  @Test
  void aBareSteamPipeRadiates() {
    Flow steam = flow("water", celsius(300)).pressure(17.51325e5).massFlow(15 / 3.6);
    Wall bare = Wall.crossFlow(flow("air", celsius(20)).velocity(4)).shell(0.0095, 45);
    Solution without = solve(Pipe.of(0.2, 100), steam, bare);
    Solution with = solve(Pipe.of(0.2, 100), steam, bare.outerRadiation(0.8));
    assertNear(without.heatRate(), -282e3, 0.005);
    assertNear(with.heatRate(), -483e3, 0.005);
    Warning warning = warning(without, WarningCode.RADIATION);
    assertNear(warning.value().orElseThrow(), 483.0 / 282 - 1, 0.03);
    assertThat(warning.message()).contains("outer emissivity");
    assertThat(codes(with)).doesNotContain(WarningCode.RADIATION);
    for (Wall quiet :
        List.of(
            bare.outerRadiation(0),
            bare.insulation(0.1, 0.04),
            Wall.ambient(celsius(20), 10),
            Wall.crossFlow(flow("water", 290).velocity(1)).insulation(0.02, 0.1))) {
      assertThat(codes(solve(Pipe.of(0.2, 100), steam, quiet)))
          .doesNotContain(WarningCode.RADIATION);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "998, 0.001, 0.6, 4.18, specific heat, kJ",
    "998, 1e-6, 0.6, 4180, prandtl, kinematic",
    "1.2, 1.8, 0.026, 1007, viscosity, 1e-5"
  })
  void propertiesInAWrongUnitAreNamed(
      double density,
      double viscosity,
      double conductivity,
      double specificHeat,
      String quantity,
      String hint) {
    Flow flow =
        at300(ConstantFluid.of(FluidProperties.of(density, viscosity, conductivity, specificHeat)))
            .velocity(2);
    for (Geometry geometry : List.of(Pipe.of(0.025, 2), Sphere.of(0.025))) {
      Warning warning =
          warning(
              solve(geometry, flow, Wall.surfaceTemperature(333)),
              WarningCode.IMPLAUSIBLE_PROPERTIES);
      assertThat(warning.quantity()).hasValue(quantity);
      assertThat(warning.message()).contains(hint);
    }
  }

  @Test
  void aLiquidMetalIsPlausible() {
    assertThat(codes(solve(Pipe.of(0.025, 2), flow("sodium", 600).velocity(2), Wall.heatFlux(1e5))))
        .doesNotContain(WarningCode.IMPLAUSIBLE_PROPERTIES);
  }

  @Test
  void aFineWireInThinAirIsRarefied() {
    Flow thin = flow("air", celsius(20)).pressure(1e4).velocity(50);
    Wall hot = Wall.surfaceTemperature(celsius(200));
    assertNear(
        warning(solve(Cylinder.of(5e-6, 1e-3), thin, hot), WarningCode.RAREFIED)
            .value()
            .orElseThrow(),
        0.19,
        0.03);
    assertThat(codes(solve(Cylinder.of(1e-4, 0.1), thin, hot)))
        .doesNotContain(WarningCode.RAREFIED);
    assertThat(codes(solve(Pipe.of(2e-5, 1e-4), thin.velocity(1), hot)))
        .contains(WarningCode.RAREFIED);
    assertThat(
            codes(
                solve(
                    Cylinder.of(1e-7, 1e-3),
                    flow("water", 300).velocity(1),
                    Wall.surfaceTemperature(320))))
        .doesNotContain(WarningCode.RAREFIED);
  }
}
