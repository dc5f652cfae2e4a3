package org.convect.cases.internal.units;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.convect.base.ConvectException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a unit. Symbols multiply when joined by a space, dot, star or hyphen, or by nothing; a
 * digit is a power; and all that follows a slash divides, as engineers mean by {@code W/m2K}.
 */
public final class Units {
  private static final int LONGEST = 60;
  private static final int MOST_REMEMBERED = 1000;
  private static final Map<String, Unit> REMEMBERED = new ConcurrentHashMap<>();

  private Units() {}

  /** Reads the unit that a heading gives for the column of that name. */
  public static Unit ofColumn(String name, String text, Dimension wanted) {
    try {
      return HeadingUnits.parse(text, wanted);
    } catch (UnreadableQuantity e) {
      throw ConvectException.invalidInput(
          name, "has the unit " + UserText.quote(text) + ": " + e.getMessage());
    }
  }

  /** Returns whether the text is a unit of any kind. */
  public static boolean isUnit(String text) {
    try {
      return read(text) != null;
    } catch (UnreadableQuantity e) {
      return false;
    }
  }

  static Unit parse(String text, Dimension wanted) {
    Unit unit = REMEMBERED.get(text);
    if (unit == null) {
      unit = read(text);
      if (unit == null) {
        throw new UnreadableQuantity(
            UserText.quote(text) + " is no unit that Convect knows; " + cure(text, wanted));
      }
      if (REMEMBERED.size() < MOST_REMEMBERED) {
        REMEMBERED.put(text, unit);
      }
    }
    if (unit.powers() != wanted.powers() || (wanted == Dimension.NUMBER && unit.factor() == 0.01)) {
      throw new UnreadableQuantity(
          "that is " + kind(unit) + ", not " + wanted.noun() + "; " + cure(text, wanted));
    }
    return wanted == Dimension.TEMPERATURE || wanted == Dimension.PRESSURE
        ? unit
        : unit.difference();
  }

