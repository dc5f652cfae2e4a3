package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Entry;
import org.convect.properties.ConstantFluid;
import org.convect.properties.FluidProperties;
import org.convect.solvers.Annulus.Side;
import org.convect.solvers.Profile.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The laminar equations against exact solutions, and against separate programs. */
class ResolveTest {
  private static final Convect CONVECT = Convect.create();
  private static final double INLET = 300;
  private static final double D = 0.01;
  private static final double K = 0.01;

  /** Re = 1000 and Pr = 1 on a diameter of 10 mm, so x* is the length over 10 m. */
  private static final Flow PLAIN = constant(1).velocity(1);

  private static final Duct PLATES_BOTH = Duct.plates(1, D / 2, 0.1);
  private static final Duct PLATES_ONE = Duct.platesOneHeated(1, D / 2, 0.1);
  private static final Duct PLATES_LONG = Duct.plates(1, D / 2, 0.4);

  private static Flow constant(double prandtl) {
    return Flow.of(ConstantFluid.of(FluidProperties.of(1, 1e-5, K, 1000 * prandtl)))
        .temperature(INLET);
  }

  private static Flow of(String fluid, double kelvin, double velocity) {
    return Flow.of(CONVECT.fluid(fluid)).temperature(kelvin).velocity(velocity);
  }

  private static Solution resolve(Geometry geometry, Flow flow, Wall wall) {
    return CONVECT.solve(Problem.of(geometry, flow, wall).resolve());
  }

  private static Solution at(double position, Geometry geometry, Flow flow, Wall wall) {
    return CONVECT.solve(Problem.of(geometry, flow, wall).position(position).resolve());
  }

  private static Pipe graetz(double xStar) {
    return Pipe.of(D, 10 * xStar).entry(Entry.THERMAL);
  }

  private static double get(Solution solution, Result result) {
    return solution.get(result).orElseThrow();
  }

  private static void near(double found, double expected) {
    assertThat(found).isCloseTo(expected, withinPercentage(0.1));
  }

  private static List<WarningCode> codes(Solution solution) {
    return solution.warnings().stream().map(Warning::code).toList();
  }

  /** The Graetz series; the last two are its limit 3.6568 + 0.0499/x*. */
  @ParameterizedTest
  @CsvSource({"0.001, 15.384", "0.01, 7.155", "0.1, 4.156", "5, 3.6668", "1e6, 3.6568"})
  void aPipeAtOneTemperatureHasGraetzsMeanNusselt(double xStar, double nusselt) {
    Solution heated = resolve(graetz(xStar), PLAIN, Wall.surfaceTemperature(350));
    near(heated.nusselt(), nusselt);
    assertThat(Math.abs(heated.nusselt() / nusselt - 1))
        .isLessThan(get(heated, Result.DISCRETISATION_ERROR) + 1e-4);
    assertThat(get(heated, Result.OUTLET_TEMPERATURE)).isBetween(INLET, 350.0);
    near(
        heated.heatRate(),
        get(heated, Result.MASS_FLOW) * 1000 * 50 * -Math.expm1(-4 * xStar * nusselt));
    near(resolve(graetz(xStar), PLAIN, Wall.isothermal()).nusselt(), nusselt);
    near(get(heated, Result.DARCY_FRICTION), 0.064);
  }

  /** Lévêque's solution with Newman's correction: 1.6151 x*^(−1/3) − 1.2. */
  @Test
  void aVeryThinThermalLayerHasLevequesNusselt() {
    near(resolve(graetz(1e-9), PLAIN, Wall.surfaceTemperature(350)).nusselt(), 1613.9);
  }

  /** The Graetz series. */
  @ParameterizedTest
  @CsvSource({"0.001, 12.538, 0.06170", "0.01, 6.148, 0.14542"})
  void aPipeUnderFluxHasGraetzsWall(double xStar, double outletNusselt, double meanExcess) {
    Solution pipe = at(10 * xStar, graetz(xStar), PLAIN, Wall.heatFlux(100));
    near(get(pipe, Result.LOCAL_NUSSELT), outletNusselt);
    near(pipe.surfaceTemperature() - INLET, meanExcess * 100 * D / K);
    near(pipe.peakSurfaceTemperature() - INLET, (4 * xStar + 1 / outletNusselt) * 100 * D / K);
    near(
        get(at(10 * xStar, graetz(1), PLAIN, Wall.heatFlux(0)), Result.LOCAL_NUSSELT),
        outletNusselt);
  }

