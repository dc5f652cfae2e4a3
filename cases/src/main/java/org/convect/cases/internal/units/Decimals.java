package org.convect.cases.internal.units;

import java.nio.charset.StandardCharsets;
import org.convect.base.internal.Words;

/** Prints numbers to so many significant figures, quickly and the same in every locale. */
public final class Decimals {
  /** The figures of a number that a program will read: far more than any correlation has. */
  public static final int DATA = 12;

  /** More bytes than any number takes. */
  public static final int LONGEST = 32;

  private static final int SPAN = 40;
  private static final double[] TENS = new double[2 * SPAN + 1];

  static {
    for (int i = 0; i < TENS.length; i++) {
      TENS[i] = Math.pow(10, i - SPAN);
    }
  }

  private Decimals() {}

  /** Returns a number to at most 15 figures, without trailing zeros. */
  public static String of(double value, int figures) {
    byte[] text = new byte[LONGEST];
    return new String(text, 0, write(value, figures, text, 0), StandardCharsets.US_ASCII);
  }

  /**
   * Writes a number in ASCII, with an exponent if it is below 0.001 or too large for its figures.
   *
   * @param text has room for {@link #LONGEST} bytes from {@code start}
   * @return where the number ends
   */
  public static int write(double value, int figures, byte[] text, int start) {
    double size = Math.abs(value);
    if (!(size > 1e-24 && size < 1e24)) {
      byte[] extreme = Words.number(value, figures).getBytes(StandardCharsets.US_ASCII);
      System.arraycopy(extreme, 0, text, start, extreme.length);
      return start + extreme.length;
    }
    // 1233/4096 is just below log10(2), so the estimate is right or one too low.
    int exponent = (Math.getExponent(size) * 1233) >> 12;
    if (size >= TENS[SPAN + exponent + 1]) {
      exponent++;
    }
    long digits = Math.round(size * TENS[SPAN + figures - 1 - exponent]);
    if (digits >= (long) TENS[SPAN + figures]) {
      digits /= 10;
      exponent++;
    }
    int at = start;
    if (value < 0) {
      text[at++] = '-';
    }
    if (exponent >= -3 && exponent < Math.max(6, figures)) {
      return decimal(digits, figures, exponent + 1, text, at);
    }
    at = decimal(digits, figures, 1, text, at);
    text[at++] = 'e';
    if (exponent < 0) {
      text[at++] = '-';
    }
    int places = Math.abs(exponent) < 10 ? 1 : 2;
    return digits(Math.abs(exponent), places, text, at);
  }

  /** Writes {@code count} digits of which {@code whole} precede the point. */
  private static int decimal(long digits, int count, int whole, byte[] text, int start) {
    if (whole >= count) {
      return digits(digits * (long) TENS[SPAN + whole - count], whole, text, start);
    }
    // With no whole part, leading zeros fill the places up to the first digit.
    int before = Math.max(whole, 1);
    int end = digits(digits, before + count - whole, text, start + 1);
    for (int i = start; i < start + before; i++) {
      text[i] = text[i + 1];
    }
    text[start + before] = '.';
    while (text[end - 1] == '0') {
      end--;
    }
    return text[end - 1] == '.' ? end - 1 : end;
  }

  private static int digits(long digits, int count, byte[] text, int start) {
    long rest = digits;
    int at = start + count;
    for (; at - start >= 2; at -= 2) {
      long higher = rest / 100;
      int pair = (int) (rest - higher * 100);
      text[at - 1] = (byte) ('0' + pair % 10);
      text[at - 2] = (byte) ('0' + pair / 10);
      rest = higher;
    }
    if (at > start) {
      text[start] = (byte) ('0' + rest);
    }
    return start + count;
  }

  /** Returns a fraction as a percentage for a reader, such as {@code 12.5 %}. */
  public static String percent(double fraction) {
    return of(100 * fraction, Math.abs(fraction) < 0.1 ? 2 : 3) + " %";
  }
}
