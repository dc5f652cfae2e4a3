package org.convect.correlations;

import java.util.Set;
import java.util.regex.Pattern;
import org.convect.base.ConvectException;

/** The names that a consumer may give a ratio of their own. */
final class RatioNames {
  private static final Pattern SYMBOL = Pattern.compile("\\p{L}[\\p{L}\\d_]*");
  private static final Set<String> TAKEN = Set.of("Nu", "Re", "Pr", "Pe", "Gz", "Ra", "Gr", "π");

  private RatioNames() {}

  /** Returns the name, if the notation of formulas can read it as a symbol of its own. */
  static String checked(String name) {
    if (!SYMBOL.matcher(name).matches() || TAKEN.contains(name)) {
      throw ConvectException.invalidInput(
          "ratio name",
          "is '"
              + name
              + "'; give a letter and then letters, digits and underscores, other than the symbol of a group such as Re");
    }
    return name;
  }
}
