package org.convect.cases.internal.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;

/** How a workbook shows a number. A date or a percentage must not pass for its stored number. */
enum CellFormat {
  NUMBER,
  PERCENTAGE,
  DATE,
  TIME;

  private static final int SECONDS_A_DAY = 86_400;
  private static final double LAST_DAY = 2_958_465;

  /** Spreadsheets count a 29 February 1900, which there never was. */
  private static final int FIRST_OF_MARCH_1900 = 61;

  static CellFormat of(String code) {
    String letters =
        code.toLowerCase(Locale.ROOT)
            .replaceAll("general|\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|[^%ymdhs]", "");
    if (letters.contains("%")) {
      return PERCENTAGE;
    }
    return letters.isEmpty() ? NUMBER : letters.matches(".*[yd].*") ? DATE : TIME;
  }

  /** Returns one of the formats that ECMA-376 numbers, the East Asian ones included. */
  static CellFormat builtIn(int id) {
    if (id == 9 || id == 10) {
      return PERCENTAGE;
    }
    if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
      return TIME;
    }
    boolean date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return date ? DATE : NUMBER;
  }

  String shown(String stored, boolean from1904) {
    if (this == NUMBER && stored.length() <= 16) {
      return stored;
    }
    double number = Double.parseDouble(stored);
    if (this == NUMBER) {
      // Excel stores 17 figures, so that 0.07 may come back as 7.0000000000000007E-2.
      return new BigDecimal(stored).scale() > 0 ? Double.toString(number) : stored;
    }
    if (this == PERCENTAGE) {
      return BigDecimal.valueOf(number).movePointRight(2).stripTrailingZeros().toPlainString()
          + "%";
    }
    if (!(number >= 0 && number <= LAST_DAY)) {
      return "date " + stored;
    }
    LocalDate zero =
        from1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, number < FIRST_OF_MARCH_1900 ? 31 : 30);
    LocalDateTime stamp = zero.atStartOfDay().plusSeconds(Math.round(number * SECONDS_A_DAY));
    return this == TIME
        ? stamp.toLocalTime().toString()
        : stamp.toString().replaceFirst("T00:00$", "");
  }
}