  /** The Graetz series. */
  @Test
  void aPipeBehindAnOuterFilmDecaysAsGraetzsSeries() {
    Solution pipe = resolve(graetz(0.01), PLAIN, Wall.ambient(400, 4 * K / D));
    near(Math.log(100 / (400 - get(pipe, Result.OUTLET_TEMPERATURE))), 0.10535);
    near(get(pipe, Result.OVERALL_COEFFICIENT) * D / K, 0.10535 / 0.04);
  }

  /** Behind thick insulation the flux is nearly uniform, so a long pipe has Nu = 48/11. */
  @Test
  void theInnerFilmKeepsItsAccuracyBehindALargeResistance() {
    near(resolve(graetz(1e3), PLAIN, Wall.ambient(400, 1e-5)).nusselt(), 48.0 / 11);
  }

  @Test
  void layersAndAWindActAsTheirResistance() {
    Flow water = of("water", 350, 0.05);
    Wall windy = Wall.crossFlow(of("air", 280, 5)).shell(0.001, 16);
    Solution inWind = resolve(Pipe.of(D, 2), water, windy);
    double outer = get(inWind, Result.OUTER_COEFFICIENT);
    near(
        inWind.heatRate(),
        resolve(Pipe.of(D, 2), water, Wall.ambient(280, outer).shell(0.001, 16)).heatRate());
    near(
        inWind.heatRate(),
        outer * Math.PI * 0.012 * 2 * (280 - get(inWind, Result.OUTER_SURFACE_TEMPERATURE)));
    assertThat(codes(inWind)).doesNotContain(WarningCode.REGIME_EDGE);
  }

  /** Eigenfunctions. */
  @Test
  void parallelPlatesHaveTheirMeanNusselt() {
    Wall warm = Wall.surfaceTemperature(350);
    near(resolve(PLATES_BOTH.entry(Entry.THERMAL), PLAIN, warm).nusselt(), 9.825);
    near(resolve(PLATES_ONE.entry(Entry.THERMAL), PLAIN, warm).nusselt(), 8.868);
  }

  /** Eigenfunctions. Either wall may be the heated one. */
  @Test
  void anAnnulusWithTwoFluxesHasBothWallTemperatures() {
    Annulus annulus = Annulus.of(D, 2 * D, 0.1).entry(Entry.THERMAL);
    Solution inner = resolve(annulus, PLAIN, Wall.heatFlux(100).otherWallHeatFlux(200));
    near(inner.surfaceTemperature() - INLET, 9.965);
    near(get(inner, Result.OTHER_WALL_TEMPERATURE) - INLET, 24.670);
    Solution outer =
        resolve(annulus.heated(Side.OUTER), PLAIN, Wall.heatFlux(200).otherWallHeatFlux(100));
    near(outer.surfaceTemperature() - INLET, 24.670);
    near(get(outer, Result.OTHER_WALL_TEMPERATURE) - INLET, 9.965);
    assertThat(outer.heatRate()).isCloseTo(500 * Math.PI * D * 0.1, withinPercentage(1e-10));
  }

  /** Far downstream the fluid only conducts: q″ = k ΔT/(r ln(Do/Di)), and T is linear in ln r. */
  @Test
  void anAnnulusBetweenTwoTemperaturesEndsAsAConductingShell() {
    Solution far =
        at(
            50,
            Annulus.of(D, 2 * D, 50),
            PLAIN,
            Wall.surfaceTemperature(350).otherWallTemperature(280));
    near(get(far, Result.LOCAL_HEAT_FLUX), K * 70 / (D / 2 * Math.log(2)));
    assertThat(get(far, Result.OTHER_WALL_TEMPERATURE)).isEqualTo(280);
    Profile across = far.radialProfile().orElseThrow();
    double[] exact =
        Arrays.stream(across.values(Column.RADIUS))
            .map(r -> 350 - 70 * Math.log(2 * r / D) / Math.log(2))
            .toArray();
    assertThat(across.values(Column.TEMPERATURE)).containsExactly(exact, within(0.01));
  }

