package org.convect.properties.internal;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convect.base.internal.Words;

/**
 * A fluid's name in its parts. It reads {@code ethylene-glycol 30%}, {@code 30 wt% ethylene
 * glycol}, {@code MEG-30%} and {@code INCOMP::MEG[0.3]} alike, in every locale.
 *
 * @param library the CoolProp prefix in capitals, such as {@code INCOMP}, or empty
 * @param substance the rest, without the concentration
 * @param fraction the concentration, where 1 is 100 %
 * @param basis of the concentration, if the name states it
 */
public record FluidName(String library, String substance, OptionalDouble fraction, Basis basis) {
  /** A class of their own, so that only a name with a per cent sign compiles them. */
  private static final class Patterns {
    private static final String BASIS = "(?:weight|wt|mass|w/w|m/m|w|volume|vol|v/v|v)\\.?";

    /** A per cent sign with its basis before or after it. */
    static final Pattern STATED_BASIS =
        Pattern.compile(
            "(?<=[0-9.]) *(" + BASIS + ")[ -]*%|% *(?:by +)?(" + BASIS + ")(?= |$)",
            Pattern.CASE_INSENSITIVE);

    /** Brackets, and words that only say that it is a solution in water. */
    static final Pattern NEEDLESS =
        Pattern.compile(
            "[()]|(?<![0-9]), |\\b(?:aqueous|aq|solution|brine|in water)\\b",
            Pattern.CASE_INSENSITIVE);
  }

  /** Takes a name apart. One whose concentration is no number stays whole, and so is unknown. */
  public static FluidName parse(String text) {
    int colons = text.indexOf("::");
    String library = colons < 0 ? "" : text.substring(0, colons).strip().toUpperCase(Locale.ROOT);
    String rest = text.substring(colons < 0 ? 0 : colons + 2).strip();
    int bracket = rest.indexOf('[');
    try {
      if (bracket > 0 && rest.endsWith("]")) {
        String number = rest.substring(bracket + 1, rest.length() - 1);
        return of(library, rest.substring(0, bracket), number, 0, Basis.NONE);
      }
      if (rest.indexOf('%') > 0) {
        return withPercentage(library, Patterns.NEEDLESS.matcher(rest).replaceAll(" ").strip());
      }
    } catch (NumberFormatException notAConcentration) {
      return new FluidName(library, rest, OptionalDouble.empty(), Basis.NONE);
    }
    return new FluidName(library, rest, OptionalDouble.empty(), Basis.NONE);
  }

  private static FluidName withPercentage(String library, String text) {
    String plain = text;
    Basis basis = Basis.NONE;
    Matcher stated = Patterns.STATED_BASIS.matcher(text);
    if (stated.find()) {
      String word = stated.group(1) != null ? stated.group(1) : stated.group(2);
      basis = word.regionMatches(true, 0, "v", 0, 1) ? Basis.VOLUME : Basis.MASS;
      plain = text.substring(0, stated.start()) + "%" + text.substring(stated.end());
    }
    int percent = plain.indexOf('%');
    String before = plain.substring(0, percent).strip();
    if (percent < plain.length() - 1) {
      return of(library, plain.substring(percent + 1), before, 2, basis);
    }
    int start = startOfNumber(before);
    return of(library, before.substring(0, start), before.substring(start), 2, basis);
  }

  private static FluidName of(
      String library, String substance, String number, int shift, Basis basis) {
    double fraction = new BigDecimal(number.strip()).scaleByPowerOfTen(-shift).doubleValue();
    return new FluidName(library, substance.strip(), OptionalDouble.of(fraction), basis);
  }

  private static int startOfNumber(String text) {
    int start = text.length();
    while (start > 0 && "0123456789.".indexOf(text.charAt(start - 1)) >= 0) {
      start--;
    }
    // The hyphen in "MEG-30" joins, but the one in "MEG -30" is a sign.
    return text.startsWith(" -", start - 2) ? start - 1 : start;
  }

  /** Returns the substance's main name, if it is a common one, or else the substance as typed. */
  public String mainName() {
    return Synonyms.mainName(substance);
  }

  /** Returns 0.3 as {@code 30%}. */
  public static String percent(double fraction) {
    return Words.number(100 * fraction, 6) + "%";
  }
}
