package org.convect.cases.internal.units;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the units of headings, which are looser than those of values: they may open with a factor,
 * as in {@code 1e-3 m}, or have lost their slash, as in {@code kg_m3}.
 */
public final class HeadingUnits {
  private static final int LONGEST = 30;

  private HeadingUnits() {}

  /** Returns the unit of that dimension which the text stands for, if there is exactly one. */
  public static Optional<Unit> find(String text, Dimension wanted) {
    Unit unit = asTyped(text, wanted);
    return Optional.ofNullable(unit == null ? withSlash(text, wanted) : unit);
  }

  static Unit parse(String text, Dimension wanted) {
    try {
      return Units.parse(text, wanted);
    } catch (UnreadableQuantity e) {
      return Optional.ofNullable(withSlash(text, wanted))
          .or(() -> scaled(text, wanted))
          .orElseThrow(() -> e);
    }
  }

  private static Optional<Unit> scaled(String text, Dimension wanted) {
    PowerOfTen factor = PowerOfTen.in(text).orElse(null);
    if (factor == null) {
      return Optional.empty();
    }
    if (!factor.before().isEmpty() || factor.times() || factor.tenE()) {
      throw new UnreadableQuantity(
          "its factor may multiply or divide the numbers; write the size of one unit, as in [1e-3 m]");
    }
    double size = PowerOfTen.value(factor.exponent());
    return find(factor.after().strip(), wanted)
        .map(unit -> new Unit(text, unit.powers(), size * unit.factor(), unit.offset()));
  }

  private static @Nullable Unit withSlash(String text, Dimension wanted) {
    if (text.indexOf('/') >= 0 || text.length() > LONGEST) {
      return null;
    }
    Unit found = null;
    for (int at = 1; at < text.length(); at++) {
      if (Character.isLetter(text.charAt(at))) {
        String top = text.substring(0, at).replaceFirst("[_ .-]$", "");
        Unit unit = asTyped((top + "/" + text.substring(at)).replace('_', ' '), wanted);
        if (unit != null && found != null && unit.factor() != found.factor()) {
          return null;
        }
        found = found == null ? unit : found;
      }
    }
    return found;
  }

  private static @Nullable Unit asTyped(String text, Dimension wanted) {
    try {
      return Units.parse(text, wanted);
    } catch (UnreadableQuantity e) {
      return null;
    }
  }
}
