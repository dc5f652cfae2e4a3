package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.fixedNusselt;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.root;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.convect.base.ErrorCode;
import org.convect.base.WarningCode;
import org.convect.correlations.Correlation;
import org.convect.correlations.Entry;
import org.convect.correlations.PowerLaw;
import org.convect.correlations.Reference;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.solvers.Profile.Column;
import org.convect.solvers.internal.result.ResultValues;
import org.junit.jupiter.api.Test;

/** Expected values are exact solutions of the balance, and published formulas worked here. */
class ChannelTest {
  /** With Nu 40 in {@link Fixtures#LIQUID}: h = 1000 W/(m² K) and A = 0.1π m². */
  private static final Pipe PIPE = Pipe.of(0.02, 5);

  private static final double AREA = 0.1 * PI;

  /** ṁ cp = 200π W/K, so that NTU is 0.5; Re = 10,000. */
  private static final Flow FLOW = at300(LIQUID).massFlow(0.05 * PI);

  /** Re = 1000, V = 0.0625 m/s, ṁ cp = 20π W/K. */
  private static final Flow LAMINAR = at300(LIQUID).massFlow(0.005 * PI);

  private static Solution pipe(Wall wall) {
    return CONVECT.solve(Problem.of(PIPE, FLOW, wall).correlation(fixedNusselt(40)).position(2));
  }

  @Test
  void aUniformWallTemperature() {
    Solution pipe = pipe(Wall.surfaceTemperature(380));
    double rise = 80 * (1 - exp(-0.5));
    assertResult(pipe, Result.OUTLET_TEMPERATURE, 300 + rise);
    assertResult(pipe, Result.REFERENCE_TEMPERATURE, 300 + rise / 2);
    assertResult(pipe, Result.HEAT_RATE, 200 * PI * rise);
    assertResult(pipe, Result.HEAT_FLUX, 2000 * rise);
    assertResult(pipe, Result.LOG_MEAN_TEMPERATURE_DIFFERENCE, rise / log(80 / (80 - rise)));
    assertResult(pipe, Result.LOCAL_BULK_TEMPERATURE, 380 - 80 * exp(-0.2));
    assertResult(pipe, Result.LOCAL_HEAT_FLUX, 80000 * exp(-0.2));
    assertResult(pipe, Result.LOCAL_SURFACE_TEMPERATURE, 380);
    assertResult(pipe, Result.LOCAL_NUSSELT, 40);
    assertResult(pipe, Result.MEAN_VELOCITY, 0.625);
    assertResult(pipe, Result.MASS_FLOW, 0.05 * PI);
    assertResult(pipe, Result.HYDRODYNAMIC_ENTRY_LENGTH, 0.2);
    assertResult(pipe, Result.THERMAL_ENTRY_LENGTH, 0.2);
    assertThat(pipe.peakSurfaceTemperature()).isEqualTo(380);
    assertThat(pipe.results())
        .doesNotContainKeys(Result.OVERALL_COEFFICIENT, Result.OUTER_SURFACE_TEMPERATURE);
    assertThat(pipe.radialProfile()).isEmpty();
  }

  @Test
  void aUniformFlux() {
    for (int sign : new int[] {1, -1}) {
      Solution pipe = pipe(Wall.heatFlux(sign * 20000));
      assertResult(pipe, Result.OUTLET_TEMPERATURE, 300 + sign * 10);
      assertResult(pipe, Result.SURFACE_TEMPERATURE, 300 + sign * 25);
      assertResult(pipe, Result.PEAK_SURFACE_TEMPERATURE, 300 + sign * 30);
      assertResult(pipe, Result.LOCAL_BULK_TEMPERATURE, 300 + sign * 4);
      assertResult(pipe, Result.LOCAL_SURFACE_TEMPERATURE, 300 + sign * 24);
      assertThat(pipe.get(Result.LOG_MEAN_TEMPERATURE_DIFFERENCE)).isEmpty();
    }
    assertThat(refusal(ErrorCode.NO_SOLUTION, () -> pipe(Wall.heatFlux(-3e5))))
        .contains("wall", "absolute zero");
    assertThat(refusal(ErrorCode.NO_SOLUTION, () -> pipe(Wall.heatFlux(-7e5))))
        .contains("fluid", "absolute zero");
  }

