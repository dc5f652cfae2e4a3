package org.convect.cases.internal.units;

import com.fasterxml.jackson.core.io.NumberInput;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the number that opens a text, and leaves the rest. */
final class NumberScanner {
  private static final double[] EXACT_TENS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  /** Compiled only when a number is more than digits and a point. */
  private static final class Forms {
    static final String GAP = "[ '’_\\u00A0\\u2009\\u202F]";
    static final Pattern FRACTION =
        Pattern.compile("(?:(\\d{1,9})[ -])?(\\d{1,9})[/⁄](\\d{1,9})(?![\\d.,])");
    static final Pattern VULGAR = Pattern.compile("(\\d{1,9})? ?([¼-¾⅐-⅞])");
    static final Pattern DECIMAL =
        Pattern.compile(
            "([1-9]\\d{0,2}(?:"
                + GAP
                + "\\d{3}){1,6}(?!\\d)(?:[.,]\\d*)?|[.,]?\\d[\\d.,]*)"
                + "(?:[eE]([-+−]?\\d{1,4})(?!\\d)"
                + "| ?[x×*·] ?10(?:\\^|\\*\\*|(?=[-−]))([-+−]?\\d{1,4})(?!\\d)"
                + "| ?[x×*·] ?10(⁻?[⁰¹²³⁴-⁹]{1,3}))?");
    static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}(\\1\\d{3}){0,6}");
  }

  private final String text;
  private final DecimalMark mark;
  private int end;
  private DecimalMark shown = DecimalMark.UNKNOWN;

  NumberScanner(String text, DecimalMark mark) {
    this.text = text;
    this.mark = mark;
  }

  static DecimalMark markShownBy(String cell) {
    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
      return DecimalMark.UNKNOWN;
    }
    NumberScanner scanner = new NumberScanner(cell, DecimalMark.DOUBTFUL);
    try {
      scanner.number();
      return scanner.shown;
    } catch (UnreadableQuantity e) {
      return DecimalMark.UNKNOWN;
    }
  }

  /** Returns what follows the number. */
  String rest() {
    return end == text.length() ? "" : UserText.strip(text.substring(end));
  }

  double number() {
    char first = text.isEmpty() ? ' ' : text.charAt(0);
    boolean negative = first == '-' || first == '−' || first == '–';
    int start = negative || first == '+' ? 1 : 0;
    double size = plain(start);
    if (Double.isNaN(size)) {
      size = elaborate(start);
    }
    if (!Double.isFinite(size)) {
      throw new UnreadableQuantity("that is not finite; give a finite number");
    }
    return negative ? 0 - size : size;
  }

  /** The common case, without a pattern: NaN unless it is digits, a point and an exponent. */
  private double plain(int start) {
    long digits = 0;
    int count = 0;
    int point = -1;
    int at = start;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (isDigit(c)) {
        digits = digits * 10 + (c - '0');
        count++;
      } else if (c == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    int mantissaEnd = at;
    at = afterExponent(at);
    boolean pointInDoubt =
        point >= 0 && (mark == DecimalMark.COMMA || mark == DecimalMark.DOUBTFUL);
    if (count == 0 || pointInDoubt || !endsNumber(at)) {
      return Double.NaN;
    }
    end = at;
    // Both operands are exact, so the quotient is rounded once, as a parser's result is.
    return at == mantissaEnd && count < EXACT_TENS.length
        ? digits / EXACT_TENS[point < 0 ? 0 : at - point - 1]
        : NumberInput.parseDouble(text.substring(start, at), true);
  }

  private int afterExponent(int at) {
    if (charAt(at) != 'e' && charAt(at) != 'E') {
      return at;
    }
    int next = at + (charAt(at + 1) == '-' || charAt(at + 1) == '+' ? 2 : 1);
    if (!isDigit(charAt(next))) {
      return at;
    }
    while (isDigit(charAt(next))) {
      next++;
    }
    return next;
  }

  private boolean endsNumber(int at) {
    char c = charAt(charAt(at) == ' ' ? at + 1 : at);
    return at == text.length()
        || c == '%'
        || c == '°'
        || (c >= 'A' && c <= 'Z' && c != 'E')
        || (c >= 'a' && c <= 'z' && c != 'x' && c != 'e');
  }

  private char charAt(int at) {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private double elaborate(int start) {
    Matcher form = Forms.FRACTION.matcher(text).region(start, text.length());
    if (form.lookingAt()) {
      end = form.end();
      return whole(form) + Double.parseDouble(form.group(2)) / Double.parseDouble(form.group(3));
    }
    if (form.usePattern(Forms.VULGAR).region(start, text.length()).lookingAt()) {
      end = form.end();
      String part = Normalizer.normalize(form.group(2), Normalizer.Form.NFKC);
      return whole(form) + (part.charAt(0) - '0') / Double.parseDouble(part.substring(2));
    }
    if (!form.usePattern(Forms.DECIMAL).region(start, text.length()).lookingAt()) {
      throw new UnreadableQuantity(
          "that is not a number; give one in figures, such as 0.5 or 2e-3");
    }
    end = form.end();
    String exponent = null;
    for (int group = 2; group <= 4 && exponent == null; group++) {
      exponent = form.group(group);
    }
    String mantissa = withPoint(form.group(1), exponent != null);
    return Double.parseDouble(
        exponent == null
            ? mantissa
            : mantissa
                + "e"
                + Normalizer.normalize(exponent, Normalizer.Form.NFKC).replace('−', '-'));
  }

  private static double whole(Matcher form) {
    return form.group(1) == null ? 0 : Double.parseDouble(form.group(1));
  }

  /** Returns the figures with a decimal point and no grouping. */
  private String withPoint(String typed, boolean scientific) {
    int last = Math.max(typed.lastIndexOf('.'), typed.lastIndexOf(','));
    if (last < 0) {
      return figures(typed);
    }
    boolean comma = typed.charAt(last) == ',';
    String before = typed.substring(0, last);
    String decimal = figures(before) + "." + typed.substring(last + 1);
    boolean single = before.indexOf('.') < 0 && before.indexOf(',') < 0;
    if (Forms.GROUPED.matcher(typed).matches() && !scientific) {
      if (!single) {
        shown = comma ? DecimalMark.POINT : DecimalMark.COMMA;
        return figures(typed);
      }
      if (mark == DecimalMark.POINT) {
        return comma ? figures(typed) : decimal;
      }
      if (mark == (comma ? DecimalMark.COMMA : DecimalMark.UNKNOWN)) {
        return decimal;
      }
      throw new UnreadableQuantity(
          "that is ambiguous, since its "
              + (comma ? "comma" : "point")
              + " may mark decimals or thousands; write "
              + figures(typed)
              + " or "
              + (comma ? decimal + "0" : decimal.replace('.', ',') + "0"));
    }
    boolean groupedByTheOther =
        before.indexOf(typed.charAt(last)) < 0 && Forms.GROUPED.matcher(before).matches();
    if ((!single && !groupedByTheOther) || (comma && last == typed.length() - 1)) {
      throw new UnreadableQuantity("its points and commas make no number; write it as in 1250.5");
    }
    shown = comma ? DecimalMark.COMMA : DecimalMark.POINT;
    return decimal;
  }

  private static String figures(String typed) {
    StringBuilder figures = new StringBuilder();
    for (int i = 0; i < typed.length(); i++) {
      if (isDigit(typed.charAt(i))) {
        figures.append(typed.charAt(i));
      }
    }
    return figures.toString();
  }
}
