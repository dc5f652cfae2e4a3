package org.convect.cases.internal.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.jspecify.annotations.Nullable;

/**
 * An array of items that an answer has beside its results.
 *
 * @param id if the case has a list of this name, the items are that list's, and take its names
 * @param reader gives the items of a solution, or none
 */
public record ResultList(String id, Function<Solution, List<Item>> reader) {
  /**
   * One item.
   *
   * @param name or an empty string
   * @param results in SI, in the order in which they are written
   */
  public record Item(String name, Map<Result, Double> results) {}

  /** Returns the items of a solution, under the names that its case gave them. */
  public List<Item> items(Solution solution, @Nullable Case input) {
    List<Item> items = new ArrayList<>(reader.apply(solution));
    if (input != null && input.vocabulary().find(id).isPresent()) {
      List<String> names = input.items(input.vocabulary().get(id)).names();
      for (int i = 0; i < Math.min(names.size(), items.size()); i++) {
        if (!names.get(i).isEmpty()) {
          items.set(i, new Item(names.get(i), items.get(i).results()));
        }
      }
    }
    return items;
  }

  /** Returns a result of the item with this number or name, if the solution has both. */
  public OptionalDouble value(Solution solution, Case input, String item, Result result) {
    List<Item> items = items(solution, input);
    int index = ItemNames.indexOf(id, item, items.stream().map(Item::name).toList());
    Double value =
        index < 0 || index >= items.size() ? null : items.get(index).results().get(result);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
