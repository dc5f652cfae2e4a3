package org.convect.properties.internal.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.properties.Checks.ATMOSPHERE;
import static org.convect.properties.Checks.assertLimit;
import static org.convect.properties.Checks.assertNear;
import static org.convect.properties.Checks.assertRefused;

import java.util.List;
import org.convect.base.ErrorCode;
import org.convect.properties.Checks;
import org.convect.properties.Fluid;
import org.convect.properties.Fluids;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.internal.Resources;
import org.junit.jupiter.api.Test;

/** Expected values are those of CoolProp 8.0.0 from Python. */
class BuiltinHumidAirTest {
  private final Fluids fluids = Fluids.standard();

  @Test
  void agreesWithCoolPropFromPython() {
    List<String> rows = Resources.lines(getClass(), "humid-air-states.csv");
    assertThat(rows).hasSize(100);
    for (String row : rows) {
      double[] given =
          Resources.split(row, ",").stream().mapToDouble(Double::parseDouble).toArray();
      Isobar isobar = fluids.humidAir(given[2]).isobar(given[0], given[1]);
      assertThat(isobar).isInstanceOf(HumidAirIsobar.class);
      assertLimit(isobar.lower(), Limit.Kind.CONDENSATION, given[3], 0.005);
      double[] values = Checks.values(isobar, given[4]);
      for (int i = 0; i < 4; i++) {
        assertNear(values[i], given[5 + i], 2e-4);
      }
      assertNear(values[5], given[9], 2e-4);
    }
  }

  @Test
  void saturatedAirIsAtItsDewPointAndDryAirHasNone() {
    assertLimit(
        fluids.humidAir(1).isobar(ATMOSPHERE, 300).lower(), Limit.Kind.CONDENSATION, 300, 0);
    assertLimit(
        fluids.humidAir(0).isobar(ATMOSPHERE, 300).lower(), Limit.Kind.END_OF_DATA, 173.15, 0);
    assertNear(Checks.at(fluids.humidAir(0), ATMOSPHERE, 300).density(), 1.1769956, 1e-4);
  }

  @Test
  void impossibleOrUncoveredStatesAreRefused() {
    assertRefused(
        () -> fluids.humidAir(0.9).isobar(ATMOSPHERE, 400),
        ErrorCode.INVALID_INPUT,
        "almost no air");
    assertRefused(
        () -> fluids.humidAir(0.5).isobar(Double.NaN, 300), ErrorCode.INVALID_INPUT, "pressure");
    Fluid builtin = fluids.humidAir(0.01, "builtin");
    assertRefused(
        () -> builtin.isobar(ATMOSPHERE, 500), ErrorCode.PROPERTY_RANGE, "470.00 K", "coolprop");
    assertRefused(() -> builtin.isobar(2e6, 300), ErrorCode.PROPERTY_RANGE, "1 MPa", "coolprop");
  }

  @Test
  void humiditiesTellFluidsApart() {
    assertThat(fluids.humidAir(0.5))
        .isEqualTo(Fluids.standard().humidAir(0.5))
        .isNotEqualTo(fluids.humidAir(0.6));
  }
}
