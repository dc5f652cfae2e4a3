package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.SIGMA;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.value;
import static org.convect.solvers.Fixtures.warning;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.convect.base.ErrorCode;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Entry;
import org.convect.correlations.Reference;
import org.convect.properties.ConstantFluid;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.solvers.Profile.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables and local values of a resolved flow, against similarity and developed flow. */
class ResolvedProfilesTest {
  /** ρ 2, k 0.02, ν 1e-5 and Pr 1. */
  private static final Flow PLAIN =
      at300(ConstantFluid.of(FluidProperties.of(2, 2e-5, 0.02, 1000)));

  private static Solution resolve(Problem problem) {
    return CONVECT.solve(problem.resolve());
  }

  private static void assertColumn(
      Profile profile, Column column, Column of, DoubleUnaryOperator exact, double relative) {
    double[] places = profile.values(of);
    double[] values = profile.values(column);
    for (int i = 0; i < places.length; i++) {
      assertNear(values[i], exact.applyAsDouble(places[i]), relative);
    }
  }

  /** At Pr 1, Nu_x = 0.33206 Re_x^½, and Cf is twice that over Re_x. */
  @Test
  void aPlateFollowsBlasius() {
    Solution plate =
        resolve(
            Problem.of(
                    Plate.of(0.8).width(3),
                    PLAIN.velocity(2),
                    Wall.surfaceTemperature(350).radiation(0.5))
                .position(0.2));
    DoubleUnaryOperator h = x -> 0.02 * 0.33206 * sqrt(2e5 / x);
    double radiated = 0.5 * SIGMA * (pow(350, 4) - pow(300, 4));
    assertResult(plate, Result.REFERENCE_TEMPERATURE, 325);
    assertResult(plate, Result.HEAT_RATE, 2.4 * (100 * h.applyAsDouble(0.8) + radiated), 1e-3);
    assertResult(plate, Result.RADIATION_HEAT_RATE, 2.4 * radiated);
    assertResult(plate, Result.DRAG_COEFFICIENT, 1.3282 / 400, 1e-3);
    assertResult(plate, Result.DRAG_FORCE, 1.3282 / 400 * 4 * 2.4, 1e-3);
    assertResult(plate, Result.LOCAL_HEAT_FLUX, 50 * h.applyAsDouble(0.2) + radiated, 1e-3);
    assertResult(plate, Result.WALL_SHEAR_STRESS, 4 * 0.66411 / 200, 1e-3);
    assertResult(plate, Result.LOCAL_FRICTION_COEFFICIENT, 0.66411 / 200, 1e-3);

    Profile along = plate.profile().orElseThrow();
    assertThat(along.values(Column.SURFACE_TEMPERATURE)).containsOnly(350);
    assertColumn(along, Column.H, Column.POSITION, h, 0.03);
    assertColumn(
        along, Column.HEAT_FLUX, Column.POSITION, x -> 50 * h.applyAsDouble(x) + radiated, 0.03);

    // At Pr 1 the two profiles have one shape. They are drawn to 1.3 times the layer's thickness.
    Profile across = plate.radialProfile().orElseThrow();
    assertThat(across.values(Column.TEMPERATURE))
        .containsExactly(
            Arrays.stream(across.values(Column.VELOCITY)).map(u -> 350 - 25 * u).toArray(),
            within(0.01));
    double[] y = across.values(Column.WALL_DISTANCE);
    assertThat(y).hasSize(81).startsWith(0);
    assertNear(y[80], 1.3 * 4.90999e-3, 2e-3);
    assertNear(y[40], y[80] * (1 - sqrt(0.5)), 1e-12);
  }

  @Test
  void aPlateIsDrawnFromTheStartOfItsHeating() {
    Problem problem =
        Problem.of(
            Plate.of(0.8).unheatedLength(0.2).width(3), PLAIN.velocity(2), Wall.ambient(350, 4));
    Solution plate = resolve(problem);
    assertResult(plate, Result.HEAT_RATE, 4 * 1.8 * (350 - plate.surfaceTemperature()), 1e-6);
    assertResult(plate, Result.OVERALL_COEFFICIENT, 1 / (1 / plate.h() + 0.25));
    Profile along = plate.profile().orElseThrow();
    int middle = along.size() / 2;
    assertThat(along.values(Column.POSITION)[0]).isBetween(0.2, 0.21);
    assertResult(
        resolve(problem.position(along.values(Column.POSITION)[middle])),
        Result.LOCAL_H,
        along.values(Column.H)[middle],
        1e-3);
  }

