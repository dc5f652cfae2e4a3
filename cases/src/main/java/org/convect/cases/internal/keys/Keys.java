package org.convect.cases.internal.keys;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.internal.Spelling;
import org.convect.cases.internal.units.UserText;

/** Finds the key that a user typed, or meant to. */
public final class Keys {
  private static final int SHORTEST_ABBREVIATION = 4;
  private static final Map<String, Key> BY_NAME = new HashMap<>();

  static {
    for (Key key : Key.ALL) {
      BY_NAME.put(key.id(), key);
      BY_NAME.put(key.id().replace("_", ""), key);
    }
  }

  private Keys() {}

  /** Finds a key, in any letter case and with spaces or hyphens for its underscores. */
  public static Optional<Key> find(String typed) {
    Key key = BY_NAME.get(typed);
    return Optional.ofNullable(key != null ? key : BY_NAME.get(UserText.squeeze(typed)));
  }

  /** Returns a key, or throws an error that suggests the nearest one. */
  public static Key get(String typed) {
    Optional<Key> key = find(typed);
    if (key.isEmpty()) {
      throw unknown(typed);
    }
    return key.get();
  }

  private static ConvectException unknown(String typed) {
    Optional<String> hint = nearest(typed).map(key -> "did you mean " + key.id() + "?");
    return ConvectException.worded(
        ErrorCode.INVALID_INPUT,
        words -> UserText.quote(typed) + " is not a key; " + hint.orElse(words.listing("keys")));
  }

  /** Returns the best guess at a name that is surely meant as a key. */
  public static Optional<Key> nearest(String typed) {
    return lookalike(typed)
        .or(() -> Spelling.nearest(UserText.name(typed), ids(Key.ALL)).map(BY_NAME::get));
  }

  /** Returns the key that a name is so close to that it can hardly mean anything else. */
  public static Optional<Key> lookalike(String typed) {
    return lookalike(typed, Key.ALL);
  }

  /** Returns such a key from among these alone. */
  public static Optional<Key> lookalike(String typed, List<Key> keys) {
    String name = UserText.name(typed);
    for (Key key : keys) {
      if (key.otherNames().contains(name) || key.otherNames().contains(name + "erature")) {
        return Optional.of(key);
      }
    }
    Optional<String> slip =
        Spelling.nearest(name, ids(keys))
            .filter(
                id -> !name.equals("row") && Spelling.distance(name, id) <= 2 + name.length() / 16);
    if (slip.isPresent()) {
      return slip.map(BY_NAME::get);
    }
    for (Key key : keys) {
      boolean cutShort = name.length() >= SHORTEST_ABBREVIATION && key.id().startsWith(name);
      if (cutShort || name.equals(key.id() + "_in")) {
        return Optional.of(key);
      }
    }
    return Optional.empty();
  }

  private static List<String> ids(List<Key> keys) {
    return keys.stream().map(Key::id).toList();
  }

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
