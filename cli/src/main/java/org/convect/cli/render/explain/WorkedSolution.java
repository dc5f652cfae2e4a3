package org.convect.cli.render.explain;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.convect.base.internal.Words;
import org.convect.cases.internal.problem.ProblemBuilder;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.UserText;
import org.convect.cases.internal.write.Json;
import org.convect.cases.internal.write.Outcome;
import org.convect.cases.internal.write.PlainText;
import org.convect.cases.internal.write.ResultBlock;
import org.convect.cli.render.explain.UnderstoodInputs.Entry;
import org.convect.cli.render.explain.UnderstoodInputs.Origin;
import org.convect.solvers.Explanation;
import org.convect.solvers.Explanation.Line;
import org.convect.solvers.Explanation.Section;

/** The worked solution of a case: its inputs, and then what the library recorded. */
public record WorkedSolution(List<Entry> inputs, Explanation explanation) implements ResultBlock {
  private static final int WIDTH = 100;

  /** Returns an outcome with its working. */
  public static Outcome added(Outcome outcome, Explanation explanation, ProblemBuilder problems) {
    return outcome.with(new WorkedSolution(UnderstoodInputs.of(outcome, problems), explanation));
  }

  /** Returns what a reader should know before following the equations. */
  public String preface() {
    String preface = "The equations are in SI units and kelvin.";
    for (Entry entry : inputs) {
      if (entry.origin() == Origin.FOUND) {
        preface +=
            " A search found the value of "
                + entry.key().id()
                + " that meets the target; this is the solution at that value.";
      }
    }
    boolean uncertain =
        inputs.stream().anyMatch(entry -> entry.quantity().filter(Quantity::uncertain).isPresent());
    return preface + (uncertain ? " Each uncertain input is at its nominal value." : "");
  }

  /** Returns an equation's result in the reader's units, if those are not the equation's. */
  public static Optional<String> converted(Line line, DisplayUnits display) {
    String unit = line.unit().replaceAll("[() ]", "");
    for (Dimension dimension : Dimension.values()) {
      String si = dimension.si().symbol();
      if (line.value().isPresent()
          && si.replace(" ", "").equals(unit)
          && !display.unit(dimension).symbol().equals(si)) {
        return Optional.of(display.amount(line.value().getAsDouble(), dimension));
      }
    }
    return Optional.empty();
  }

  @Override
  public List<String> lines(DisplayUnits display) {
    List<String> lines = new ArrayList<>(List.of("1. Inputs as understood"));
    List<List<String>> rows = new ArrayList<>();
    for (Entry entry : inputs) {
      String note =
          entry.si().isEmpty() || entry.si().equals(entry.text()) ? "" : "= " + entry.si();
      rows.add(
          List.of(
              entry.key().id(),
              entry.text(),
              entry.origin() == Origin.GIVEN ? note : entry.origin().label()));
    }
    lines.addAll(PlainText.aligned("  ", rows));
    wrap(preface(), "  ", lines);
    int number = 1;
    for (Section section : explanation.sections()) {
      lines.add("");
      lines.add(++number + ". " + section.title());
      section.lines().forEach(line -> add(line, display, lines));
    }
    return lines;
  }

  private static void add(Line line, DisplayUnits display, List<String> lines) {
    if (line.formula().isEmpty()) {
      wrap(UserText.line(line.text()), "  ", lines);
      return;
    }
    String formula = line.formula().get();
    String name = formula.substring(0, Math.max(0, formula.indexOf(" = ")));
    String indent = " ".repeat(5 + name.length());
    wrap(line.text() + ":", "  ", lines);
    wrap(formula, "    ", lines);
    String last = formula;
    if (line.substituted().isPresent()) {
      last = line.substituted().get();
      boolean continues = last.startsWith(name + " = ");
      wrap(
          continues ? last.substring(name.length() + 1) : last, continues ? indent : "    ", lines);
    }
    String result = line.result().orElse("");
    if (!result.isEmpty() && !last.endsWith("= " + result)) {
      lines.add(
          indent + "= " + result + converted(line, display).map(other -> " = " + other).orElse(""));
    }
  }

  private static void wrap(String text, String indent, List<String> lines) {
    String rest = text;
    String lead = indent;
    while (lead.length() + rest.length() > WIDTH) {
      int space = rest.lastIndexOf(' ', WIDTH - lead.length());
      if (space <= 0) {
        break;
      }
      lines.add(lead + rest.substring(0, space));
      rest = rest.substring(space + 1);
      lead = indent + "  ";
    }
    lines.add(lead + rest);
  }

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("explanation");
    json.writeObjectFieldStart("inputs");
    for (Entry entry : inputs) {
      write(entry, json);
    }
    json.writeEndObject();
    json.writeArrayFieldStart("sections");
    for (Section section : explanation.sections()) {
      json.writeStartObject();
      json.writeStringField("title", section.title());
      json.writeArrayFieldStart("lines");
      for (Line line : section.lines()) {
        json.writeStartObject();
        json.writeStringField("text", line.text());
        Json.string(json, "formula", line.formula());
        Json.string(json, "substituted", line.substituted());
        Json.string(json, "result", line.result());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void write(Entry entry, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(entry.key().id());
    json.writeStringField("origin", Words.id(entry.origin()));
    json.writeStringField("text", entry.text());
    if (entry.quantity().isPresent()) {
      Quantity quantity = entry.quantity().get();
      json.writeNumberField("value", quantity.value());
      if (quantity.uncertain()) {
        json.writeNumberField("standard_deviation", quantity.deviation());
      }
      json.writeStringField("unit", entry.key().dimension().si().symbol());
    }
    json.writeEndObject();
  }
}
