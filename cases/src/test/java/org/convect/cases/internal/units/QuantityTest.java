package org.convect.cases.internal.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.convect.base.ConvectException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The factors are those of NIST Special Publication 811, appendix B, to its seven figures. */
class QuantityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      10mm | LENGTH | 0.01
      10 MM | LENGTH | 0.01
      2 MBAR | PRESSURE | 200
      86.4 ML/day | VOLUME_FLOW | 1
      86.4 Ml/d | VOLUME_FLOW | 1
      6 ML/MIN | VOLUME_FLOW | 1e-7
      6 ml/min | VOLUME_FLOW | 1e-7
      5 mJ | ENERGY | 0.005
      5 MJ | ENERGY | 5e6
      5 mg/s | MASS_FLOW | 5e-6
      3.6 Mg/h | MASS_FLOW | 1
      1/2 in | LENGTH | 0.0127
      1 1/2 in | LENGTH | 0.0381
      1-1/2" | LENGTH | 0.0381
      1½ in | LENGTH | 0.0381
      3 ft | LENGTH | 0.9144
      45 µm | LENGTH | 45e-6
      45 μm | LENGTH | 45e-6
      0,5 m | LENGTH | 0.5
      0,125 | LENGTH | 0.125
      .5 | LENGTH | 0.5
      2 cm² | AREA | 2e-4
      2 sq ft | AREA | 0.1858061
      6 kN/m2 | PRESSURE | 6000
      6 kN/m^2 | PRESSURE | 6000
      6 KPA | PRESSURE | 6000
      1 atm | PRESSURE | 101325
      2 barg | PRESSURE | 301325
      2 bar(g) | PRESSURE | 301325
      2 bar gauge | PRESSURE | 301325
      2 bar (abs) | PRESSURE | 200000
      0 barg | PRESSURE | 101325
      30 psig | PRESSURE | 308167.7
      30 psia | PRESSURE | 206842.7
      2 MPa | PRESSURE | 2e6
      2 mPa | PRESSURE | 2e-3
      760 mm Hg | PRESSURE | 101325.0
      1 inH2O | PRESSURE_DIFFERENCE | 249.0889
      101 325 Pa | PRESSURE | 101325
      1,013.25 hPa | PRESSURE | 101325
      1.013,25 hPa | PRESSURE | 101325
      1,000,000 | PRESSURE | 1e6
      1.5×10^5 Pa | PRESSURE | 1.5e5
      1,5E+05 | PRESSURE | 1.5e5
      15.9 x 10⁻⁶ m²/s | DIFFUSIVITY | 15.9e-6
      25 W/m2K | COEFFICIENT | 25
      25 W/(m²·K) | COEFFICIENT | 25
      25 W/m2/K | COEFFICIENT | 25
      25 W/m2 degC | COEFFICIENT | 25
      25 W/m²°C | COEFFICIENT | 25
      25 W m-2 K-1 | COEFFICIENT | 25
      25 W·m⁻²·K⁻¹ | COEFFICIENT | 25
      40 Btu/h-ft2-F | COEFFICIENT | 227.1305
      40 BTU/(hr ft^2 °F) | COEFFICIENT | 227.1305
      0.6 W/mK | CONDUCTIVITY | 0.6
      26 mW/m.K | CONDUCTIVITY | 0.026
      1 Btu/h-ft-F | CONDUCTIVITY | 1.730735
      4.18 kJ/kgK | SPECIFIC_HEAT | 4180
      1 Btu/lb-F | SPECIFIC_HEAT | 4186.8
      1 Btu/lbF | SPECIFIC_HEAT | 4186.8
      300 °C | TEMPERATURE | 573.15
      300ºC | TEMPERATURE | 573.15
      300 ℃ | TEMPERATURE | 573.15
      300 deg C | TEMPERATURE | 573.15
      300 degrees Celsius | TEMPERATURE | 573.15
      −40 degc | TEMPERATURE | 233.15
      -40 F | TEMPERATURE | 233.15
      80 F | TEMPERATURE | 299.8167
      540 R | TEMPERATURE | 300
      9 degF | TEMPERATURE_DIFFERENCE | 5
      3 L/min | VOLUME_FLOW | 5e-5
      5 gpm | VOLUME_FLOW | 3.154510e-4
      200 cfm | VOLUME_FLOW | 0.09438949
      36 m³/h | VOLUME_FLOW | 0.01
      400 kg/h | MASS_FLOW | 0.1111111
      1 lb/s | MASS_FLOW | 0.4535924
      1 cP | VISCOSITY | 1e-3
      1 mPa s | VISCOSITY | 1e-3
      1 mPas | VISCOSITY | 1e-3
      1 kg/ms | VISCOSITY | 1
      1 N·s/m2 | VISCOSITY | 1
      32 cSt | DIFFUSIVITY | 32e-6
      36 km/h | VELOCITY | 10
      10 ft/s | VELOCITY | 3.048
      10 ms-1 | VELOCITY | 10
      10 mph | VELOCITY | 4.4704
      2 kW/m2 | HEAT_FLUX | 2000
      2 W/cm2 | HEAT_FLUX | 20000
      1000 Btu/h | POWER | 293.0711
      1 lb/ft3 | DENSITY | 16.01846
      20 ms | TIME | 0.02
      2 min | TIME | 120
      80% | FRACTION | 0.8
      45° | ANGLE | 45
      1 rad | ANGLE | 57.29578
      """)
  void readsUnitsAsPeopleTypeThem(String text, Dimension dimension, double si) {
    assertThat(Quantity.parse("key", text, dimension).value())
        .isCloseTo(si, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      10 ± 0.5 m/s | VELOCITY | 10 | 0.5
      10 m/s +- 5% | VELOCITY | 10 | 0.5
      (36 +/- 3.6) km/h | VELOCITY | 10 | 1
      1 m ± 2 mm | LENGTH | 1 | 0.002
      80 ± 2 degC | TEMPERATURE | 353.15 | 2
      212 F ± 9 | TEMPERATURE | 373.15 | 5
      2 ± 0.1 barg | PRESSURE | 301325 | 1e4
      -500 W ± 10 % | POWER | -500 | 50
      80 ± 5 % | FRACTION | 0.8 | 0.05
      0.4 ± 5% | FRACTION | 0.4 | 0.02
      """)
  void readsAStandardDeviationAsADifference(
      String text, Dimension dimension, double value, double deviation) {
    Quantity quantity = Quantity.parse("key", text, dimension);
    assertThat(quantity.value()).isCloseTo(value, withinPercentage(1e-9));
    assertThat(quantity.deviation()).isCloseTo(deviation, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      70 | TEMPERATURE | needs its unit
      70° | TEMPERATURE | an angle, not a temperature
      10 kg/s | VELOCITY | a mass flow, not a velocity
      32 cSt | VISCOSITY | a kinematic viscosity, not a dynamic viscosity
      5 mm | AREA | a length, not an area
      5 min | AREA | a time, not an area
      5% | NUMBER | a percentage, not a plain number
      2 mpa | PRESSURE | milli (m) or mega (M)
      2 MG/S | MASS_FLOW | milli (m) or mega (M)
      2 Mm | LENGTH | milli (m) or mega (M)
      1,250 | LENGTH | ambiguous
      1,25,0 | LENGTH | make no number
      1.2.3 | LENGTH | make no number
      10 20 | LENGTH | no unit
      10-20 m | LENGTH | no unit
      5 ft 3 in | LENGTH | no unit
      10 m/ | LENGTH | no unit
      100 scfm | VOLUME_FLOW | not a standard one
      100 Nm3/h | VOLUME_FLOW | not a standard one
      NaN | LENGTH | not a number
      Infinity | LENGTH | not a number
      1e999 | LENGTH | finite
      1e308 km | LENGTH | finite
      1/0 | LENGTH | finite
      80 degC ± 5% | TEMPERATURE | depends on the scale
      10 ± -1 | LENGTH | cannot be negative
      10 m ± 1 s | LENGTH | a time, not a length
      """)
  void refusesWithTheKeyTheValueAndTheCause(String text, Dimension dimension, String cause) {
    assertThatThrownBy(() -> Quantity.parse("key", text, dimension))
        .isInstanceOf(ConvectException.class)
        .hasMessageStartingWith("key is '" + text + "'")
        .hasMessageContaining(cause);
  }

  @Test
  void theOtherNumbersOfAFileSettleThreeDigitsAfterAMark() {
    assertThat(read("1,250", DecimalMark.POINT)).isEqualTo(1250);
    assertThat(read("1,250", DecimalMark.COMMA)).isEqualTo(1.25);
    assertThat(read("1.250", DecimalMark.UNKNOWN)).isEqualTo(1.25);
    assertThat(read("0.250", DecimalMark.COMMA)).isEqualTo(0.25);
    assertThatThrownBy(() -> read("1.250", DecimalMark.COMMA)).hasMessageContaining("ambiguous");
    assertThatThrownBy(() -> read("1,250", DecimalMark.DOUBTFUL)).hasMessageContaining("ambiguous");
  }

  private static double read(String text, DecimalMark mark) {
    return Quantity.parse("key", text, Dimension.NUMBER, null, mark).value();
  }

  @Test
  void aUnitAtOneEndOfASpanServesBoth() {
    QuantityRange span = QuantityRange.parse("between", "0..100 degC", Dimension.TEMPERATURE);
    assertThat(span.from().value()).isEqualTo(273.15);
    assertThat(span.to().value()).isEqualTo(373.15);
    assertThat(QuantityRange.parse("between", "5 mm .. 2 m", Dimension.LENGTH).from().value())
        .isEqualTo(0.005);
  }
}
