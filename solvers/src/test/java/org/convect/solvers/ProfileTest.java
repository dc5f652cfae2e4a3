package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.fixedNusselt;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.solve;

import java.util.Arrays;
import java.util.List;
import org.convect.base.ErrorCode;
import org.convect.correlations.Entry;
import org.convect.solvers.Profile.Column;
import org.convect.solvers.internal.result.ProfileTable;
import org.convect.solvers.internal.result.ResultValues;
import org.junit.jupiter.api.Test;

/** Expected values are closed forms for fluids of constant properties. */
class ProfileTest {
  private static final Flow SLOW = at300(LIQUID).velocity(0.1);

  /** ṁ cp is 200π W/K and h is 1000 W/(m² K), so the bulk rises by 2 K/m, 20 K below the wall. */
  @Test
  void aPipeUnderFluxHasEveryColumn() {
    Solution pipe =
        solve(
            Pipe.of(0.02, 5).entry(Entry.DEVELOPED),
            at300(LIQUID).massFlow(0.05 * PI),
            Wall.heatFlux(2e4),
            fixedNusselt(40));
    Profile along = pipe.profile().orElseThrow();
    double[] x = along.values(Column.POSITION);
    assertThat(x)
        .hasSize(53)
        .startsWith(new double[] {0.01, 0.025, 0.05, 0.1}, within(1e-12))
        .endsWith(5);
    for (int i = 0; i < x.length; i++) {
      assertNear(along.values(Column.SURFACE_TEMPERATURE)[i], 320 + 2 * x[i], 1e-8);
      assertNear(along.values(Column.HEAT_FLUX)[i], 2e4, 1e-12);
      assertNear(
          along.values(Column.PRESSURE_DROP)[i],
          pipe.pressureDrop().orElseThrow() * x[i] / 5,
          1e-9);
    }
    assertThat(along.columns())
        .map(column -> column.id() + " " + column.unit())
        .containsExactly(
            "position m",
            "bulk_temperature K",
            "surface_temperature K",
            "h W/(m2 K)",
            "heat_flux W/m2",
            "pressure_drop Pa",
            "pressure Pa");
  }

  /**
   * Re_c is reached at 1 m, where Nu_x steps from 0.332 Re^(1/2) to 0.0296 Re^0.8 times Pr^(1/3).
   */
  @Test
  void aPlateIsDrawnOnBothSidesOfItsTransition() {
    Flow wind = at300(GAS).velocity(8);
    Profile along =
        solve(Plate.of(1.7), wind, Wall.surfaceTemperature(350)).profile().orElseThrow();
    double[] x = along.values(Column.POSITION);
    int after = -Arrays.binarySearch(x, 1.0) - 1;
    assertThat(x[after] - x[after - 1]).isLessThan(1e-8);
    assertNear(along.values(Column.H)[after - 1], 0.332 * sqrt(5e5) * Math.cbrt(0.8) * 0.025, 1e-7);
    assertNear(
        along.values(Column.H)[after], 0.0296 * pow(5e5, 0.8) * Math.cbrt(0.8) * 0.025, 1e-7);
  }

  @Test
  void aPlateThatEndsShortOfItsTransitionShowsNone() {
    Solution plate = solve(Plate.of(0.7), at300(GAS).velocity(8), Wall.surfaceTemperature(350));
    assertThat(plate.get(Result.TRANSITION_POSITION)).isEmpty();
    assertThat(plate.profile().orElseThrow().values(Column.POSITION)).hasSize(53).endsWith(0.7);
  }

  @Test
  void aRadialProfileIsThatOfTheOutletUnlessAPositionIsGiven() {
    Problem problem = Problem.of(Pipe.of(0.01, 10), SLOW, Wall.heatFlux(0.1));
    assertThat(CONVECT.solve(problem).radialProfile().orElseThrow().values(Column.TEMPERATURE))
        .containsExactly(
            CONVECT
                .solve(problem.position(10))
                .radialProfile()
                .orElseThrow()
                .values(Column.TEMPERATURE));
  }

  @Test
  void noValueThatIsNotFiniteGetsIn() {
    List<Column> columns = List.of(Column.TIME, Column.H);
    assertThat(
            refusal(
                ErrorCode.NO_SOLUTION,
                () -> new ProfileTable(columns, List.of(new double[] {Double.NaN, 1}))))
        .startsWith("time has no finite value");
    assertThat(
            refusal(
                ErrorCode.NO_SOLUTION,
                () -> new ResultValues().put(Result.H, Double.POSITIVE_INFINITY)))
        .startsWith("h has no finite value");
  }

  /** Re is 800 and Pr 8, so the thermal entry length is 3.2 m. */
  @Test
  void aRadialTemperatureIsWithheldEarlyInTheEntry() {
    for (double flux : new double[] {500, -500}) {
      Problem problem = Problem.of(Pipe.of(0.01, 10), SLOW, Wall.heatFlux(flux));
      assertThat(CONVECT.solve(problem.position(0.02)).radialProfile().orElseThrow().columns())
          .containsExactly(Column.RADIUS, Column.VELOCITY);
      assertThat(CONVECT.solve(problem).radialProfile().orElseThrow().columns())
          .contains(Column.TEMPERATURE);
    }
  }

  /** Hagen and Poiseuille: 32 μ V/D² is 8000 Pa/m. */
  @Test
  void aProfileHoldsNoNegativePressure() {
    for (double length : new double[] {10, 20}) {
      Pipe pipe = Pipe.of(0.002, length).entry(Entry.DEVELOPED);
      Profile along =
          solve(pipe, at300(LIQUID).velocity(1), Wall.isothermal()).profile().orElseThrow();
      assertNear(along.values(Column.PRESSURE_DROP)[along.size() - 1], 8000 * length, 1e-9);
      assertThat(along.columns().contains(Column.PRESSURE)).isEqualTo(8000 * length < 101325);
    }
  }

  @Test
  void aRowFitsItsColumns() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new ProfileTable(List.of(Column.TIME), List.of(new double[2])));
  }
}
