package org.convect.cases.internal.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.convect.base.ConvectException;

class UnitPropertiesTest {
  @Provide
  Arbitrary<Double> values() {
    return Combinators.combine(
            Arbitraries.longs().between(-(1L << 53), 1L << 53),
            Arbitraries.integers().between(-140, 60))
        .as((mantissa, exponent) -> Math.scalb((double) mantissa, exponent));
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "1", "0", "25", "250", ".", ",", " ", "-", "+", "e", "E", "/", "(", ")", "^", "±", "+-",
            "%", "°", "m", "K", "C", "W", "kg", "s", "bar", "g", "in", "½", "²", "⁻", "×10", "'",
            "\"", "deg", "..");
    return Arbitraries.oneOf(
        pieces.list().ofMaxSize(9).map(list -> String.join("", list)),
        pieces.list().ofMaxSize(6).map(list -> "1" + String.join("", list)),
        Arbitraries.strings().ofMaxLength(300));
  }

  @Property(seed = "1", tries = 20_000)
  void anyTextGivesAFiniteValueOrOneLineThatNamesTheKey(
      @ForAll("texts") String text, @ForAll Dimension dimension, @ForAll DecimalMark mark) {
    Quantity quantity;
    try {
      quantity = Quantity.parse("key", text, dimension, null, mark);
    } catch (ConvectException e) {
      assertThat(e.getMessage()).startsWith("key is ").hasLineCount(1);
      return;
    }
    assertThat(quantity.value()).isFinite();
    assertThat(quantity.deviation()).isFinite().isNotNegative();
    assertThat(quantity.typed()).isNotBlank();
  }

  @Property(seed = "2")
  void aValueSurvivesBeingWrittenInEitherSystem(
      @ForAll("values") double reading, @ForAll Dimension dimension, @ForAll boolean us) {
    Unit unit = us ? dimension.us() : dimension.si();
    Quantity read = Quantity.parse("key", reading + " " + unit.symbol(), dimension);
    assertThat(read.value()).isEqualTo(unit.toSi(reading));
    assertThat(read.unit().fromSi(read.value()))
        .isCloseTo(reading, within(1e-14 * (Math.abs(reading) + unit.offset())));
  }

  @Property(seed = "3")
  void plainFiguresAreReadAsJavaReadsThem(
      @ForAll @LongRange(min = 1, max = 999_999_999_999_999_999L) long digits,
      @ForAll @IntRange(max = 20) int decimals) {
    String text = BigDecimal.valueOf(digits, decimals).toPlainString();
    double java = Double.parseDouble(text);
    assertThat(Quantity.parse("key", text, Dimension.NUMBER).value()).isEqualTo(java);
    assertThat(
            Quantity.parse("key", text.replace('.', ','), Dimension.NUMBER, null, DecimalMark.COMMA)
                .value())
        .isEqualTo(java);
  }

  @Property(seed = "4", tries = 5000)
  void aPrintedNumberIsWithinHalfItsLastFigure(
      @ForAll("values") double value, @ForAll @IntRange(min = 1, max = Decimals.DATA) int figures) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal printed = new BigDecimal(Decimals.of(value, figures));
    int exponent = exact.precision() - exact.scale() - figures;
    assertThat(printed)
        .isCloseTo(exact, within(new BigDecimal("0.501").scaleByPowerOfTen(exponent)));
    assertThat(printed.round(new MathContext(figures))).isEqualByComparingTo(printed);
  }
}
