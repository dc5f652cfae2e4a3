package org.convect.properties.internal.coolprop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.properties.Checks.assertNear;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import org.convect.properties.Fluid;
import org.convect.properties.Fluids;
import org.convect.properties.contract.CoolPropRequired;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class NativeStateTest {
  @BeforeAll
  static void needsLibrary() {
    CoolPropRequired.assumeInstalled();
  }

  @Test
  void everyKeyResolvesByName() {
    for (Parameter key : Parameter.values()) {
      assertThat(key.index.longValue()).as(key.name()).isPositive();
    }
  }

  /** Each output lands in its own slot only if the indices are laid out as C longs. */
  @Test
  void batchAgreesWithSingleCalls() {
    try (NativeState state = new NativeState("HEOS", "Air")) {
      assertThat(state.read(1e5, 300))
          .startsWith(
              state.get(Parameter.DENSITY),
              state.get(Parameter.VISCOSITY),
              state.get(Parameter.CONDUCTIVITY),
              state.get(Parameter.SPECIFIC_HEAT),
              state.get(Parameter.EXPANSION));
    }
  }

  @Test
  void failedBatchGivesItsReasonAndNoStaleValues() {
    try (NativeState state = new NativeState("INCOMP", "MEG", 0.3)) {
      double density = state.read(1e5, 300)[Sample.DENSITY];
      assertThat(assertThrows(CoolPropException.class, () -> state.read(1e5, 900)))
          .hasMessageContaining("900");
      assertThat(state.read(1e5, 300)[Sample.DENSITY]).isEqualTo(density);
    }
  }

  @Test
  void errorWithoutAMessageDoesNotRepeatAnOlderOne() {
    try (NativeState state = new NativeState("HEOS", "Air")) {
      assertThat(assertThrows(CoolPropException.class, () -> state.impose("older")))
          .hasMessageContaining("older");
      assertThat(assertThrows(CoolPropException.class, () -> state.impose("x".repeat(3000))))
          .hasMessage("error 2, with no message");
    }
  }

  @Test
  void closingFreesTheHandle() {
    NativeState state = new NativeState("HEOS", "Air");
    state.close();
    assertThat(assertThrows(CoolPropException.class, () -> state.read(1e5, 300)))
        .hasMessageContaining("handle");
  }

  @Test
  void poolNeverLendsOneStateTwice() {
    StatePool pool = new StatePool("HEOS", "Air");
    boolean distinct = pool.with(outer -> pool.with(inner -> inner != outer));
    assertThat(distinct).isTrue();
  }

  @Test
  void isobarEndsWhereCoolPropStillFindsThePhaseItself() {
    Fluid water = Fluids.standard().get("water", "coolprop");
    try (NativeState state = new NativeState("HEOS", "Water")) {
      for (double p = 1e3; p < 2.2e7; p *= 1.7) {
        state.update(Parameter.PRESSURE_AND_QUALITY, p, 0);
        double saturation = state.get(Parameter.TEMPERATURE);
        double boiling = water.isobar(p, 275).upper().temperature();
        double dew = water.isobar(p, 700).lower().temperature();
        assertThat(saturation - boiling).isBetween(1e-4, 1e-3);
        assertThat(dew - saturation).isBetween(1e-4, 1e-3);
        assertNear(water.isobar(p, 275).at(boiling).density(), state.read(p, boiling)[0], 1e-6);
        assertNear(water.isobar(p, 700).at(dew).density(), state.read(p, dew)[0], 1e-6);
      }
    }
  }

  @Test
  void oneStateServesEveryCompositionAsANewOneWould() {
    StatePool lean = new StatePool("HEOS", "Methane&Ethane", 0.95, 0.05);
    StatePool rich = new StatePool("HEOS", "Methane&Ethane", 0.6, 0.4);
    NativeState first = lean.with(state -> state);
    double[] leanValues = lean.with(NativeStateTest::gasAndDewPoint);
    NativeState second = rich.with(state -> state);
    assertThat(second).isSameAs(first);
    try (NativeState fresh = new NativeState("HEOS", "Methane&Ethane", 0.6, 0.4)) {
      double[] richValues = rich.with(NativeStateTest::gasAndDewPoint);
      assertThat(richValues).isEqualTo(gasAndDewPoint(fresh)).isNotEqualTo(leanValues);
    }
  }

  private static double[] gasAndDewPoint(NativeState state) {
    state.impose("phase_gas");
    double[] values = Arrays.copyOf(state.readComplete(2e6, 300), Sample.CHANNELS + 2);
    state.impose(NativeState.ANY_PHASE);
    state.update(Parameter.PRESSURE_AND_QUALITY, 2e6, 1);
    values[Sample.CHANNELS] = state.get(Parameter.TEMPERATURE);
    values[Sample.CHANNELS + 1] = state.get(Parameter.MAX_TEMPERATURE);
    return values;
  }

  @Test
  void theLeastRecentlyUsedStateIsFreed() {
    NativeState oldest = new StatePool("HEOS", "Xenon").with(state -> state);
    List<String> gases =
        List.of("Nitrogen", "Oxygen", "Argon", "Helium", "Methane", "Ethane", "Hydrogen");
    for (String first : gases) {
      for (String second : gases) {
        if (!first.equals(second)) {
          new StatePool("HEOS", first + "&" + second, 0.5, 0.5).constant(Parameter.MAX_TEMPERATURE);
        }
      }
    }
    assertThat(StatePool.idleComponents()).isBetween(1, StatePool.MOST_IDLE_COMPONENTS);
    assertThat(assertThrows(CoolPropException.class, () -> oldest.get(Parameter.MAX_TEMPERATURE)))
        .hasMessageContaining("handle");
  }
}
