package org.convect.solvers;

import static java.lang.Math.expm1;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.assertInvalid;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.fixedNusselt;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;

import java.util.List;
import java.util.Optional;
import org.convect.correlations.Correlation;
import org.junit.jupiter.api.Test;

/** Fins on the tubes of a bank, and inside a pipe. */
class FinnedSurfaceTest {
  private static final TubeBank BARE =
      TubeBank.of(Arrangement.STAGGERED, 0.0254, 0.06, 0.052, 4, 10);
  private static final TubeFins RINGS = TubeFins.annular(0.0159, 0.0004, 0.0023, 205);
  private static final Insert FINS = Insert.fins(0.003, 0.0005, 12);
  private static final Pipe PIPE = Pipe.of(0.02, 2);

  /** The efficiency at h = 60 and the area are from a separate program. */
  @Test
  void everyWallOfABankTakesEtaHAForHA() {
    Flow air = at300(GAS).massFlow(2);
    Correlation h60 = fixedNusselt(60 * 0.0254 / 0.025);
    Solution held = solve(BARE.fins(RINGS), air, Wall.surfaceTemperature(350), h60);
    assertResult(held, Result.FIN_EFFICIENCY, 0.84255, 6e-6);
    assertResult(held, Result.AREA, 23.699 * BARE.area(), 3e-5);
    double conductance = value(held, Result.SURFACE_EFFICIENCY) * 60 * value(held, Result.AREA);
    assertNear(held.heatRate(), -2000 * 50 * expm1(-conductance / 2000), 1e-7);
    assertThat(held.surfaceTemperature()).isEqualTo(350);

    Solution heated = solve(BARE.fins(RINGS), air, Wall.heatRate(20000), h60);
    assertNear(heated.surfaceTemperature(), 305 + 20000 / conductance, 1e-9);
    assertNear(heated.peakSurfaceTemperature(), 310 + 20000 / conductance, 1e-9);

    Solution fed = solve(BARE.fins(RINGS), air, Wall.ambient(350, 1000), h60);
    assertResult(
        fed,
        Result.OVERALL_COEFFICIENT,
        1 / (1 / conductance + 1 / (1000 * BARE.area())) / value(held, Result.AREA));
    Solution given =
        solve(
            BARE.fins(RINGS), air, Wall.overall(350, value(fed, Result.OVERALL_COEFFICIENT)), h60);
    assertNear(given.surfaceTemperature(), fed.surfaceTemperature(), 1e-8);
    assertNear(given.peakSurfaceTemperature(), fed.peakSurfaceTemperature(), 1e-8);
    assertThat(solve(BARE.fins(RINGS), air, Wall.overall(350, 55), h60).warnings())
        .anyMatch(warning -> warning.quantity().equals(Optional.of("overall coefficient ratio")));
  }

  @Test
  void aLiquidWarnsOfBothFormulas() {
    Solution water =
        solve(BARE.fins(RINGS), flow("water", 300).velocity(0.2), Wall.surfaceTemperature(310));
    assertThat(water.warnings())
        .filteredOn(warning -> warning.message().contains("this fluid is a liquid"))
        .extracting(warning -> warning.correlation().orElseThrow())
        .containsExactly("esdu-high-fin", "esdu-high-fin-loss");
  }

  @Test
  void whatMakesNoSenseIsRefused() {
    Flow air = at300(GAS).velocity(3);
    assertInvalid("fin height", () -> BARE.fins(TubeFins.annular(0.018, 0.0004, 0.0023, 205)));
    assertInvalid(
        "fin height", () -> TubeBank.of(Arrangement.STAGGERED, 0.02, 0.12, 0.02, 4, 4).fins(RINGS));
    assertInvalid("fin pitch", () -> TubeFins.plate(0.002, 0.002, 205));
    assertInvalid("chart friction", () -> BARE.fins(RINGS).chart(0.3, 1));
    assertInvalid("fin conductivity", () -> Insert.twistedTape(0.1, 0.001).conductivity(16));
    for (String id : List.of("wang-chi-chang", "zukauskas-bank")) {
      assertInvalid(
          "correlation",
          () ->
              CONVECT.solve(Problem.of(BARE.fins(RINGS), air, Wall.isothermal()).correlation(id)));
    }
    assertInvalid(
        "correlation",
        () -> CONVECT.solve(Problem.of(BARE, air, Wall.isothermal()).correlation("ganguli")));
  }

  /**
   * Worked apart from the engine, with water at 25 °C: h 6830, η 0.602, UA 727 W/K and 25.4 kW.
   * With η = 1 it is 33 kW.
   */
  @Test
  void innerFinsConductAsTheWallDoes() {
    Flow water = flow("water", 293.15).velocity(2);
    Wall steel = Wall.outerSurfaceTemperature(333.15).shell(0.001, 16);
    Solution found = solve(PIPE.insert(FINS), water, steel);
    assertThat(found.heatRate()).isCloseTo(25400, within(100.0));
    assertThat(solve(PIPE.insert(FINS.conductivity(1e12)), water, steel).heatRate())
        .isCloseTo(33000, within(500.0));
    double mh = 0.003 * sqrt(2 * found.h() / (16 * 0.0005));
    assertResult(found, Result.FIN_EFFICIENCY, tanh(mh) / mh);
    assertResult(
        found,
        Result.SURFACE_EFFICIENCY,
        1 - 2 * 12 * 0.003 * 2 / value(found, Result.AREA) * (1 - tanh(mh) / mh));
  }

  @Test
  void innerFinsOfNoKnownConductivityAreSaidToBePerfect() {
    Explanation told =
        CONVECT.explain(
            Problem.of(PIPE.insert(FINS), at300(LIQUID).velocity(2), Wall.surfaceTemperature(330)));
    assertThat(told.solution().get(Result.FIN_EFFICIENCY)).isEmpty();
    assertThat(told.toString()).contains("η = 1.");
  }

  @Test
  void aMarchAndTheLocalValuesAllowForInnerFinsToo() {
    Pipe finned = PIPE.insert(FINS.conductivity(16));
    for (Wall wall :
        List.of(
            Wall.surfaceTemperature(330),
            Wall.heatRate(5000),
            Wall.overall(330, 500),
            Wall.ambient(330, 3000).shell(0.001, 16).fouling(2e-4))) {
      Problem problem = Problem.of(finned, at300(LIQUID).velocity(2), wall).position(2);
      Solution mean = CONVECT.solve(problem);
      Solution marched = CONVECT.solve(problem.march());
      assertNear(
          value(mean, Result.LOCAL_SURFACE_TEMPERATURE), mean.peakSurfaceTemperature(), 1e-9);
      for (Result result : mean.results().keySet()) {
        assertResult(marched, result, value(mean, result), 1e-6);
      }
    }
  }

  @Test
  void finsAreValues() {
    assertThat(BARE.fins(RINGS).length(2).fins())
        .hasValue(TubeFins.annular(0.0159, 0.0004, 0.0023, 205));
    assertThat(BARE.fins(RINGS)).isEqualTo(BARE.fins(RINGS)).isNotEqualTo(BARE);
    assertThat(TubeFins.plate(0.001, 0.002, 200))
        .hasToString("TubeFins[plate, thickness 0.001 m, pitch 0.002 m, conductivity 200 W/(m K)]");
    assertThat(FINS.conductivity(16)).isNotEqualTo(FINS).asString().contains("conductivity 16");
  }
}
