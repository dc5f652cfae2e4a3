package org.convect.cases.internal.keys;

import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.internal.Spelling;
import org.convect.cases.internal.units.UserText;

/** Reads a choice among words, and lists the words. */
public final class Choices {
  private Choices() {}

  /** Returns the one of some words that was typed, in any letter case and spacing. */
  public static String choose(String name, String typed, List<String> choices) {
    int index = choices.indexOf(typed);
    if (index >= 0) {
      return choices.get(index);
    }
    String squeezed = UserText.squeeze(typed);
    for (String choice : choices) {
      if (choice.replace("-", "").equals(squeezed)) {
        return choice;
      }
    }
    throw ConvectException.invalidInput(
        name,
        "is "
            + UserText.quote(typed)
            + "; "
            + Spelling.nearest(typed, choices)
                .map(choice -> "did you mean " + choice + "?")
                .orElse("give " + either(choices)));
  }

  /** Returns {@code a, b or c}. */
  public static String either(List<String> words) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
  }
}
