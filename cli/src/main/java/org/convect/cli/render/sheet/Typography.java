package org.convect.cli.render.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convect.cli.render.plot.Labels;

/** Gives the program's own sentences their subscripts and unit signs. Not for a user's text. */
final class Typography {
  private static final Pattern UNIT =
      Pattern.compile("(?<=\\d )(?:deg[CFR]?|(?:kg|W|Btu|lb|m|ft)[\\w/()-]*)(?!\\w)");
  private static final Pattern SUBSCRIPT =
      Pattern.compile(
          "(?<![\\p{L}\\d_])(\\p{L}″?|Re|Pr|Nu|dT)_([\\p{Alnum}∞]{1,5})(?![\\p{L}\\d_])");

  private Typography() {}

  static String units(String text) {
    return UNIT.matcher(text)
        .replaceAll(unit -> Matcher.quoteReplacement(Labels.unit(unit.group())));
  }

  static Html of(String sentence) {
    return new Html(
        SUBSCRIPT.matcher(Html.text(units(sentence)).markup()).replaceAll("$1<sub>$2</sub>"));
  }
}
