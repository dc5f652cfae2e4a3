package org.convect.cases.internal.units;

import java.util.Locale;

/** Cleans what a user typed, and shows it back safely. */
public final class UserText {
  private static final int LONGEST_QUOTE = 80;

  private UserText() {}

  /** Returns the text without the blanks around it, those that cannot be seen included. */
  public static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Returns the text with ASCII for the full-width signs that East Asian keyboards type. */
  public static String narrow(String text) {
    String narrow = text;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= '！') {
        narrow = narrow.replace(text.charAt(i), narrow(text.charAt(i)));
      }
    }
    return narrow;
  }

  private static char narrow(char c) {
    return c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
  }

  static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }

  /** Returns {@code Surface temperature} or {@code surfaceTemperature} as a snake-case name. */
  public static String name(String text) {
    StringBuilder name = new StringBuilder();
    char previous = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = narrow(text.charAt(i));
      boolean gap = isGap(c);
      boolean hump = Character.isUpperCase(c) && Character.isLowerCase(previous);
      if (!gap && name.length() > 0 && (hump || isGap(previous))) {
        name.append('_');
      }
      if (!gap) {
        name.append(c);
      }
      previous = c;
    }
    return name.toString().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns a name without its case, spaces, hyphens and underscores, and in British spelling, for
   * look-ups.
   */
  public static String squeeze(String text) {
    return british(name(text).replace("_", ""));
  }

  /** Returns lower-case text with the spellings that keys and their values have. */
  public static String british(String text) {
    return text.replace("center", "centre").replace("aluminum", "aluminium");
  }

  private static boolean isGap(char c) {
    return isBlank(c) || c == '_' || c == '-' || (c >= '‐' && c <= '—');
  }

  /** Returns the text in quotes, on one line, and cut short if it is long. */
  public static String quote(String text) {
    return "'"
        + line(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }

  /** Returns the text with a space for each line break or other control character. */
  public static String line(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (Character.isISOControl(letters[i])) {
        letters[i] = ' ';
      }
    }
    return new String(letters);
  }
}
