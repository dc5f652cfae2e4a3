package org.convect.cases.internal.io;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.cases.internal.units.UserText;

/** The names of encodings. */
public final class Encodings {
  private Encodings() {}

  /** Returns the encoding that a user named with an option. */
  public static Charset named(String option, String name) {
    return find(name)
        .orElseThrow(
            () ->
                ConvectException.invalidInput(
                    option,
                    "is "
                        + UserText.quote(name)
                        + "; give an encoding such as UTF-8, Windows-1252, Windows-1251, GBK, Shift-JIS or CP949"));
  }

  /** Files come from Windows, whose code pages hold more than the standards of the same names. */
  static Optional<Charset> find(String name) {
    String javaName =
        switch (name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "")) {
          case "shiftjis", "sjis", "cp932" -> "windows-31j";
          case "cp949", "euckr", "uhc" -> "x-windows-949";
          case "gb2312", "cp936" -> "GBK";
          case "macroman", "macintosh" -> "x-MacRoman";
          case "latin1" -> "windows-1252";
          case "utf8sig" -> "UTF-8";
          default -> name;
        };
    try {
      return Optional.of(Charset.forName(javaName));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  /** Returns a byte as Windows-1252 has it. */
  static String western(byte code) {
    return new String(new byte[] {code}, Charset.forName("windows-1252"));
  }
}