  /** Shah and London give 1.25 and 0.674; a separate program of these equations 1.247 and 0.669. */
  @Test
  void aFlatInletCostsItsIncrementalPressureDrop() {
    double pipe = get(resolve(Pipe.of(D, 2), PLAIN, Wall.isothermal()), Result.PRESSURE_DROP);
    assertThat(2 * pipe - 0.064 * 200).isCloseTo(1.247, within(0.003));
    double plates = get(resolve(PLATES_LONG, PLAIN, Wall.isothermal()), Result.PRESSURE_DROP);
    assertThat(2 * plates - 0.096 * 40).isCloseTo(0.669, within(0.003));
  }

  /** The similarity solutions of Blasius and Pohlhausen; Re is 1e5 at the end. */
  @Test
  void aPlateHasTheSimilaritySolution() {
    Flow stream = constant(0.7).velocity(1);
    double root = Math.sqrt(1e5);
    Solution warm = at(1, Plate.of(1), stream, Wall.surfaceTemperature(350));
    near(get(warm, Result.LOCAL_NUSSELT) / root, 0.29268);
    near(warm.nusselt() / root, 2 * 0.29268);
    near(get(warm, Result.DRAG_COEFFICIENT) * root, 1.3282);
    near(get(warm, Result.LOCAL_FRICTION_COEFFICIENT) * root, 0.66411);
    near(get(warm, Result.BOUNDARY_LAYER_THICKNESS) * root, 4.90999);
    near(
        get(at(0.25, Plate.of(1), stream, Wall.heatFlux(50)), Result.LOCAL_NUSSELT) / (root / 2),
        0.40589);
    Solution alike = at(1, Plate.of(1), PLAIN, Wall.isothermal());
    near(get(alike, Result.THERMAL_BOUNDARY_LAYER_THICKNESS) * root, 4.90999);
  }

  /** Pohlhausen's θ′(0). */
  @ParameterizedTest
  @CsvSource({"0.01, 0.051589", "7, 0.645922", "100, 1.571832"})
  void aPlateHasPohlhausensNusseltAtAnyPrandtl(double prandtl, double gradient) {
    near(
        resolve(Plate.of(1), constant(prandtl).velocity(1), Wall.surfaceTemperature(350)).nusselt(),
        2 * gradient * Math.sqrt(1e5));
  }

  /** At a high Pr, Lighthill's bracket for an unheated length is exact. */
  @Test
  void anUnheatedLengthRaisesTheLocalNusselt() {
    Solution plate =
        at(
            1,
            Plate.of(1).unheatedLength(0.5),
            constant(1e4).velocity(1),
            Wall.surfaceTemperature(350));
    near(
        get(plate, Result.LOCAL_NUSSELT),
        0.33872 * Math.sqrt(1e5) * Math.cbrt(1e4 / (1 - Math.pow(0.5, 0.75))));
    near(get(plate, Result.DRAG_COEFFICIENT) * Math.sqrt(1e5), 1.3282);
  }

  @Test
  void aRadiatingPlateClosesItsBalanceAtEveryPlace() {
    for (Wall wall :
        List.of(Wall.heatFlux(2000), Wall.ambient(600, 10), Wall.surfaceTemperature(450))) {
      Solution plate = at(0.5, Plate.of(1), PLAIN, wall.radiation(0.8, 280));
      double local = get(plate, Result.LOCAL_SURFACE_TEMPERATURE);
      double shed =
          get(plate, Result.LOCAL_H) * (local - INLET)
              + 0.8 * 5.670374e-8 * (Math.pow(local, 4) - Math.pow(280, 4));
      near(
          shed,
          wall.heatFlux()
              .orElse(
                  wall.ambientTemperature().isPresent()
                      ? 10 * (600 - local)
                      : get(plate, Result.LOCAL_HEAT_FLUX)));
      near(
          plate.heatRate() - get(plate, Result.RADIATION_HEAT_RATE),
          plate.h() * (plate.surfaceTemperature() - INLET));
    }
  }

