package org.convect.properties.internal.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.properties.Checks.ATMOSPHERE;
import static org.convect.properties.Checks.assertLimit;
import static org.convect.properties.Checks.assertNear;
import static org.convect.properties.Checks.assertRefused;
import static org.convect.properties.Checks.at;
import static org.convect.properties.Checks.values;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.convect.base.ErrorCode;
import org.convect.properties.Fluid;
import org.convect.properties.FluidDescription;
import org.convect.properties.FluidProperties;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.PropertyBackend;
import org.convect.properties.contract.BackendContract;
import org.convect.properties.contract.FluidState;
import org.convect.properties.internal.BoilingLine;
import org.convect.properties.internal.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltinBackendTest extends BackendContract {
  private static final BuiltinBackend BACKEND = new BuiltinBackend();

  @Override
  protected PropertyBackend backend() {
    return BACKEND;
  }

  @Override
  protected List<FluidState> states() {
    List<FluidState> states = new ArrayList<>();
    for (FluidDescription fluid : BACKEND.catalog()) {
      if (fluid.name().equals("humid-air")) {
        continue;
      }
      // A solution's source opens with its range, as in "10% to 60% by volume".
      String strongest = fluid.source().replaceFirst("^\\S+ to (\\S+).*", "$1");
      String name = fluid.name().replace("N%", strongest);
      double temperature = (fluid.minTemperature() + fluid.maxTemperature()) / 2;
      states.add(state(name, name.equals("sodium-incompressible") ? 3e7 : ATMOSPHERE, temperature));
      if (fluid.maxPressure().isPresent()) {
        states.add(state(name, fluid.minPressure().orElseThrow(), temperature));
        states.add(
            state(name, fluid.maxPressure().orElseThrow(), name.equals("water") ? 300 : 600));
      }
    }
    states.add(state("water", ATMOSPHERE, 300));
    states.add(state("water", 700, 274));
    states.add(FluidState.of(BACKEND.humidAir(0.5), ATMOSPHERE, 300));
    states.add(FluidState.of(BACKEND.humidAir(0.9), 1e6, 450));
    states.add(FluidState.of(BACKEND.humidAir(0), 1e4, 200));
    return states;
  }

  private static Fluid fluid(String name) {
    return BACKEND.find(name).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"coolprop-states.csv, 240", "liquid-states.csv, 596"})
  void agreesWithCoolPropFromPython(String file, int count) {
    List<String> rows = Resources.lines(getClass(), file);
    assertThat(rows).hasSize(count);
    for (String row : rows) {
      List<String> fields = Resources.split(row, ",");
      double temperature = Double.parseDouble(fields.get(2));
      Isobar isobar = fluid(fields.get(0)).isobar(Double.parseDouble(fields.get(1)), temperature);
      double[] values = values(isobar, temperature);
      for (int i = 0; i < values.length; i++) {
        double expected = Double.parseDouble(fields.get(3 + i));
        // A solution's expansion coefficient passes through zero.
        double size = Math.max(Math.abs(expected), i == FittedSurface.EXPANSION ? 1e-5 : 0);
        assertThat(Math.abs(values[i] - expected)).as(row).isLessThanOrEqualTo(1e-3 * size);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"air", "water", "steam", "methane", "carbon-dioxide"})
  void patchesMeetAlongAndAcrossIsobars(String name) {
    FittedSurface surface = FittedSurface.of(name);
    byte[] cells = surface.cellAtStep();
    for (double p = surface.min(); p < surface.max(); p *= 1.37) {
      FittedSurface.Section section = surface.section(p);
      double low = section.lower.temperature();
      double span = section.upper.temperature() - low;
      for (int step = 1; step < cells.length; step++) {
        if (cells[step] != cells[step - 1]) {
          double edge = low + span * step / (cells.length - 1);
          assertSame(section.patch(cells[step - 1], 1), section.patch(cells[step], 1), edge, 1e-9);
        }
      }
    }
    for (int band = 1; band < surface.bands(); band++) {
      FittedSurface.Section below = surface.section(Math.nextDown(surface.bandEdge(band)));
      FittedSurface.Section above = surface.section(surface.bandEdge(band));
      double hottest = above.upper.temperature();
      int last = surface.cells() - 1;
      assertSame(below.patch(last, 1), above.patch(last, 1), hottest, 1e-7);
    }
  }

  private static void assertSame(
      FittedCell one, FittedCell other, double temperature, double tolerance) {
    for (int channel = FittedSurface.DENSITY; channel <= FittedSurface.SPECIFIC_HEAT; channel++) {
      assertNear(one.value(channel, temperature), other.value(channel, temperature), tolerance);
    }
    assertNear(one.enthalpy(temperature), other.enthalpy(temperature), 1e-6);
  }

  @Test
  void answersDoNotDependOnWhatWasAskedBefore() {
    Fluid fresh = new BuiltinBackend().find("water").orElseThrow();
    double[] first = values(fresh.isobar(3e5, 350), 350);
    for (int i = 0; i < 2000; i++) {
      at(fresh, 1e5 + 100 * i, 280 + i % 90);
    }
    assertThat(values(fresh.isobar(3e5, 290), 350)).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource({
    "air, 1e5, 100", "air, 1e5, 2001", "air, 50, 300", "air, 1.1e7, 300", "water, 2.5e7, 300",
    "water, 1.5e7, 800", "steam, 1e5, 1300", "CO2, 8e6, 310", "CO2, 4e6, 260", "methane, 1e5, 700"
  })
  void stateOutsideTheDataPointsToCoolProp(String name, double pressure, double temperature) {
    assertRefused(
        () -> fluid(name).isobar(pressure, temperature),
        ErrorCode.PROPERTY_RANGE,
        "try backend 'coolprop'");
  }

  /**
   * Span and Wagner (1996) give 194.6855 K for sublimation at 1 atm, and 216.592 K at the triple
   * point.
   */
  @Test
  void carbonDioxideEndsAtItsDataOrFrostOrDew() {
    Fluid gas = fluid("CO2");
    assertLimit(gas.isobar(ATMOSPHERE, 300).lower(), Limit.Kind.END_OF_DATA, 200, 0);
    assertLimit(gas.isobar(517_900, 300).lower(), Limit.Kind.FREEZING, 216.59, 0.01);
    assertLimit(gas.isobar(518_100, 300).lower(), Limit.Kind.CONDENSATION, 216.59, 0.01);
  }

  /** Rows of the published tables. */
  @ParameterizedTest
  @CsvSource({
    "engine-oil, 300, 884.1, 0.486, 0.145, 1909",
    "ethylene-glycol, 300, 1108.91, 0.0155252, 0.254177, 2415.6",
    "glycerol, 300, 1256.84, 0.795058, 0.291961, 2381.81",
    "Hg, 373.15, 13351, 0.001245, 9.46706, 137.1",
    "sodium, 500, 896.993, 0.000415233, 80.0913, 1333.63",
    "lead, 700, 10545.4, 0.00209528, 16.9, 146.194",
    "LBE, 500, 10418.5, 0.00223218, 10.7927, 146.401"
  })
  void tabulatedLiquids(String name, double t, double density, double mu, double k, double cp) {
    FluidProperties liquid = at(fluid(name), ATMOSPHERE, t);
    assertNear(liquid.density(), density, 1e-12);
    assertNear(liquid.viscosity(), mu, 1e-12);
    assertNear(liquid.conductivity(), k, 1e-12);
    assertNear(liquid.specificHeat(), cp, 1e-12);
  }

  /** CoolProp's LiqNa has a vapour pressure of 10 kPa near 946 K. */
  @Test
  void sodiumFreezesAndBoils() {
    Fluid sodium = fluid("sodium");
    assertRefused(() -> sodium.isobar(ATMOSPHERE, 300), ErrorCode.PHASE_CHANGE, "freezing point");
    assertLimit(sodium.isobar(ATMOSPHERE, 700).upper(), Limit.Kind.END_OF_DATA, 1150, 0);
    assertLimit(sodium.isobar(1e4, 700).upper(), Limit.Kind.BOILING, 946, 3);
  }

  @Test
  void waterLineForSolutionsAgreesWithTheFittedOne() {
    for (double p = 700; p < 2e7; p *= 1.5) {
      Limit fitted = fluid("water").isobar(p, 273.5).upper();
      assertLimit(fitted, Limit.Kind.BOILING, BoilingLine.WATER.temperature(p), 0.02);
    }
  }

  @Test
  void dataTakeUnderThreeMegabytes() throws Exception {
    Path folder = Path.of(FittedSurface.class.getResource("air.bin").toURI()).getParent();
    long bytes;
    try (Stream<Path> files = Files.walk(folder)) {
      bytes = files.mapToLong(file -> file.toFile().length()).sum();
    }
    assertThat(bytes).isLessThan(3_000_000);
  }
}