  @Test
  void aVeryLongPipeAndNoDifferenceHaveLimits() {
    Solution endless = solve(Pipe.of(0.02, 1e9), FLOW, Wall.surfaceTemperature(380));
    assertThat(endless.outletTemperature()).hasValue(380);
    assertResult(endless, Result.HEAT_RATE, 16000 * PI);
    Solution even = pipe(Wall.surfaceTemperature(300));
    assertThat(even.get(Result.LOG_MEAN_TEMPERATURE_DIFFERENCE)).hasValue(0);
    assertThat(even.get(Result.HEAT_RATE)).hasValue(0);
    assertThat(pipe(Wall.isothermal()).results())
        .containsKeys(Result.LOCAL_H, Result.PRESSURE_DROP)
        .doesNotContainKeys(
            Result.OUTLET_TEMPERATURE,
            Result.LOCAL_HEAT_FLUX,
            Result.OUTER_SURFACE_TEMPERATURE,
            Result.OVERALL_COEFFICIENT);
  }

  @Test
  void hagenPoiseuilleFlow() {
    Solution pipe =
        CONVECT.solve(
            Problem.of(PIPE.entry(Entry.DEVELOPED), LAMINAR, Wall.heatFlux(1000)).position(2.5));
    double drop = 32 * 1e-3 * 0.0625 * 5 / 4e-4;
    assertThat(pipe.pressureDrop()).hasValueCloseTo(drop, within(1e-9));
    assertResult(pipe, Result.DARCY_FRICTION, 0.064);
    assertResult(pipe, Result.PUMP_POWER, drop * 0.005 * PI / 800);
    assertResult(pipe, Result.LOCAL_FRICTION_COEFFICIENT, 0.016);
    assertResult(pipe, Result.WALL_SHEAR_STRESS, 8 * 1e-3 * 0.0625 / 0.02);
    assertResult(pipe, Result.HYDRAULIC_DIAMETER, 0.02);
    assertResult(pipe, Result.HYDRODYNAMIC_ENTRY_LENGTH, 1);
    assertResult(pipe, Result.THERMAL_ENTRY_LENGTH, 8);
    Profile along = pipe.profile().orElseThrow();
    Profile across = pipe.radialProfile().orElseThrow();
    for (int i = 0; i < along.size(); i++) {
      double x = along.values(Column.POSITION)[i];
      assertNear(101325 - along.values(Column.PRESSURE)[i], drop * x / 5, 1e-7);
      assertNear(along.values(Column.BULK_TEMPERATURE)[i], 300 + x, 1e-12);
    }
    double wall = value(pipe, Result.LOCAL_SURFACE_TEMPERATURE);
    assertThat(across.values(Column.RADIUS)).startsWith(0).endsWith(0.01);
    for (int i = 0; i < across.size(); i++) {
      double r = across.values(Column.RADIUS)[i] / 0.01;
      assertThat(across.values(Column.VELOCITY)[i]).isCloseTo(0.125 * (1 - r * r), within(1e-12));
      // The mean uses the printed 4.364 for 48/11.
      assertThat(across.values(Column.TEMPERATURE)[i])
          .isCloseTo(wall - 80 * (3.0 / 16 + pow(r, 4) / 16 - r * r / 4), within(15 * 1e-4));
    }
  }

  @Test
  void noDevelopedTemperatureProfileIsOfferedEarlyInTheEntry() {
    for (double wall : new double[] {250, 350}) {
      Problem problem = Problem.of(PIPE, LAMINAR, Wall.surfaceTemperature(wall));
      assertThat(CONVECT.solve(problem.position(0.5)).radialProfile().orElseThrow().columns())
          .doesNotContain(Column.TEMPERATURE);
      double[] late =
          CONVECT.solve(problem).radialProfile().orElseThrow().values(Column.TEMPERATURE);
      assertThat(late[0]).isBetween(Math.min(wall, 300), Math.max(wall, 300));
    }
  }

