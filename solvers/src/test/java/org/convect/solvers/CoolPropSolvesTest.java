package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.warning;

import java.util.List;
import org.convect.base.WarningCode;
import org.convect.properties.Isobar;
import org.convect.properties.contract.CoolPropRequired;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Solves on CoolProp's real library. */
@Tag("slow")
class CoolPropSolvesTest {
  @BeforeEach
  void requireTheLibrary() {
    CoolPropRequired.assumeInstalled();
  }

  /** Incropera et al., Example 7.1: 570 W. */
  @Test
  void aPlateOnBothBackends() {
    for (String backend : List.of("builtin", "coolprop")) {
      Flow air =
          Flow.of(CONVECT.fluid("air", backend)).pressure(6000).temperature(573.15).velocity(10);
      Solution plate = solve(Plate.of(0.5), air, Wall.surfaceTemperature(300.15));
      assertNear(plate.heatRate(), -570, 0.005);
      assertThat(plate.backend()).isEqualTo(backend);
    }
  }

  /** CoolProp in Python: at 8 MPa, CO2 gains 213958.3 J/kg from 290 to 330 K. */
  @Test
  void aMarchThroughThePseudoCriticalPointConservesEnergyAndWarns() {
    Flow flow =
        Flow.of(CONVECT.fluid("CO2", "coolprop")).pressure(8e6).temperature(290).massFlow(0.02);
    Solution heated =
        CONVECT.solve(Problem.of(Pipe.of(0.006, 4), flow, Wall.heatRate(0.02 * 213958.3)).march());
    // 0.1 % of that enthalpy is 0.1 K at the outlet.
    assertThat(heated.outletTemperature()).hasValueCloseTo(330.0, within(1e-3));
    assertThat(warning(heated, WarningCode.VARIABLE_PROPERTIES).message())
        .contains("pseudo-critical");
    Solution held =
        CONVECT.solve(Problem.of(Pipe.of(0.006, 4), flow, Wall.surfaceTemperature(340)).march());
    Isobar isobar = flow.fluid().isobar(8e6, 290);
    double gain =
        isobar.enthalpy(held.outletTemperature().orElseThrow()).orElseThrow()
            - isobar.enthalpy(290).orElseThrow();
    assertNear(held.heatRate(), 0.02 * gain, 1e-5);
  }

  /** CoolProp puts the dew point of air at 80 °C and 80 % at 74.6 °C. */
  @Test
  void aWallBelowHumidAirsDewPoint() {
    Flow humid = Flow.of(CONVECT.fluids().humidAir(0.8)).temperature(353.15).velocity(5);
    assertThat(codes(solve(Cylinder.of(0.02, 1), humid, Wall.surfaceTemperature(347.6))))
        .contains(WarningCode.CONDENSATION);
    assertThat(codes(solve(Cylinder.of(0.02, 1), humid, Wall.surfaceTemperature(347.9))))
        .doesNotContain(WarningCode.CONDENSATION);
  }
}
