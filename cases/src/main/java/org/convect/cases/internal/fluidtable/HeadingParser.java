package org.convect.cases.internal.fluidtable;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convect.cases.internal.fluidtable.Heading.Certainty;
import org.convect.cases.internal.units.HeadingUnits;
import org.convect.cases.internal.units.PowerOfTen;
import org.convect.cases.internal.units.Unit;
import org.convect.cases.internal.units.Units;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/**
 * Reads one heading of a fluid table. It takes out the factor and the words that qualify the name;
 * what is left must be a name, perhaps its symbol, and a unit that suits it.
 */
final class HeadingParser {
  private static final int LONGEST = 200;
  private static final String GAPS = " ._,:;/()*·×=-";

  private static final Pattern LABEL =
      word("liq(?:uid)?|vap(?:ou?r)?|gas|steam|water|air|oil|glycol|brine|coolant");
  private static final Pattern FILLER =
      word(
          "(?:of )?fluid|sat(?:urated|uration)?\\.?|mean|bulk|coeff(?:icient)?\\.?(?: of)?|(?-i:of|Of|OF)|dimensionless"
              + "|(?:at|@) ?[\\d.,]+ ?(?:atm|bar|[kM]?Pa|psi)[ag]?");
  private static final Pattern PHASE_LETTER = Pattern.compile("(?i)[lfvg](?![\\p{L}/])");
  private static final Pattern DEGREES =
      Pattern.compile("(?i)\\(?(?:°|deg[ ._]?)[CFKR]\\)?|kelvin|celsius|fahrenheit");

  private final @Nullable PowerOfTen factor;
  private final boolean given;
  private String text;
  private String label = "";
  private boolean qualified;

  private HeadingParser(String heading, boolean given) {
    this.given = given;
    String typed = withoutMarkup(heading);
    this.factor = PowerOfTen.in(typed).orElse(null);
    this.text =
        plain(
            factor == null
                ? typed
                : factor.before() + " " + factor.after().replaceFirst("^ ?x ", ""));
    Matcher labelled = LABEL.matcher(text);
    if (labelled.find()) {
      label = label(labelled.group());
    }
    String bare = FILLER.matcher(labelled.replaceAll(" ")).replaceAll(" ");
    qualified = !bare.equals(text);
    text = bare.replaceAll("\\([ ,]*\\)", " ").strip();
  }

  /** Returns what a heading says, if it names a property. */
  static Optional<Heading> parse(String heading) {
    return heading.length() > LONGEST
            || heading.chars().noneMatch(c -> c > '9' && c != 'e' && c != 'E')
        ? Optional.empty()
        : new HeadingParser(heading, false).read();
  }

  /** Reads a heading that the user gave. If it has no unit, the column's own heading gives that. */
  static Optional<Heading> parseGiven(String given, String own) {
    Optional<Heading> named = new HeadingParser(given, true).read();
    if (named.isEmpty() || own.equals(given)) {
      return named;
    }
    Heading heading = named.get();
    HeadingParser column = new HeadingParser(own, false);
    Heading full = heading;
    if (heading.unit() == null
        && heading.wrongUnit().isEmpty()
        && heading.powers().equals(List.of(0))) {
      full = column.unitAlone(heading.property());
    }
    return Optional.of(
        new Heading(
            full.property(),
            full.unit(),
            full.wrongUnit(),
            full.powers(),
            full.factorInUnit(),
            full.smallUnit(),
            column.read().map(Heading::label).orElse(""),
            Certainty.GIVEN));
  }

  private static Pattern word(String words) {
    return Pattern.compile("(?i)(?<!\\p{L})(?:" + words + ")(?!\\p{L})");
  }

  private static String withoutMarkup(String heading) {
    return UserText.line(heading)
        .replaceFirst("^([\\p{L} .]{4,})[¹²³†‡](?= ?[(\\[,]|$)", "$1") // The mark of a footnote.
        .replaceAll("\\\\(?:times|cdot)", "×")
        .replaceAll("\\^\\{?\\\\circ}?", "°")
        .replace("<sup>", "^")
        .replaceAll("\\\\(?:mathrm|text)|</?su[bp]>|[$\\\\]", "")
        .replaceAll("(?<=[_^])\\{([^}]*)}", "$1");
  }