  /**
   * The plate is a similarity solution with varying properties; each pipe is from two unrelated
   * schemes.
   */
  @Test
  void propertiesFollowTheLocalTemperature() {
    Solution plate = resolve(Plate.of(1), of("engine-oil", 300, 1), Wall.surfaceTemperature(370));
    near(plate.heatRate(), 12964);
    near(get(plate, Result.DRAG_FORCE), 13.059);
    Solution air = resolve(Pipe.of(D, 0.3), of("air", 300, 2), Wall.surfaceTemperature(600));
    near(air.heatRate(), 33.695);
    double outlet = get(air, Result.OUTLET_TEMPERATURE);
    near(outlet - 300, 179.72);
    near(get(air, Result.PRESSURE_DROP), 15.914);
    assertThat(air.heatRate())
        .isCloseTo(
            air.h() * get(air, Result.AREA) * (outlet - 300) / Math.log(300 / (600 - outlet)),
            withinPercentage(1e-6));
    assertThat(codes(air)).doesNotContain(WarningCode.VARIABLE_PROPERTIES);
    Solution oil =
        resolve(
            Pipe.of(D, 2).entry(Entry.THERMAL),
            of("engine-oil", 370, 0.5),
            Wall.surfaceTemperature(300));
    near(oil.heatRate(), -392.7);
    near(get(oil, Result.PRESSURE_DROP), 15271);
  }

  /** Developed flow under flux: u = 2V (1 − s²), and Ts − T = (q″R/k)(3/4 − s² + s⁴/4). */
  @Test
  void theProfilesEndAsTheDevelopedOnes() {
    Solution pipe = resolve(Pipe.of(D, 5), PLAIN, Wall.heatFlux(20));
    Profile across = pipe.radialProfile().orElseThrow();
    double[] s = Arrays.stream(across.values(Column.RADIUS)).map(r -> 2 * r / D).toArray();
    assertThat(s).isSorted().startsWith(0).endsWith(1);
    assertThat(across.values(Column.VELOCITY))
        .containsExactly(Arrays.stream(s).map(x -> 2 * (1 - x * x)).toArray(), within(0.003));
    assertThat(across.values(Column.TEMPERATURE))
        .containsExactly(
            Arrays.stream(s)
                .map(x -> pipe.peakSurfaceTemperature() - 10 * (0.75 - x * x + Math.pow(x, 4) / 4))
                .toArray(),
            within(0.015));
    Profile along = pipe.profile().orElseThrow();
    assertThat(along.values(Column.BULK_TEMPERATURE))
        .containsExactly(
            Arrays.stream(along.values(Column.POSITION)).map(x -> INLET + 8 * x).toArray(),
            within(0.003));
    double[] field = pipe.field().orElseThrow().values(Column.TEMPERATURE);
    assertThat(field).endsWith(across.values(Column.TEMPERATURE));
    assertThat(field[0]).isCloseTo(INLET, within(1e-6));
  }

  @Test
  void twoHeatedPlatesHaveOneParabolaAcrossTheWholeGap() {
    Profile across = resolve(PLATES_LONG, PLAIN, Wall.heatFlux(20)).radialProfile().orElseThrow();
    double[] exact =
        Arrays.stream(across.values(Column.WALL_DISTANCE))
            .map(y -> 2 * y / D)
            .map(s -> 6 * s * (1 - s))
            .toArray();
    assertThat(across.values(Column.VELOCITY)).containsExactly(exact, within(0.003)).endsWith(0);
  }

