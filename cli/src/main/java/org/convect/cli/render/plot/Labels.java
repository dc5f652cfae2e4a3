package org.convect.cli.render.plot;

import java.util.Map;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.UserText;

/** Names and units as print has them, where a terminal has ids and ASCII. */
public final class Labels {
  private static final Map<String, String> NAMES =
      Map.of(
          "h", "h",
          "local_h", "Local h",
          "reynolds", "Re",
          "prandtl", "Pr",
          "nusselt", "Nu",
          "local_nusselt", "Local Nu",
          "fitted_nusselt", "Fitted Nu",
          "eta", "η",
          "theta", "θ",
          "f", "f");

  private Labels() {}

  /** Returns {@code Heat rate} for {@code heat_rate}. */
  public static String name(String id) {
    String words = id.replace("_sd", " (s.d.)").replace('_', ' ');
    return switch (id) {
      case "rayleigh" -> "Ra";
      case "grashof" -> "Gr";
      case "f_prime" -> "f′";
      case "f_double_prime" -> "f″";
      default ->
          NAMES.getOrDefault(id, Character.toUpperCase(words.charAt(0)) + words.substring(1));
    };
  }

  /** Returns {@code W/m²K} for {@code W/m2K}, and {@code °C} for {@code degC}. */
  public static String unit(String symbol) {
    return symbol
        .replace("deg", "°")
        .replace('2', '²')
        .replace('3', '³')
        .replaceAll("(?<=[-/])F$", "°F")
        .replace('-', '·');
  }

  /** Returns the unit in which a dimension is shown. */
  public static String unit(Dimension dimension, DisplayUnits display) {
    return unit(display.unit(dimension).symbol());
  }

  /** Returns an SI value with its unit. */
  public static String amount(double value, Dimension dimension, DisplayUnits display) {
    return (display.number(value, dimension).replace('-', '−') + " " + unit(dimension, display))
        .replaceFirst(" °$", "°")
        .strip();
  }

  /** Returns a user's text on one line, without the characters that XML cannot hold. */
  public static String printable(String text) {
    StringBuilder kept = new StringBuilder();
    UserText.line(text)
        .codePoints()
        .map(
            c ->
                Character.getType(c) == Character.SURROGATE || c == 0xfffe || c == 0xffff
                    ? 0xfffd
                    : c)
        .forEach(kept::appendCodePoint);
    return kept.toString();
  }
}