  @Test
  void localValuesInAnEntryAreThoseOfAShorterPipesOutlet() {
    Wall wall = Wall.surfaceTemperature(350);
    Solution whole = CONVECT.solve(Problem.of(PIPE, LAMINAR, wall).position(1));
    Solution part = solve(Pipe.of(0.02, 1), LAMINAR, wall);
    assertResult(whole, Result.LOCAL_BULK_TEMPERATURE, part.outletTemperature().orElseThrow());
    Profile along = whole.profile().orElseThrow();
    int row = Arrays.binarySearch(along.values(Column.POSITION), 1);
    assertNear(
        101325 - along.values(Column.PRESSURE)[row], part.pressureDrop().orElseThrow(), 1e-8);
  }

  @Test
  void propertiesAreThoseOfTheMeanBulkTemperature() {
    Fluid oil =
        ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(1100 - t, 0.3 / t, 0.5, 10 * t));
    Flow flow = at300(oil).velocity(0.625);
    double massFlow = 0.05 * PI;
    Correlation law = PowerLaw.of(0.4, 0.5, 0, Reference.FLUID);
    DoubleUnaryOperator h = bulk -> 0.4 * sqrt(500 * 0.02 * bulk / 0.3) * 25;
    double outlet =
        root(
            t ->
                500
                    - t
                    - 200
                        * exp(-h.applyAsDouble((t + 300) / 2) * AREA / (massFlow * 5 * (t + 300))),
            300,
            500);
    Solution held = solve(PIPE, flow, Wall.surfaceTemperature(500), law);
    assertThat(held.outletTemperature()).hasValueCloseTo(outlet, within(1e-6));
    double density = 1100 - (outlet + 300) / 2;
    assertResult(
        held,
        Result.PRESSURE_DROP,
        value(held, Result.DARCY_FRICTION) * 250 * 500 * 500 / (2 * density));
    // With cp linear in T, q = 5 ṁ (To² − Ti²).
    Solution heated = solve(PIPE, flow, Wall.heatRate(5 * massFlow * (400 * 400 - 300 * 300)), law);
    assertThat(heated.outletTemperature()).hasValueCloseTo(400.0, within(1e-6));
    assertNear(heated.h(), h.applyAsDouble(350), 1e-8);
  }

  @Test
  void frictionStaysAtTheBulkTemperatureWhenHeatTransferIsAtTheFilms() {
    Fluid oil = ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(800, 0.3 / t, 0.5, 4000));
    Solution pipe =
        solve(
            PIPE.entry(Entry.DEVELOPED),
            at300(oil).massFlow(0.005 * PI),
            Wall.heatFlux(4000),
            PowerLaw.of(4, 0, 0, Reference.FILM));
    assertNear(pipe.reynolds(), 330 / 0.3, 1e-8);
    // The bulk is at 310 K and the wall at 350 K, so R is 310/350.
    double graetz = 310 / 0.3 * (0.3 / 310 * 4000 / 0.5) * 0.02 / 5;
    double exponent = 1 / (1 + 0.3 * pow(graetz, 0.3) * pow(310.0 / 350, 0.12));
    assertResult(pipe, Result.DARCY_FRICTION, 64 / (310 / 0.3) * pow(310.0 / 350, exponent));
  }

  @Test
  void theDirectionOfHeatReachesDittusBoelter() {
    Flow flow = at300(LIQUID).massFlow(0.25 * PI);
    Correlation dittus = CONVECT.correlations().get("dittus-boelter");
    double base = 0.023 * pow(5e4, 0.8);
    for (Wall heating :
        List.of(
            Wall.isothermal(),
            Wall.heatFlux(0),
            Wall.heatFlux(100),
            Wall.ambient(301, 1),
            Wall.overall(301, 1))) {
      assertNear(solve(PIPE, flow, heating, dittus).nusselt(), base * pow(8, 0.4), 1e-9);
    }
    for (Wall cooling :
        List.of(
            Wall.surfaceTemperature(299),
            Wall.heatFlux(-1e-9),
            Wall.ambient(299, 1),
            Wall.overall(299, 1))) {
      assertNear(solve(PIPE, flow, cooling, dittus).nusselt(), base * pow(8, 0.3), 1e-9);
    }
  }

  @Test
  void aHeatedGasTakesTheTemperatureRatioFactor() {
    Flow flow = at300(ModelFluid.gas()).velocity(20);
    Solution cold = solve(PIPE, flow, Wall.isothermal());
    Solution hot = solve(PIPE, flow, Wall.surfaceTemperature(600));
    assertNear(
        hot.nusselt() / cold.nusselt(),
        pow(value(hot, Result.REFERENCE_TEMPERATURE) / 600, 0.45),
        1e-8);
  }

  @Test
  void aFormulaWithNoValueIsAnErrorThatNamesItsRange() {
    Correlation gnielinski = CONVECT.correlations().get("gnielinski");
    Flow slow = at300(LIQUID).massFlow(0.0025 * PI);
    for (Wall wall : List.of(Wall.isothermal(), Wall.heatFlux(10), Wall.surfaceTemperature(310))) {
      assertThat(catchThrowable(() -> solve(PIPE, slow, wall, gnielinski)))
          .hasMessageContaining("gnielinski")
          .hasMessageContaining("3000");
    }
  }

  @Test
  void aStepThatLeavesNoRootEndsOnItsEdge() {
    // This fluid reaches the step at a film of 330 K.
    Fluid oil = ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(800, 0.33 / t, 0.5, 4000));
    Flow flow = at300(oil).massFlow(0.05 * PI);
    Solution heated = solve(PIPE, flow, Wall.heatFlux(40000), new Stepped(1e4, 20, 80));
    assertThat(heated.surfaceTemperature()).isCloseTo(350, within(1e-6));
    assertNear(heated.h(), 1000, 1e-7);
    assertThat(codes(heated)).contains(WarningCode.REGIME_EDGE);
    // A wall that takes more heat as it warms has a root on either side, or none if h falls.
    Solution held = solve(PIPE, flow, Wall.surfaceTemperature(350), new Stepped(1e4, 80, 20));
    assertThat(held.outletTemperature()).hasValueCloseTo(320.0, within(1e-6));
    assertNear(held.h(), 2000 * log(50.0 / 30), 1e-7);
    assertThat(codes(held)).contains(WarningCode.REGIME_EDGE);
    Solution nearest = solve(PIPE, flow, Wall.surfaceTemperature(350), new Stepped(1e4, 20, 80));
    assertNear(nearest.nusselt(), 20, 1e-12);
  }

  /** The annulus coefficients are those of Lundberg, Reynolds and Kays at Di/Do = 0.5. */
  @Test
  void fluxOnBothWallsOfAnAnnulus() {
    Annulus annulus = Annulus.of(0.02, 0.04, 5).entry(Entry.DEVELOPED);
    Solution both = solve(annulus, LAMINAR, Wall.heatFlux(1000).otherWallHeatFlux(3000));
    assertResult(both, Result.HEAT_RATE, 700 * PI);
    assertResult(both, Result.HEAT_FLUX, 1000);
    assertResult(both, Result.OUTLET_TEMPERATURE, 335);
    assertNear(both.surfaceTemperature() - 317.5, 0.04 * (1000 - 0.529 * 3000) / 6.181, 3e-3);
    assertNear(
        value(both, Result.OTHER_WALL_TEMPERATURE) - 317.5,
        0.04 * (3000 - 0.2153 * 1000) / 5.037,
        1e-3);
    assertNear(both.peakSurfaceTemperature(), both.surfaceTemperature() + 17.5, 1e-9);
    Fluid boiling = ModelFluid.liquid().between(Limit.Kind.FREEZING, 270, Limit.Kind.BOILING, 350);
    assertThat(
            codes(
                solve(
                    annulus,
                    at300(boiling).massFlow(0.005 * PI),
                    Wall.heatFlux(1000).otherWallHeatFlux(3000))))
        .contains(WarningCode.BOILING);
  }

  @Test
  void aWallThatTheOtherHoldsBackPeaksAtTheInlet() {
    Annulus annulus = Annulus.of(0.02, 0.04, 0.5).entry(Entry.DEVELOPED);
    Solution both = solve(annulus, LAMINAR, Wall.heatFlux(0).otherWallHeatFlux(3000));
    assertNear(both.peakSurfaceTemperature() - 300, -0.04 * 0.529 * 3000 / 6.181, 3e-3);
  }

  @Test
  void aStaggeredBanksFastestGapMayBeTheDiagonal() {
    TubeBank bank = TubeBank.of(Arrangement.STAGGERED, 0.02, 0.05, 0.015, 10, 4);
    Solution gaps = solve(bank.chart(0.3, 1.1), at300(GAS).velocity(5), Wall.heatFlux(100));
    double fastest = 5 * 0.05 / (2 * (sqrt(0.025 * 0.025 + 0.015 * 0.015) - 0.02));
    assertResult(gaps, Result.MAXIMUM_VELOCITY, 13.65, 4e-4);
    assertResult(gaps, Result.REYNOLDS, fastest * 0.02 / 1.6e-5);
    assertResult(gaps, Result.PRESSURE_DROP, 10 * 0.33 * 1.25 * fastest * fastest / 2);
    assertResult(gaps, Result.PUMP_POWER, value(gaps, Result.PRESSURE_DROP) * 5 * 0.2);
    assertResult(
        gaps,
        Result.PEAK_SURFACE_TEMPERATURE,
        value(gaps, Result.OUTLET_TEMPERATURE) + 100 / gaps.h());
    assertThat(gaps.results()).doesNotContainKeys(Result.DARCY_FRICTION, Result.HYDRAULIC_DIAMETER);
    assertThat(gaps.profile().orElseThrow().values(Column.PRESSURE))
        .endsWith(101325 - value(gaps, Result.PRESSURE_DROP));
  }

  @Test
  void aBanksPressureDropReadsTheWallWhateverGivesItsHeatTransfer() {
    Fluid oil = ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(800, 0.3 / t, 0.5, 4e9));
    TubeBank bank = TubeBank.of(Arrangement.ALIGNED, 0.02, 0.03, 0.03, 10, 4);
    Flow flow = at300(oil).velocity(2);
    double cold = solve(bank, flow, Wall.isothermal()).pressureDrop().orElseThrow();
    assertResult(
        solve(bank, flow, Wall.surfaceTemperature(600), fixedNusselt(1)),
        Result.PRESSURE_DROP,
        cold * pow(0.5, 0.14),
        2e-3);
  }

  @Test
  void ergunsPressureDrop() {
    Solution bed =
        solve(PackedBed.of(0.01, 0.4, 2, 3), at300(GAS).velocity(0.8), Wall.isothermal());
    assertResult(bed, Result.REYNOLDS, 500);
    assertResult(
        bed, Result.PRESSURE_DROP, 2 * (150 * 0.6 / 500 + 1.75) * 0.6 / (0.064 * 1.25 * 0.01));
  }

  @Test
  void anInsertIsReportedAgainstThePlainPipe() {
    Wall wall = Wall.heatFlux(1000);
    Solution plain = solve(PIPE, FLOW, wall);
    for (Insert insert : List.of(Insert.twistedTape(0.06, 0.001), Insert.fins(0.002, 0.0005, 10))) {
      Solution enhanced = solve(PIPE.insert(insert), FLOW, wall);
      assertResult(enhanced, Result.PLAIN_NUSSELT, plain.nusselt());
      assertResult(enhanced, Result.PLAIN_DARCY_FRICTION, value(plain, Result.DARCY_FRICTION));
      assertResult(
          enhanced,
          Result.HEAT_TRANSFER_RATIO,
          enhanced.h() * value(enhanced, Result.AREA) / (plain.h() * AREA));
      assertResult(
          enhanced,
          Result.PRESSURE_DROP_RATIO,
          value(enhanced, Result.PRESSURE_DROP) / value(plain, Result.PRESSURE_DROP));
    }
    assertThat(plain.get(Result.PLAIN_NUSSELT)).isEmpty();
  }

  @Test
  void behindAnOuterFilmTheCorrelationSeesTheTrueWall() {
    Fluid oil = ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(800, 1e-3, t / 600, 4000));
    for (double outer : new double[] {0.5, 3000}) {
      Solution pipe =
          solve(
              PIPE,
              at300(oil).massFlow(0.05 * PI),
              Wall.ambient(700, outer),
              PowerLaw.of(40, 0, 0, Reference.FILM));
      double film =
          (pipe.surfaceTemperature() + (300 + value(pipe, Result.OUTLET_TEMPERATURE)) / 2) / 2;
      assertThat(value(pipe, Result.REFERENCE_TEMPERATURE)).isCloseTo(film, within(1e-6));
    }
  }

  @Test
  void aStepBehindAnOutsideEndsOnItsEdgeToo() {
    // With h = U = 400 the film would be at 371 K, and with h = 4000 at 317 K.
    Fluid oil = ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(800, 0.33 / t, 0.5, 4000));
    Flow flow = at300(oil).massFlow(0.05 * PI);
    for (Wall wall : List.of(Wall.overall(400, 400), Wall.ambient(400, 600))) {
      Solution pipe = solve(PIPE, flow, wall, new Stepped(1e4, 18, 160));
      assertThat(codes(pipe)).contains(WarningCode.REGIME_EDGE);
      assertResult(pipe, Result.REFERENCE_TEMPERATURE, 330, 1e-8);
      double meanBulk = 400 - value(pipe, Result.LOG_MEAN_TEMPERATURE_DIFFERENCE);
      assertNear(
          pipe.h() * (pipe.surfaceTemperature() - meanBulk), value(pipe, Result.HEAT_FLUX), 1e-7);
    }
  }

  @Test
  void aTinyNtuKeepsItsFigures() {
    assertResult(pipe(Wall.overall(400, 1e-9)), Result.HEAT_FLUX, 1e-7, 1e-11);
  }

  /** Gaddis and Gnielinski's ξ is 0.3312 for a = b = 1.5, ten rows and Re 10,000. */
  @Test
  void aBanksPressureDrop() {
    TubeBank bank = TubeBank.of(Arrangement.ALIGNED, 0.02, 0.03, 0.03, 10, 4);
    assertResult(
        solve(bank, at300(GAS).velocity(8.0 / 3), Wall.isothermal()),
        Result.PRESSURE_DROP,
        0.3312 * 10 * 40,
        2e-4);
  }

  /** The pipe's NTU is 4 h L/(ρ V D cp) = 1/64, of which 1e-17 lies before the position. */
  @Test
  void theBulkAtTheInletIsNotLostBesideAFarHotterWall() {
    Flow cold = Flow.of(LIQUID).temperature(1e-12).velocity(1);
    Problem problem =
        Problem.of(Pipe.of(0.02, 1), cold, Wall.surfaceTemperature(1e6))
            .correlation(fixedNusselt(10))
            .position(1e-17);
    assertResult(CONVECT.solve(problem), Result.LOCAL_BULK_TEMPERATURE, 1e-12 + 1e-11 / 64);
  }

  @Test
  void aTemperatureThatRoundsToZeroIsRefused() {
    ResultValues values = new ResultValues();
    values.put(Result.LOG_MEAN_TEMPERATURE_DIFFERENCE, -5);
    values.put(Result.HEAT_RATE, 0);
    assertThat(refusal(ErrorCode.NO_SOLUTION, () -> values.put(Result.OUTLET_TEMPERATURE, 0)))
        .startsWith("outlet_temperature cannot be told from 0 K");
  }
}