  private static String cure(String text, Dimension wanted) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.contains("mol")) {
      return "give it by mass, not by moles, in a unit such as " + wanted.si().symbol();
    }
    boolean standard = lower.startsWith("scf") || lower.startsWith("slp") || lower.startsWith("nm");
    return wanted == Dimension.VOLUME_FLOW && standard
        ? "give the real volume flow at the inlet, not a standard one, or give mass_flow"
        : wanted.advice();
  }

  private static String kind(Unit unit) {
    if (unit.powers() == 0 && unit.factor() == 0.01) {
      return "a percentage";
    }
    for (Dimension dimension : Dimension.values()) {
      if (dimension.powers() == unit.powers()) {
        return dimension.noun();
      }
    }
    return "a quantity of another kind";
  }

  private static @Nullable Unit read(String text) {
    if (text.isEmpty() || text.equals("-") || text.equals("1") || text.equals("–")) {
      return Dimension.NUMBER.si();
    }
    if (text.length() > LONGEST) {
      return null;
    }
    String symbols = resolved(text);
    Unit unit = UnitSymbols.exactly(symbols);
    if (unit == null) {
      unit = new Product(plain(symbols)).read();
    }
    return unit == null ? null : unit.spelt(text);
  }

  /** Spells out the symbols whose meaning depends on the rest of the unit. */
  private static String resolved(String text) {
    if (text.equals("ms")) {
      return "msec"; // Within a unit, as in kg/ms, it is a metre and a second.
    }
    if (text.endsWith("/d")) {
      return text + "ay";
    }
    // Where all is in capitals the case tells nothing, and ML is the more usual millilitre.
    boolean capitals = text.contains("ML") && text.equals(text.toUpperCase(Locale.ROOT));
    return capitals ? text.replace("ML", "mL") : text;
  }

  /** Undoes typography, and joins the spellings that hold a space or bracket. */
  private static String plain(String text) {
    if (isSimple(text)) {
      return text;
    }
    return Normalizer.normalize(text.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC)
        .replace('μ', 'u')
        .replace('−', '-')
        .replace('–', '-')
        .replace('⁄', '/')
        .replace("′′", "\"")
        .replace('”', '"')
        .replace('′', '\'')
        .replace('’', '\'')
        .replace("**", "^")
        .replaceAll("(?i)(°|deg(rees?)?)[ ._]*(?=[CFKRСК])", " ")
        .replaceAll(
            "(?i)(?<=bar|psi|Pa) ?(\\((g|a)[a-z]*\\)| (g|a)(auge|age|bs|bsolute)?)$", "$2$3")
        .replaceAll("(?i)(mm|in) ?H2O", "$1H₂O")
        .replaceAll("(?i)(mm|in) Hg", "$1Hg")
        .replaceAll("(?i)sq\\.? ", "sq")
        .replaceAll("(?i)(^|[ _])per[ _]", "/");
  }

  private static boolean isSimple(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 'z' || c < '-' || c == 'H' || c == '_') {
        return false;
      }
    }
    return !text.toLowerCase(Locale.ROOT).contains("deg");
  }

  /** One pass over the text of a unit. */
  private static final class Product {
    private final String text;
    private int at;
    private int symbols;
    private @Nullable Unit lone;

    Product(String text) {
      this.text = text;
    }

    @Nullable Unit read() {
      Unit unit = group();
      if (unit == null || at < text.length() || symbols == 0) {
        return null;
      }
      if (!(unit.factor() > 0 && unit.factor() < Double.POSITIVE_INFINITY)) {
        return null;
      }
      // Only a scale that stands alone keeps its zero: in W/m2C the degree is a difference.
      return symbols == 1 && lone != null && lone.powers() == unit.powers()
          ? new Unit("", unit.powers(), unit.factor(), lone.offset())
          : unit;
    }

    private @Nullable Unit group() {
      long powers = 0;
      double factor = 1;
      int sign = 1;
      boolean open = false;
      while (at < text.length() && text.charAt(at) != ')') {
        char c = text.charAt(at);
        if (c == '/' || " .*-_·⋅•∙×".indexOf(c) >= 0 || isLeadingOne()) {
          sign = c == '/' ? -1 : sign;
          open |= c == '/';
          at++;
          continue;
        }
        List<Unit> parts = c == '(' ? bracket() : run();
        if (parts.isEmpty()) {
          return null;
        }
        int last = power();
        for (int i = 0; i < parts.size(); i++) {
          int power = sign * (i == parts.size() - 1 ? last : 1);
          powers += power * parts.get(i).powers();
          factor *= Math.pow(parts.get(i).factor(), power);
        }
        open = false;
      }
      return open ? null : new Unit("", powers, factor, 0);
    }

    private boolean isLeadingOne() {
      return at == 0 && text.startsWith("1/");
    }

    private List<Unit> bracket() {
      at++;
      Unit inner = group();
      if (inner == null || at == text.length()) {
        return List.of();
      }
      at++;
      return List.of(inner);
    }

    private List<Unit> run() {
      int start = at;
      while (at < text.length()
          && (Character.isLetter(text.charAt(at)) || "%°\"'₂".indexOf(text.charAt(at)) >= 0)) {
        at++;
      }
      List<Unit> parts = split(text.substring(start, at));
      symbols += parts.size();
      lone = parts.size() == 1 ? parts.get(0) : null;
      return parts;
    }

    private int power() {
      int next = at < text.length() && text.charAt(at) == '^' ? at + 1 : at;
      boolean negative = next < text.length() && text.charAt(next) == '-';
      next += negative ? 1 : 0;
      if (next < text.length() && text.charAt(next) >= '1' && text.charAt(next) <= '4') {
        at = next + 1;
        return (negative ? -1 : 1) * (text.charAt(next) - '0');
      }
      return 1;
    }

    /** Reads a run of letters as one symbol, or else as two or three of different kinds. */
    private static List<Unit> split(String letters) {
      Unit whole = UnitSymbols.exactly(letters);
      // In Btu/lbF the letters are a pound and a degree, not a pound of force.
      if (whole == null && !letters.equals("lbF")) {
        whole = UnitSymbols.inAnyCase(letters);
      }
      if (whole != null) {
        return List.of(whole);
      }
      for (int pieces = 2; pieces <= 3; pieces++) {
        for (boolean anyCase : new boolean[] {false, true}) {
          List<Unit> parts = new ArrayList<>();
          if (cut(letters, pieces, anyCase, parts)) {
            return parts;
          }
        }
      }
      return List.of();
    }

    private static boolean cut(String letters, int pieces, boolean anyCase, List<Unit> parts) {
      if (pieces == 0 || letters.isEmpty()) {
        return pieces == 0 && letters.isEmpty();
      }
      for (int end = letters.length(); end > 0; end--) {
        String head = letters.substring(0, end);
        Unit unit = UnitSymbols.exactly(head);
        if (unit == null && anyCase) {
          unit = UnitSymbols.inAnyCase(head);
        }
        if (unit != null && unit.powers() != 0 && !hasKind(parts, unit)) {
          parts.add(unit);
          if (cut(letters.substring(end), pieces - 1, anyCase, parts)) {
            return true;
          }
          parts.remove(parts.size() - 1);
        }
      }
      return false;
    }

    private static boolean hasKind(List<Unit> parts, Unit unit) {
      for (Unit part : parts) {
        if (part.powers() == unit.powers()) {
          return true;
        }
      }
      return false;
    }
  }
}
