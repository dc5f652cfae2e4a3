package org.convect.cases.internal.keys;

import java.util.List;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputLimits;
import org.convect.cases.internal.units.UserText;

/** How a path names an item of a list: by its number from 1, or by its name. */
public final class ItemNames {
  private ItemNames() {}

  /**
   * Returns the index of the item that a step of a path names. A number may lie beyond the items,
   * and a name that none has gives -1.
   *
   * @param names of the items, with an empty string for one that has none
   */
  static int indexOf(String list, String step, List<String> names) {
    if (isNumber(step)) {
      int number = !step.matches("\\d{1,9}") ? 0 : Integer.parseInt(step);
      if (number < 1 || number > InputLimits.LIST_ITEMS) {
        throw ConvectException.invalidInput(
            list + "." + step,
            "is no item; they are counted from 1, up to the limit of " + InputLimits.LIST_ITEMS);
      }
      return number - 1;
    }
    List<String> squeezed = names.stream().map(UserText::squeeze).toList();
    int first = squeezed.indexOf(UserText.squeeze(step));
    int last = squeezed.lastIndexOf(UserText.squeeze(step));
    if (first != last) {
      throw ConvectException.invalidInput(
          list + "." + step,
          "fits the items " + (first + 1) + " and " + (last + 1) + "; give its number instead");
    }
    return first;
  }

  /**
   * Returns the step that leads to an item: its name if a path can use that, or else its number.
   */
  public static String step(int index, List<String> names) {
    String name = UserText.name(names.get(index));
    String squeezed = UserText.squeeze(name);
    boolean usable =
        !isNumber(name)
            && name.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c))
            && names.stream().filter(other -> UserText.squeeze(other).equals(squeezed)).count()
                == 1;
    return usable ? name : Integer.toString(index + 1);
  }

  static boolean isNumber(String step) {
    return step.chars().allMatch(c -> c == '-' || (c >= '0' && c <= '9'));
  }
}