  /** Re is 2000. With a developed inlet f = 0.032, and the pressure falls by 12.8 Pa a metre. */
  @Test
  void aLongPipeUnderFlux() {
    Problem problem =
        Problem.of(
            Pipe.of(0.01, 8).entry(Entry.THERMAL),
            PLAIN.velocity(2).pressure(2e5),
            Wall.heatFlux(40));
    Solution pipe = resolve(problem.position(6));
    assertResult(pipe, Result.REFERENCE_TEMPERATURE, 316);
    assertResult(pipe, Result.DARCY_FRICTION, 0.032, 1e-3);
    assertResult(pipe, Result.PUMP_POWER, 12.8 * 8 * 2 * PI * 0.25e-4, 1e-3);
    assertResult(pipe, Result.LOCAL_BULK_TEMPERATURE, 324);
    assertResult(pipe, Result.LOCAL_FRICTION_COEFFICIENT, 0.008, 1e-3);
    assertResult(pipe, Result.WALL_SHEAR_STRESS, 0.032, 1e-3);
    assertThat(pipe.get(Result.OVERALL_COEFFICIENT)).isEmpty();

    Profile along = pipe.profile().orElseThrow();
    int last = along.size() - 1;
    assertColumn(along, Column.PRESSURE_DROP, Column.POSITION, x -> 12.8 * x, 0.01);
    assertColumn(along, Column.PRESSURE, Column.PRESSURE_DROP, drop -> 2e5 - drop, 1e-12);
    assertColumn(along, Column.HEAT_FLUX, Column.POSITION, x -> 40, 1e-12);
    assertNear(along.values(Column.H)[last], 2 * 48.0 / 11, 1e-3);
    assertNear(along.values(Column.SURFACE_TEMPERATURE)[last], 332 + 20 * 11.0 / 48, 1e-5);

    Profile across = pipe.radialProfile().orElseThrow();
    assertNear(across.values(Column.RADIUS)[40], 0.005 * sqrt(0.5), 1e-12);
    assertNear(across.values(Column.TEMPERATURE)[80], 324 + 20 * 11.0 / 48, 1e-5);

    Profile field = pipe.field().orElseThrow();
    assertThat(field.size()).isEqualTo(64 * 81);
    assertThat(field.values(Column.POSITION))
        .isSorted()
        .startsWith(8.0 / (64 * 64 * 64))
        .endsWith(8);
    assertThat(field.values(Column.RADIUS)).startsWith(across.values(Column.RADIUS));
    assertThat(field.values(Column.VELOCITY))
        .containsExactly(
            Arrays.stream(field.values(Column.RADIUS))
                .map(r -> 4 * (1 - r * r / 0.25e-4))
                .toArray(),
            within(0.005));
  }

  @Test
  void aPressureThatWouldBeNegativeIsLeftOut() {
    Solution pipe =
        resolve(Problem.of(Pipe.of(0.01, 8), PLAIN.velocity(2).pressure(100), Wall.isothermal()));
    assertThat(pipe.profile().orElseThrow().columns()).endsWith(Column.PRESSURE_DROP);
  }

  @Test
  void theWholeGapBetweenPlatesIsDrawn() {
    for (Duct plates : List.of(Duct.plates(1, 0.005, 1), Duct.platesOneHeated(1, 0.005, 1))) {
      double[] y =
          resolve(Problem.of(plates, PLAIN.velocity(1), Wall.heatFlux(40)))
              .radialProfile()
              .orElseThrow()
              .values(Column.WALL_DISTANCE);
      assertNear(y[80], 0.005, 1e-12);
      assertNear(y[20], 0.005 * (1 - sqrt(0.5)) / 2, 1e-12);
    }
  }

  /** With cp = 700 + T, so that the temperatures do not decay as the enthalpy does. */
  @ParameterizedTest
  @CsvSource({"1e-8, 500", "0.2, 500", "0.2, 200", "0.2, 300.5", "12, 500"})
  void hIsOnTheLogMeanDifference(double length, double wall) {
    Flow flow =
        at300(ModelFluid.of(Phase.GAS, t -> FluidProperties.of(2, 2e-5, 0.02, 700 + t)))
            .velocity(1);
    Solution pipe =
        resolve(
            Problem.of(
                Pipe.of(0.01, length).entry(Entry.THERMAL), flow, Wall.surfaceTemperature(wall)));
    double outlet = value(pipe, Result.OUTLET_TEMPERATURE);
    assertResult(
        pipe,
        Result.HEAT_FLUX,
        pipe.h() * (outlet - 300) / log((wall - 300) / (wall - outlet)),
        1e-6);
  }

  /** The heat of both walls, 50 π W a metre, brings 0.003 π kg/s from 300 K to 320 K in 4.8 m. */
  @Test
  void aBulkThatWouldBoilSaysWhere() {
    Fluid liquid = ModelFluid.liquid().between(Limit.Kind.FREEZING, 270, Limit.Kind.BOILING, 320);
    Flow flow = at300(liquid).massFlow(0.003 * PI);
    Problem fluxes =
        Problem.of(Annulus.of(0.01, 0.02, 9), flow, Wall.heatFlux(1000).otherWallHeatFlux(2000));
    assertThat(refusal(ErrorCode.PHASE_CHANGE, () -> resolve(fluxes))).contains("4.8 m");
    // By the Graetz series, ln[(Ts − Ti)/(Ts − Tb)] = π k Nu x/ṁcp is ln(5/3) at about 2.2 m.
    Problem held =
        Problem.of(Pipe.of(0.01, 9).entry(Entry.THERMAL), flow, Wall.surfaceTemperature(350));
    assertThat(refusal(ErrorCode.PHASE_CHANGE, () -> resolve(held)))
        .containsPattern(" 2\\.[1-4]\\d* m");
  }

