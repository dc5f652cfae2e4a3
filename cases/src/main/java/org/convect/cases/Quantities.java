package org.convect.cases;

import java.util.List;
import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.cases.internal.keys.Choices;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.UserText;

/** Reads numbers with units, as a case file has them. */
public final class Quantities {
  private Quantities() {}

  /**
   * Returns a quantity in SI: {@code parse("1/2 in", "m")} is 0.0127, and {@code parse("80 degC",
   * "K")} is 353.15. A bare number is taken as SI, except that a temperature needs its unit.
   *
   * @param siUnit the SI unit of the result, such as {@code m}, {@code kg/s} or {@code W/(m2 K)};
   *     empty for a plain number. {@code K} is an absolute temperature, {@code Pa} an absolute
   *     pressure, and an angle is in {@code deg}
   * @throws ConvectException if the text is not an exact quantity of that kind, or no quantity has
   *     that SI unit
   */
  public static double parse(String text, String siUnit) {
    Quantity quantity = Quantity.parse("the quantity", text, dimension(siUnit));
    if (quantity.uncertain()) {
      throw ConvectException.invalidInput(
          "the quantity", "is " + quantity.typed() + "; give an exact value");
    }
    return quantity.value();
  }

  private static Dimension dimension(String siUnit) {
    try {
      return siUnit.isEmpty() ? Dimension.FRACTION : Dimension.ofSi(siUnit);
    } catch (IllegalArgumentException unknown) {
      List<String> known =
          Stream.of(Dimension.values())
              .map(each -> each.si().symbol())
              .filter(symbol -> !symbol.isEmpty())
              .distinct()
              .toList();
      throw ConvectException.invalidInput(
          "SI unit", "is " + UserText.quote(siUnit) + "; give " + Choices.either(known));
    }
  }
}