  static Stream<Object[]> refusals() {
    Wall warm = Wall.surfaceTemperature(350);
    Pipe pipe = Pipe.of(D, 1);
    return Stream.of(
        new Object[] {Problem.of(pipe, PLAIN.velocity(2.31), warm), "Re is 2310 at the inlet"},
        new Object[] {Problem.of(Plate.of(1), PLAIN.velocity(6), warm), "at the trailing edge"},
        new Object[] {
          Problem.of(Plate.of(1).transitionReynolds(0), PLAIN, warm), "laminar only up to 0"
        },
        new Object[] {Problem.of(pipe.roughness(1e-5), PLAIN, warm), "rough"},
        new Object[] {
          Problem.of(pipe.insert(Insert.twistedTape(0.05, 0.0005)), PLAIN, warm), "insert"
        },
        new Object[] {Problem.of(pipe.entry(Entry.DEVELOPED), PLAIN, warm), "developed entry"},
        new Object[] {Problem.of(pipe, PLAIN, warm).correlation("hausen"), "hausen is named"},
        new Object[] {Problem.of(pipe, PLAIN, Wall.overall(350, 2)), "overall coefficient"},
        new Object[] {Problem.of(Duct.rectangle(D, D, 1), PLAIN, warm), "parallel plates"},
        new Object[] {Problem.of(Sphere.of(D), PLAIN, warm), "sphere"});
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void refusesWhatTheEquationsDoNotDescribe(Problem problem, String reason) {
    assertThatThrownBy(() -> CONVECT.solve(problem.resolve()))
        .hasMessageContaining(reason)
        .isInstanceOfSatisfying(
            ConvectException.class, e -> assertThat(e.code()).isEqualTo(ErrorCode.INVALID_INPUT));
  }

  @Test
  void onlyTheEquationsTakeAnyConditionOnTheOtherWall() {
    Wall warm = Wall.surfaceTemperature(350);
    for (Wall wall : List.of(warm.otherWallTemperature(320), warm.otherWallHeatFlux(5))) {
      assertThatThrownBy(() -> CONVECT.solve(Annulus.of(D, 2 * D, 1), PLAIN, wall))
          .hasMessageContaining("needs method 'resolve'");
      assertThatThrownBy(() -> Problem.of(Pipe.of(D, 1), PLAIN, wall))
          .hasMessageContaining("is for an annulus");
    }
  }

  @Test
  void warnsWhereAnAssumptionFails() {
    Wall hot = Wall.surfaceTemperature(360);
    assertThat(codes(resolve(Pipe.of(D, 3), of("water", 290, 0.2), hot)))
        .contains(WarningCode.TRANSITIONAL);
    assertThat(codes(resolve(Pipe.of(D, 3), of("water", 290, 0.05), hot)))
        .doesNotContain(WarningCode.TRANSITIONAL);
    assertThat(resolve(Pipe.of(D, 1), PLAIN.velocity(0.099), hot).warnings())
        .anyMatch(w -> w.quantity().equals(Optional.of("peclet")));
    assertThat(resolve(Pipe.of(D, 1), PLAIN.velocity(0.101), hot).warnings()).isEmpty();
    assertThat(
            resolve(Annulus.of(D, 2 * D, 5), PLAIN, Wall.heatFlux(1).otherWallHeatFlux(50))
                .warnings())
        .anyMatch(w -> w.message().contains("h and Nu are not positive"));
  }

  @Test
  void phaseChecksApplyToEveryWallAndToTheBulk() {
    Flow water = of("water", 300, 0.05);
    assertThat(codes(resolve(Pipe.of(D, 0.2), water, Wall.surfaceTemperature(380))))
        .contains(WarningCode.BOILING);
    assertThat(
            codes(
                resolve(
                    Annulus.of(D, 2 * D, 0.2),
                    water,
                    Wall.heatFlux(100).otherWallTemperature(260))))
        .contains(WarningCode.FREEZING);
    for (Wall wall : List.of(Wall.surfaceTemperature(450), Wall.heatFlux(1e5))) {
      assertThatThrownBy(() -> resolve(Pipe.of(D, 9), water, wall))
          .isInstanceOfSatisfying(
              ConvectException.class, e -> assertThat(e.code()).isEqualTo(ErrorCode.PHASE_CHANGE));
    }
  }

  @Test
  void theWorkingGivesTheEquationsTheGridAndTheError() {
    for (Geometry geometry : List.of(Pipe.of(D, 1), Plate.of(1), PLATES_ONE)) {
      for (Wall wall : List.of(Wall.isothermal(), Wall.heatFlux(20))) {
        Problem problem = Problem.of(geometry, PLAIN, wall).resolve();
        Explanation working = CONVECT.explain(problem);
        assertThat(working.toString())
            .contains("Momentum: ρ", "tubes per wall × 32 steps", "discretisation error is");
        assertThat(working.solution().results()).isEqualTo(CONVECT.solve(problem).results());
      }
    }
  }
}
