package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.properties.Fluid;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.solvers.internal.state.BoilingLine;
import org.convect.solvers.internal.state.SinglePhaseFluid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a liquid boils once it has lost pressure, whichever way its backend says so. */
class BoilingLineTest {
  private static final ModelFluid LIQUID = ModelFluid.liquid();

  /** A fluid that is one isobar at the inlet's 1 MPa, and answers otherwise below it. */
  private record Below(Isobar inlet, Supplier<Isobar> lower) implements Fluid {
    @Override
    public String name() {
      return "model";
    }

    @Override
    public String backend() {
      return "formulas";
    }

    @Override
    public Isobar isobar(double pressure, double temperature) {
      return pressure == 1e6 ? inlet : lower.get();
    }
  }

  private static BoilingLine line(Fluid fluid, double kelvin) {
    return new BoilingLine(
        new SinglePhaseFluid(Flow.of(fluid).pressure(1e6).temperature(kelvin).spec()), 1e6);
  }

  private static double boilingPoint(Supplier<Isobar> lower) {
    return line(new Below(LIQUID, lower), 300).boilingPoint(1e5, 300);
  }

  private static ModelFluid boilingAt(double kelvin) {
    return LIQUID.between(Limit.Kind.FREEZING, 1, Limit.Kind.BOILING, kelvin);
  }

  /** Vapour pressure rises at least as T^5, and that of hydrogen and helium as T^3. */
  @ParameterizedTest
  @CsvSource({"400, 31250", "50.5, 31250", "50, 125000"})
  void farBelowItsBoilingPointALiquidBoilsOnlyAtALowPressure(double boiling, double pressure) {
    BoilingLine line = line(boilingAt(boiling), boiling / 2);
    assertThat(line.mayBoil(pressure, boiling / 2)).isTrue();
    assertThat(line.mayBoil(pressure + 1, boiling / 2)).isFalse();
  }

  @Test
  void theBoilingPointIsAnEndOfTheLowerIsobar() {
    assertThat(boilingPoint(() -> boilingAt(350))).isEqualTo(350);
    assertThat(
            boilingPoint(
                () ->
                    ModelFluid.gas()
                        .between(Limit.Kind.CONDENSATION, 280, Limit.Kind.END_OF_DATA, 900)))
        .isEqualTo(280);
    assertThat(boilingPoint(() -> LIQUID)).isInfinite();
    assertThat(boilingPoint(() -> ModelFluid.gas().criticalAt(200))).isInfinite();
  }

  private static double afterRefusal(ErrorCode code, double min, double max) {
    return boilingPoint(
        () -> {
          throw ConvectException.of(code, "refused").within(min, max);
        });
  }

  @Test
  void aBackendMayRefuseAStateThatBoils() {
    double none = Double.POSITIVE_INFINITY;
    assertThat(afterRefusal(ErrorCode.PHASE_CHANGE, 250, 290)).isEqualTo(290);
    assertThat(afterRefusal(ErrorCode.PHASE_CHANGE, -none, none)).isEqualTo(300);
    assertThat(afterRefusal(ErrorCode.PHASE_CHANGE, 310, none)).isInfinite();
    assertThat(afterRefusal(ErrorCode.PROPERTY_RANGE, 250, 290)).isInfinite();
  }

  @Test
  void itIsKnownFromABoilingOrACriticalPoint() {
    assertThat(line(boilingAt(400), 300).isKnown()).isTrue();
    assertThat(line(LIQUID.criticalAt(600), 300).isKnown()).isTrue();
    assertThat(line(LIQUID, 300).isKnown()).isFalse();
  }
}
