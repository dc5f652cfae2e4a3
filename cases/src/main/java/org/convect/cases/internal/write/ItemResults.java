package org.convect.cases.internal.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.keys.ResultList;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.solvers.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The results of the items of one list: an array in JSON, a table in text, and in a table of
 * results a column for each path, such as {@code layers.2.conductivity}.
 */
public record ItemResults(String id, List<Item> items) implements ResultBlock {
  /**
   * One item.
   *
   * @param name or an empty string, for which its number stands
   * @param whole if it is a case of its own, all that is written of one
   */
  public record Item(String name, List<NamedValue> results, @Nullable Outcome whole) {
    /** Returns an item that is a case of its own. */
    public static Item of(String name, Outcome outcome) {
      return new Item(name, outcome.figures(), outcome.from(Outcome.Origin.NONE));
    }
  }

  /** Returns a block for each array that a solution has. */
  public static List<ResultBlock> of(Solution solution, @Nullable Case input) {
    List<ResultBlock> blocks = new ArrayList<>(0);
    for (ResultList list : (input == null ? Keys.ALL : input.vocabulary()).resultLists()) {
      List<Item> items = new ArrayList<>();
      for (ResultList.Item item : list.items(solution, input)) {
        List<NamedValue> results = new ArrayList<>();
        item.results().forEach((result, value) -> results.add(NamedValue.of(result, value)));
        items.add(new Item(item.name(), results, null));
      }
      if (!items.isEmpty()) {
        blocks.add(new ItemResults(list.id(), items));
      }
    }
    return blocks;
  }

  private String name(int index) {
    String name = items.get(index).name();
    return name.isEmpty() ? Integer.toString(index + 1) : name;
  }

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart(id);
    for (int i = 0; i < items.size(); i++) {
      json.writeStartObject();
      json.writeStringField("name", name(i));
      Outcome whole = items.get(i).whole();
      if (whole == null) {
        Json.results(json, items.get(i).results());
      } else {
        JsonOutcomeWriter.writeFields(json, whole);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  @Override
  public List<String> lines(DisplayUnits display) {
    Map<String, Heading> headings = new LinkedHashMap<>(Map.of(id, Heading.of(id)));
    for (Item item : items) {
      for (NamedValue result : item.results()) {
        headings.putIfAbsent(result.id(), new Heading(result.id(), result.dimension()));
      }
    }
    DataTable table = new DataTable(List.copyOf(headings.values()));
    for (int i = 0; i < items.size(); i++) {
      Map<String, Object> cells = new LinkedHashMap<>(Map.of(id, name(i)));
      items.get(i).results().forEach(result -> cells.put(result.id(), result.value()));
      table.add(headings.keySet().stream().map(each -> cells.getOrDefault(each, "")).toList());
    }
    return table.lines(display);
  }

  /** The paths have numbers and not names, so that all the rows of a table share their columns. */
  @Override
  public List<NamedValue> columns() {
    List<NamedValue> columns = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      String item = id + "." + (i + 1) + ".";
      List<NamedValue> own = new ArrayList<>(items.get(i).results());
      Outcome whole = items.get(i).whole();
      if (whole != null) {
        whole.supplements().forEach(block -> own.addAll(block.columns()));
      }
      for (NamedValue result : own) {
        columns.add(new NamedValue(item + result.id(), result.value(), result.dimension()));
      }
    }
    return columns;
  }
}
