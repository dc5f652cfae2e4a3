package org.convect.cases.internal.units;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A scale factor within a heading, such as the {@code x 10^7} of {@code mu x 10^7}.
 *
 * @param before the text before it
 * @param after the text after it
 * @param times whether a multiplication sign leads it
 * @param tenE whether it is spelt as in {@code 10E-6}, which some mean as 1e-6 and some as 1e-5
 */
public record PowerOfTen(int exponent, String before, String after, boolean times, boolean tenE) {
  private static final Pattern RAISED = Pattern.compile("(?<=10)[⁺⁻]?[⁰¹²³⁴-⁹]+");
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?:(?<times>[xX×*·⋅∙•]|(?<=[^\\d (\\[])\\.)[ _]?|(?<![\\d.^]))(?:"
              + "(?:1(?:\\.0*)?|(?<ten>10)|(?<![\\p{L}\\d])|(?<=\\p{Ll})(?=E))[eE](?<e>[-+]?\\d{1,2})"
              + "|10 ?(?:\\^|\\*\\*|(?=[-+])) ?(?:[({](?<held>[-+]?\\d{1,2})[)}]|(?<raised>[-+]?\\d{1,2}))"
              // A raised figure that was copied from a printed page: x 106.
              + "|10(?<flat>[2-9])"
              + "|(?<whole>1(?:,000)+|10+)|0\\.(?<small>0*1)"
              + ")(?!\\d|\\.\\d)");

  /** Returns the first factor in a text. */
  public static Optional<PowerOfTen> in(String typed) {
    if (typed.indexOf('1') < 0 && typed.indexOf('E') < 0 && typed.indexOf('e') < 0) {
      return Optional.empty();
    }
    String text =
        RAISED
            .matcher(typed)
            .replaceAll(raised -> "^" + Normalizer.normalize(raised.group(), Normalizer.Form.NFKC))
            .replace('−', '-')
            .replace('–', '-');
    for (Matcher factor = FACTOR.matcher(text); factor.find(); ) {
      boolean times = factor.group("times") != null;
      String after = text.substring(factor.end());
      // Without a sign, 100 or 104 may as well be a part of a name.
      boolean bare = factor.group("flat") != null || factor.group("whole") != null;
      if (times || !bare || opensUnit(text, factor.start())) {
        String before = text.substring(0, factor.start());
        return Optional.of(
            new PowerOfTen(exponent(factor), before, after, times, factor.group("ten") != null));
      }
    }
    return Optional.empty();
  }

  private static boolean opensUnit(String text, int at) {
    String before = text.substring(0, at).strip();
    return before.isEmpty() || "[(/,".indexOf(before.charAt(before.length() - 1)) >= 0;
  }

  private static int exponent(Matcher factor) {
    for (String group : new String[] {"e", "held", "raised", "flat"}) {
      if (factor.group(group) != null) {
        return Integer.parseInt(factor.group(group));
      }
    }
    String whole = factor.group("whole");
    return whole == null ? -factor.group("small").length() : whole.replace(",", "").length() - 1;
  }

  /** Returns ten to a power, rounded once. */
  public static double value(int exponent) {
    return Double.parseDouble("1e" + exponent);
  }
}
