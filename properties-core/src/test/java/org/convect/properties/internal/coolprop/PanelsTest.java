package org.convect.properties.internal.coolprop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.properties.Checks.ATMOSPHERE;
import static org.convect.properties.Checks.assertNear;
import static org.convect.properties.Checks.values;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.convect.base.ConvectException;
import org.convect.properties.Fluid;
import org.convect.properties.Fluids;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.properties.contract.CoolPropRequired;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelsTest {
  private final AtomicInteger calls = new AtomicInteger();

  @BeforeAll
  static void needsLibrary() {
    CoolPropRequired.assumeInstalled();
  }

  @ParameterizedTest
  @CsvSource({
    "Air, 101325, 100, 2000",
    "Water, 101325, 274, 373",
    "Water, 1e7, 274, 584",
    "CO2, 8e6, 220, 1000",
    "CO2, 7.4e6, 300, 310",
    "Water, 2.3e7, 600, 700",
    "Helium, 1e6, 6, 1000"
  })
  void withinAMillionthOfDirectCalls(String name, double pressure, double low, double high) {
    Isobar isobar = Fluids.standard().get(name, "coolprop").isobar(pressure, low);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      isobar.at(random.nextDouble(low, high));
    }
    try (NativeState state = new NativeState("HEOS", name)) {
      for (int i = 0; i < Integer.getInteger("states", 2000); i++) {
        double t = random.nextDouble(low, high);
        double[] exact = state.readComplete(pressure, t);
        double[] values = values(isobar, t);
        for (int channel = 0; channel < Sample.EXPANSION; channel++) {
          assertNear(values[channel], exact[channel], 1e-6);
        }
        double expansion = exact[Sample.EXPANSION];
        assertThat(Math.abs(values[4] - expansion)).isLessThan(1e-6 * Math.abs(expansion) + 1e-11);
        assertThat(Math.abs(isobar.enthalpy(t).orElseThrow() - exact[Sample.ENTHALPY]))
            .isLessThan(1e-5 * exact[Sample.SPECIFIC_HEAT]);
        assertNear(values[5], exact[Sample.SPEED_OF_SOUND], 1e-6);
      }
    }
  }

  /** The regions cross the saturation line, or a corner in the conductivity model. */
  @ParameterizedTest
  @CsvSource({"Air, 1e5, 3e5, 250, 320", "Water, 4e5, 1e6, 380, 480", "CO2, 5e6, 1e7, 280, 350"})
  void newPressuresStayWithinAMillionth(String name, double p1, double p2, double t1, double t2) {
    Fluid fluid = Fluids.standard().get(name, "coolprop");
    SplittableRandom random = new SplittableRandom(1);
    try (NativeState state = new NativeState("HEOS", name)) {
      for (int i = 0; i < 6000; i++) {
        double p = random.nextDouble(p1, p2);
        double t = random.nextDouble(t1, t2);
        Isobar isobar;
        try {
          isobar = fluid.isobar(p, t);
        } catch (ConvectException e) {
          assertThat(e).hasMessageContaining("saturation line");
          continue;
        }
        double[] exact = state.readComplete(p, t);
        double[] values = values(isobar, t);
        for (int channel = 0; channel <= Sample.EXPANSION; channel++) {
          assertNear(values[channel], exact[channel], 1e-6);
        }
      }
    }
  }

  @Test
  void busyTileStopsCallingCoolProp() {
    StatePool states = new StatePool("HEOS", "Air");
    Tiles tiles =
        new Tiles(
            new Tiles.Source() {
              @Override
              public boolean isOnePhase(double low, double high, double cold, double hot) {
                return true;
              }

              @Override
              public Sampler sampler(double pressure, double temperature) {
                return t ->
                    Sample.complete(t, states.with(state -> state.readComplete(pressure, t)));
              }
            });
    for (int i = 0; i < 1000; i++) {
      assertThat(tiles.find(1e5 + i, 300) != null).as("call %d", i).isEqualTo(i > 120);
    }
  }

  @Test
  void oneSolveCostsOneStateForEachTemperature() {
    Isobar air = counted("Air", ATMOSPHERE, 100, 2000);
    for (double t : new double[] {300, 340, 335, 335.1, 300}) {
      air.at(t);
    }
    air.expansion(335.1);
    air.speedOfSound(300);
    assertThat(calls).hasValue(4);
  }

  @Test
  void briefSampleIsNotTakenForAWholeOne() {
    Isobar air = Fluids.standard().get("air", "coolprop").isobar(ATMOSPHERE, 400);
    air.at(400);
    air.at(300);
    // CoolProp 8.0.0 from Python.
    assertNear(air.speedOfSound(300).orElseThrow(), 347.31994, 1e-6);
  }

  @Test
  void busyIsobarStopsCallingCoolProp() {
    Isobar air = counted("Air", ATMOSPHERE, 100, 2000);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 100_000; i++) {
      values(air, random.nextDouble(280, 600));
    }
    assertThat(calls).hasValueLessThan(1000);
  }

  @Test
  void roughIsobarNeverCostsTwiceTheDirectCalls() {
    Isobar fluid = counted("CO2", 7.4e6, 220, 1000);
    SplittableRandom random = new SplittableRandom(1);
    for (int asked = 1; asked <= 3000; asked++) {
      fluid.at(random.nextDouble(303, 306));
      assertThat(calls).hasValueLessThan(2 * asked);
    }
  }

  private Isobar counted(String name, double pressure, double low, double high) {
    StatePool states = new StatePool("HEOS", name);
    Sampler coolProp =
        t -> {
          calls.incrementAndGet();
          return Sample.complete(t, states.with(state -> state.readComplete(pressure, t)));
        };
    Limit.Kind end = Limit.Kind.END_OF_DATA;
    return new CoolPropIsobar(name, Phase.GAS, Limit.of(end, low), Limit.of(end, high), coolProp);
  }
}