  private static String plain(String text) {
    String letters =
        Normalizer.normalize(text.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKD)
            .replaceAll("\\p{Mn}", "");
    return Normalizer.normalize(letters, Normalizer.Form.NFC)
        .replaceAll("[\\[{]", "(")
        .replaceAll("[\\]}]", ")")
        .replaceAll("(?<=[a-z]{3})(?=[A-Z])", " ")
        .replaceAll("\\h+", " ");
  }

  private static String label(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (lower.matches("l|f|liq.*")) {
      return "liquid";
    }
    return lower.matches("v|g|vap.*|gas|steam") ? "vapour" : lower;
  }

  private Optional<Heading> read() {
    String start = afterGaps(text);
    if (factor == null && DEGREES.matcher(text).matches()) {
      return withUnit(Property.TEMPERATURE, start, Certainty.SYMBOL);
    }
    Optional<Heading> found = Optional.empty();
    for (Property property : Property.values()) {
      Matcher name = property.names().matcher(start);
      if (found.isEmpty() && name.lookingAt()) {
        found = afterName(property, start.substring(name.end()));
      }
    }
    for (Property property : Property.values()) {
      Matcher symbol = property.symbols().matcher(start);
      if (found.isEmpty() && symbol.lookingAt()) {
        String rest = start.substring(symbol.end());
        // The v of c_v is no phase, so a symbol takes one only if it is a volume's.
        found =
            property == Property.SPECIFIC_VOLUME
                ? afterName(property, rest).filter(heading -> heading.unit() != null)
                : exactly(property, afterGaps(rest), Certainty.SYMBOL);
      }
    }
    return found;
  }

  /** Passes over symbols and phases, until what is left is a unit or nothing. */
  private Optional<Heading> afterName(Property property, String tail) {
    String rest = tail;
    while (true) {
      String next = afterGaps(rest);
      boolean vague = qualified || (next.isEmpty() && property == Property.TEMPERATURE);
      Certainty certainty = vague ? Certainty.QUALIFIED : Certainty.NAME;
      if (next.isEmpty()) {
        return Optional.of(heading(property, null, "", certainty, false));
      }
      Optional<Heading> heading = withUnit(property, next, certainty);
      if (heading.isPresent()) {
        return heading;
      }
      Matcher word = property.names().matcher(next);
      boolean symbol =
          word.lookingAt()
              || (word.usePattern(property.symbols()).region(0, next.length()).lookingAt()
                  && next.substring(word.end()).matches("\\)?(,| ?\\().*")
                  && !(next.matches("[lv],.*") && rest.contains("(")));
      if (!symbol && word.usePattern(PHASE_LETTER).region(0, next.length()).lookingAt()) {
        label = label(word.group());
        qualified = true;
      } else if (!symbol) {
        // Viscosity index is another quantity, but viscosity [SUS] is one that we cannot read.
        boolean meantAsUnit = rest.matches("[ .)]*[(,/].*") || Units.isUnit(unitText(next));
        return meantAsUnit
            ? Optional.of(heading(property, null, unitText(next), certainty, false))
            : Optional.empty();
      }
      rest = next.substring(word.end());
    }
  }

  /** Takes the end of a heading as the unit of a property, whatever the heading calls it. */
  private Heading unitAlone(Property property) {
    for (int at = 0; at < text.length(); at++) {
      // A lone letter at the start, such as P or K, is the name.
      boolean startsWord = at == 0 ? text.length() > 1 : " _(,".indexOf(text.charAt(at - 1)) >= 0;
      if (startsWord || (at > 0 && text.charAt(at - 1) == '/' && text.indexOf('/') == at - 1)) {
        Optional<Heading> heading =
            withUnit(property, afterGaps(text.substring(at)), Certainty.GIVEN);
        if (heading.isPresent()) {
          return heading.get();
        }
      }
    }
    Matcher unit = Pattern.compile("[(,/](.*)").matcher(text);
    String wrong = unit.find() ? unitText(afterGaps(unit.group(1))) : "";
    return heading(property, null, wrong, Certainty.GIVEN, false);
  }

