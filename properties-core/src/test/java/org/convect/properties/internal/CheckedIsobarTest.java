package org.convect.properties.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.properties.Checks.assertRefused;

import java.util.List;
import java.util.OptionalDouble;
import org.convect.base.ErrorCode;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Fluids;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.junit.jupiter.api.Test;

class CheckedIsobarTest {
  /** A fluid whose density is right only up to 350 K, and whose optional values never are. */
  private record Faulty(String name, String backend, double hotDensity) implements Fluid, Isobar {
    @Override
    public Isobar isobar(double pressure, double temperature) {
      return this;
    }

    @Override
    public Phase phase() {
      return Phase.GAS;
    }

    @Override
    public Limit lower() {
      return Limit.of(Limit.Kind.END_OF_DATA, 200);
    }

    @Override
    public Limit upper() {
      return Limit.of(Limit.Kind.END_OF_DATA, 500);
    }

    @Override
    public FluidProperties at(double temperature) {
      return FluidProperties.of(temperature > 350 ? hotDensity : 1.2, 2e-5, 0.03, 1000);
    }

    @Override
    public OptionalDouble expansion(double temperature) {
      return OptionalDouble.of(temperature > 350 ? Double.NaN : -1e-5);
    }

    @Override
    public OptionalDouble enthalpy(double temperature) {
      return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }

    @Override
    public OptionalDouble speedOfSound(double temperature) {
      return OptionalDouble.of(temperature > 350 ? Double.NaN : 0);
    }
  }

  private static Isobar isobar(double hotDensity) {
    return CheckedIsobar.of(new Faulty("flue-gas", "plant", hotDensity), 1e5, 300);
  }

  @Test
  void badDensityNamesTheBackendAndTheState() {
    assertThat(isobar(Double.NaN).at(300).density()).isEqualTo(1.2);
    assertRefused(
        () -> isobar(Double.NaN).at(400),
        ErrorCode.PROPERTY_RANGE,
        "backend 'plant' gave a density that is not a finite number",
        "flue-gas at 400.00 K and 100000 Pa");
    assertRefused(() -> isobar(-2).at(400), ErrorCode.PROPERTY_RANGE, "a density of -2");
  }

  @Test
  void badOptionalValueIsUnknown() {
    Isobar isobar = isobar(1);
    assertThat(isobar.expansion(300)).hasValue(-1e-5);
    assertThat(
            List.of(
                isobar.expansion(400),
                isobar.enthalpy(300),
                isobar.speedOfSound(300),
                isobar.speedOfSound(400)))
        .containsOnly(OptionalDouble.empty());
  }

  @Test
  void standardIsobarIsNotWrapped() {
    Fluid air = Fluids.standard().get("air");
    assertThat(CheckedIsobar.of(air, 1e5, 300)).isSameAs(air.isobar(1e5, 300));
  }
}
