package org.convect.properties.internal.coolprop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.properties.Checks.values;

import java.util.Locale;
import java.util.SplittableRandom;
import org.convect.properties.Checks;
import org.convect.properties.Fluid;
import org.convect.properties.Fluids;
import org.convect.properties.Isobar;
import org.convect.properties.Phase;
import org.convect.properties.contract.CoolPropRequired;
import org.convect.properties.internal.Liquids;
import org.convect.properties.internal.ListedLiquid;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures the built-in fits against direct calls, and prints the worst errors for the manual. */
class BuiltinAccuracyTest {
  private static final int STATES = Integer.getInteger("states", 1000);

  @BeforeAll
  static void needsLibrary() {
    CoolPropRequired.assumeInstalled();
  }

  @ParameterizedTest
  @CsvSource({
    "air, Air, 100, 1e7, 600",
    "water, Water, 700, 2e7, 273.5",
    "steam, Water, 100, 1e7, 600",
    "nitrogen, Nitrogen, 100, 1e7, 600",
    "oxygen, Oxygen, 100, 1e7, 600",
    "argon, Argon, 100, 1e7, 600",
    "helium, Helium, 100, 1e7, 600",
    "hydrogen, Hydrogen, 100, 1e7, 600",
    "methane, Methane, 100, 1e7, 600",
    "carbon-dioxide, CO2, 100, 5e6, 600"
  })
  void pureFluids(String name, String coolPropName, double low, double high, double inPhase) {
    Fluid fluid = Fluids.standard().get(name, "builtin");
    SplittableRandom random = new SplittableRandom(1);
    double[] worst = new double[6];
    try (NativeState state = new NativeState("HEOS", coolPropName)) {
      double critical = state.get(Parameter.CRITICAL_TEMPERATURE);
      for (int i = 0; i < STATES; i++) {
        double p =
            i % 2 == 0
                ? random.nextDouble(low, high)
                : low * Math.pow(high / low, random.nextDouble());
        Isobar isobar = fluid.isobar(p, inPhase);
        double t = nearTheEnds(isobar, random);
        String phase = isobar.phase() == Phase.GAS ? "phase_gas" : "phase_liquid";
        state.impose(t < critical ? phase : NativeState.ANY_PHASE);
        compare(values(isobar, t), state.readComplete(p, t), worst);
      }
    }
    report(name, worst);
  }

  @Test
  void liquids() {
    Fluids fluids = Fluids.standard();
    SplittableRandom random = new SplittableRandom(1);
    double[] worst = new double[6];
    for (ListedLiquid liquid : Liquids.ALL) {
      try (NativeState state = new NativeState("INCOMP", liquid.code())) {
        double low = state.get(Parameter.MIN_FRACTION);
        double high = state.get(Parameter.MAX_FRACTION);
        double hottest = state.get(Parameter.MAX_TEMPERATURE);
        for (int i = 0; i < STATES / 10; i++) {
          String name = liquid.name();
          if (liquid.isSolution()) {
            double fraction = random.nextDouble(low, high);
            state.setFractions(new double[] {fraction});
            name += "[" + fraction + "]";
          }
          Isobar isobar = fluids.get(name, "builtin").isobar(1e8, Math.min(hottest - 1, 1000));
          double t = nearTheEnds(isobar, random);
          double[] exact = state.read(1e8, t);
          exact[Sample.EXPANSION] = -state.densitySlope() / exact[Sample.DENSITY];
          if (liquid.code().equals("MPG2") && CoolPropLibrary.title().startsWith("CoolProp 7.")) {
            exact[Sample.VISCOSITY] *= 10; // The fault that 8.0.0 corrected.
          }
          compare(values(isobar, t), exact, worst);
        }
      }
    }
    report("liquids and solutions", worst);
  }

  @Test
  void humidAir() {
    Fluids fluids = Fluids.standard();
    SplittableRandom random = new SplittableRandom(1);
    double[] worst = new double[6];
    for (int i = 0; i < STATES / 10; i++) {
      double p = Math.pow(10, random.nextDouble(4, 6));
      double inlet = random.nextDouble(200, 470);
      double most = Math.min(1, 0.93 * p / boilingPressure(inlet));
      double humidity = most * Math.sqrt(random.nextDouble());
      Isobar isobar = fluids.humidAir(humidity, "builtin").isobar(p, inlet);
      Isobar exact = fluids.humidAir(humidity, "coolprop").isobar(p, inlet);
      Checks.assertLimit(isobar.lower(), exact.lower().kind(), exact.lower().temperature(), 0.005);
      double t = Math.max(nearTheEnds(isobar, random), exact.lower().temperature());
      double[] values = values(exact, t);
      compare(
          values(isobar, t),
          new double[] {values[0], values[1], values[2], values[3], values[4], 0, values[5]},
          worst);
    }
    report("humid-air", worst);
  }

  private static double boilingPressure(double temperature) {
    return new StatePool("HEOS", "Water")
        .with(
            state -> {
              state.impose(NativeState.ANY_PHASE);
              state.update(Parameter.QUALITY_AND_TEMPERATURE, 0, Math.max(temperature, 274));
              return state.get(Parameter.PRESSURE);
            });
  }

  private static double nearTheEnds(Isobar isobar, SplittableRandom random) {
    double low = isobar.lower().temperature() + 1e-4;
    double share = Math.pow(Math.sin(Math.PI / 2 * random.nextDouble()), 2);
    return low + share * (isobar.upper().temperature() - 1e-4 - low);
  }

  private static void compare(double[] fitted, double[] exact, double[] worst) {
    for (int i = 0; i < worst.length; i++) {
      int channel = i < Sample.ENTHALPY ? i : Sample.SPEED_OF_SOUND;
      double size = Math.max(Math.abs(exact[channel]), channel == Sample.EXPANSION ? 1e-4 : 1e-12);
      worst[i] = Math.max(worst[i], Math.abs(fitted[i] - exact[channel]) / size);
    }
  }

  private static void report(String name, double[] worst) {
    StringBuilder row = new StringBuilder("| `" + name + "` |");
    for (double error : worst) {
      row.append(String.format(Locale.ROOT, " %.4f |", 100 * error));
    }
    if (System.getProperty("states") != null) {
      System.out.println(row);
    }
    for (double error : worst) {
      assertThat(error).as("%s", row).isLessThan(1e-3);
    }
  }
}
