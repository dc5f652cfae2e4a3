package org.convect.cases.internal.keys;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.internal.Spelling;
import org.convect.cases.internal.units.UserText;

/**
 * The value of a list: its items, each a case in the list's own vocabulary.
 *
 * @param whole whether it was given as a list. If not, it was built from paths, and a name that no
 *     item has starts a new one
 */
public record Items(List<Case> cases, boolean whole) {
  /** The text that gives a list without items. */
  public static final String EMPTY_TEXT = "[]";

  static final Items NONE = new Items(List.of(), false);
  static final Items EMPTY = new Items(List.of(), true);

  /** Returns the name of each item, or an empty string for one that has none. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (Case item : cases) {
      names.add(item.text(CaseKeys.NAME).orElse(""));
    }
    return names;
  }

  /** Returns the index that a path leads to, which may lie beyond the items, or else -1. */
  int indexOf(Key.Path path) {
    // A number needs no names, and a long list is filled by number.
    List<String> names = ItemNames.isNumber(path.item()) ? List.of() : names();
    return ItemNames.indexOf(path.list().id(), path.item(), names);
  }

  /** Returns the error for a path by a name that no item has. */
  ConvectException unknown(Key.Path path) {
    List<String> known = names().stream().map(UserText::name).filter(n -> !n.isEmpty()).toList();
    String number = "a number from 1";
    return ConvectException.invalidInput(
        path.list().id() + "." + path.item(),
        "is no item; "
            + Spelling.nearest(path.item(), known)
                .map(name -> "did you mean " + name + "?")
                .orElse(
                    "give " + (known.isEmpty() ? "" : Choices.either(known) + ", or ") + number));
  }

  /** Returns a copy with one item set. Any gap before it is filled with the blank item. */
  Items with(int index, Case item, Case blank) {
    List<Case> changed = new ArrayList<>(cases);
    while (changed.size() <= index) {
      changed.add(blank);
    }
    changed.set(index, item);
    return new Items(changed, whole);
  }
}