  @Test
  void aWallBelowAbsoluteZeroIsNoSolution() {
    refusal(
        ErrorCode.NO_SOLUTION,
        () -> resolve(Problem.of(Plate.of(1), PLAIN.velocity(1), Wall.heatFlux(-1e4))));
    // The mean wall is at 23 K, and the end of it below 0 K.
    refusal(
        ErrorCode.NO_SOLUTION,
        () ->
            resolve(
                Problem.of(
                    Pipe.of(0.01, 0.01).entry(Entry.THERMAL),
                    PLAIN.velocity(1),
                    Wall.heatFlux(-9000))));
  }

  @Test
  void aLowPecletNumberWarnsWithItsValue() {
    Solution slow =
        resolve(Problem.of(Pipe.of(0.01, 1), at300(GAS).velocity(0.12345), Wall.isothermal()));
    Warning warning = warning(slow, WarningCode.OUT_OF_RANGE);
    assertThat(warning.message()).startsWith("Re Pr is 61.7, below 100");
    assertThat(warning.min()).hasValue(100);
    assertThat(warning.max()).isEmpty();
  }

  @Test
  void aMeasuredDragAndATransientAreRefused() {
    Flow flow = PLAIN.velocity(1);
    assertThat(
            refusal(
                ErrorCode.INVALID_INPUT,
                () -> resolve(Problem.of(Plate.of(1).measuredDrag(1), flow, Wall.isothermal()))))
        .contains("a measured drag is given");
    Wall cooling = Wall.transientFor(Solid.of(2000, 900, 1), 400, 10);
    assertThat(
            refusal(
                ErrorCode.INVALID_INPUT,
                () -> resolve(Problem.of(Plate.of(1).thickness(0.1), flow, cooling))))
        .contains("is for a steady wall");
  }

  @Test
  void aPlateFedThroughAFilmLosesWhatItIsFed() {
    Solution plate =
        resolve(Problem.of(Plate.of(0.5), PLAIN.velocity(1), Wall.ambient(400, 50).radiation(0.8)));
    assertResult(plate, Result.HEAT_FLUX, 50 * (400 - plate.surfaceTemperature()));
    assertThat(plate.correlation().reference()).isEqualTo(Reference.FILM);
    assertThat(plate.warnings()).isEmpty();
  }

  /**
   * Far downstream, all that the outer wall gives leaves through the inner one, of half its area.
   */
  @Test
  void theOtherWallAloneMayDrive() {
    Wall wall = Wall.surfaceTemperature(300).otherWallHeatFlux(20);
    Solution far =
        resolve(Problem.of(Annulus.of(0.01, 0.02, 50), PLAIN.velocity(1), wall).position(50));
    assertResult(far, Result.LOCAL_HEAT_FLUX, -40, 1e-3);
    assertThat(far.correlation().reference()).isEqualTo(Reference.FLUID);
  }

  /** A wall under flux is coldest where the extremes start, whichever wall is called the other. */
  @Test
  void theExtremesStartOneDiameterFromTheInlet() {
    Problem pipe =
        Problem.of(Pipe.of(0.01, 0.5).entry(Entry.THERMAL), PLAIN.velocity(1), Wall.heatFlux(100));
    assertResult(
        resolve(pipe),
        Result.COLDEST_SURFACE_TEMPERATURE,
        value(resolve(pipe.position(0.01)), Result.LOCAL_SURFACE_TEMPERATURE),
        1e-5);
    Annulus annulus = Annulus.of(0.01, 0.02, 0.5).entry(Entry.THERMAL);
    Solution other =
        resolve(
            Problem.of(
                annulus, PLAIN.velocity(1), Wall.surfaceTemperature(400).otherWallHeatFlux(100)));
    Problem swapped =
        Problem.of(
            annulus.heated(Annulus.Side.OUTER),
            PLAIN.velocity(1),
            Wall.heatFlux(100).otherWallTemperature(400));
    assertResult(
        other,
        Result.COLDEST_SURFACE_TEMPERATURE,
        value(resolve(swapped.position(0.01)), Result.LOCAL_SURFACE_TEMPERATURE),
        1e-5);
    assertResult(other, Result.HEAT_RATE, resolve(swapped).heatRate(), 1e-4);
    assertResult(
        other,
        Result.HEAT_RATE,
        value(other, Result.MASS_FLOW) * 1000 * (value(other, Result.OUTLET_TEMPERATURE) - 300),
        1e-6);
  }

  @Test
  void theWorkingOfAPipeInAWindShowsItsOutside() {
    Wall wind = Wall.crossFlow(at300(GAS).temperature(350).velocity(1));
    assertThat(
            CONVECT
                .explain(Problem.of(Pipe.of(0.01, 0.1), PLAIN.velocity(1), wind).resolve())
                .toString())
        .contains("is a cylinder in a cross flow", "the wetted surface lies between");
  }
}
