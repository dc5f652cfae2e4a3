package org.convect.cli.render.plot;

import java.util.Map;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.UserText;
import org.convect.solvers.Result;

/** Names and units as print has them, where a terminal has ids and ASCII. */
public final class Labels {
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          Map.entry(Result.H.id(), "h"),
          Map.entry(Result.REYNOLDS.id(), "Re"),
          Map.entry(Result.PRANDTL.id(), "Pr"),
          Map.entry(Result.NUSSELT.id(), "Nu"),
          Map.entry(Result.RAYLEIGH.id(), "Ra"),
          Map.entry(Result.GRASHOF.id(), "Gr"),
          Map.entry(Result.NTU.id(), "NTU"),
          Map.entry(Result.LOCAL_NUSSELT.id(), "Local Nu"),
          Map.entry("fitted_nusselt", "Fitted Nu"),
          Map.entry(Result.TUBE_REYNOLDS.id(), "Tube Re"),
          Map.entry("h_vs_resolve", "h against resolve"),
          Map.entry("eta", "η"),
          Map.entry("theta", "θ"),
          Map.entry("f", "f"),
          Map.entry("f_prime", "f′"),
          Map.entry("f_double_prime", "f″"));

  private Labels() {}

  /** Returns {@code Heat rate} for {@code heat_rate}. */
  public static String name(String id) {
    String words = id.replace("_sd", " (s.d.)").replace('_', ' ');
    return NAMES.getOrDefault(id, Character.toUpperCase(words.charAt(0)) + words.substring(1));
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