  /** A data sheet's "viscosity [cSt]" is kinematic by its unit. */
  private Optional<Heading> withUnit(Property property, String rest, Certainty certainty) {
    Optional<Heading> heading = exactly(property, rest, certainty);
    return heading.isEmpty() && property == Property.VISCOSITY
        ? exactly(Property.KINEMATIC_VISCOSITY, rest, certainty)
        : heading;
  }

  private Optional<Heading> exactly(Property property, String rest, Certainty certainty) {
    String unit = unitText(rest);
    if (unit.isEmpty()) {
      return Optional.empty();
    }
    // In "viscosity μ Pa s" the μ may be the symbol or the prefix.
    boolean micro = property == Property.VISCOSITY && unit.matches("(?i)(μ|mu)[ _]Pa.*");
    String symbols = micro ? unit.replaceFirst("^[^ _]+.", "") : unit;
    return unit(property, loosened(symbols))
        .map(found -> heading(property, found, "", certainty, micro));
  }

  private static Optional<Unit> unit(Property property, String text) {
    if (property != Property.SPECIFIC_VOLUME) {
      return HeadingUnits.find(text, property.dimension());
    }
    return HeadingUnits.find("1/(" + text + ")", property.dimension())
        .map(density -> new Unit(text, density.powers(), 1 / density.factor(), 0));
  }

  /**
   * Respells the units that only data sheets use. No fluid has a viscosity in MPa s or a
   * conductivity in MW/mK, so the m is milli.
   */
  private static String loosened(String unit) {
    return unit.replaceAll("(?i)^(m|milli)[ _]?pa", "mPa")
        .replaceAll("(?i)^(u|micro)[ _]?pa", "uPa")
        .replaceAll("(?i)^mw", "mW")
        .replaceAll("^([CF])°$", "°$1")
        .replaceAll("(?i)^(?:°|\\^o|0)[ (]*([CF])\\)?$", "°$1")
        .replaceAll("(?i)^deg[ -]([CF])$", "deg$1")
        .replaceAll("(?i)^lbs?(?=[ .*·-]+s(ec)?/ft)", "lbf")
        .replaceAll("^(kg|g|lb)p(?=c?m|ft)", "$1/")
        .replaceAll("(?i)(?<=slug|poise)s| ?=.*", "")
        .replaceAll("(?i)^gms?/", "g/")
        .replaceAll("(?i)\\bcu(?:bic)?\\.? ?(ft|in|cm|m)\\b\\.?", "$1^3");
  }

  private Heading heading(
      Property property,
      @Nullable Unit unit,
      String wrongUnit,
      Certainty certainty,
      boolean micro) {
    List<Integer> powers = new ArrayList<>(List.of(0));
    boolean inUnit = factor != null && factor.before().matches(".*\\S.*[\\[(,/] *");
    boolean usual = false;
    if (factor != null) {
      int power = factor.exponent();
      usual = inUnit && !factor.tenE() && power < 0 && !factor.times();
      powers.set(0, inUnit ? power : -power);
      if (!(given && inUnit && !factor.tenE())) {
        powers.add(inUnit ? -power : power);
      }
      if (factor.tenE()) {
        powers.addAll(List.of(power + 1, -power - 1));
      }
    } else if (micro) {
      powers.add(-6);
    }
    return new Heading(
        property,
        unit,
        wrongUnit,
        powers.stream().distinct().toList(),
        inUnit,
        usual,
        label,
        certainty);
  }

  private static String afterGaps(String text) {
    int at = 0;
    while (at < text.length() && GAPS.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return text.substring(at);
  }

  /** Returns the end of a heading without the brackets and signs that only set it apart. */
  private static String unitText(String rest) {
    StringBuilder unit = new StringBuilder();
    int open = 0;
    for (int i = 0; i < rest.length(); i++) {
      char c = rest.charAt(i);
      open += c == '(' ? 1 : 0;
      if (c != ')' || open > 0) {
        open -= c == ')' ? 1 : 0;
        unit.append(c == ',' ? ' ' : c);
      }
    }
    return unit.toString()
        .replaceFirst("^in[ _](?!.*(ft|in)\\^?2)", "")
        .replaceFirst("[ _/*·:]+$", "")
        .strip();
  }
}
