package org.convect.cli.render.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.Outcome;
import org.convect.cases.internal.write.OutcomeWriter;
import org.convect.cases.internal.write.PlainText;
import org.convect.cli.render.plot.Labels;
import org.convect.cli.render.sheet.Tables.Column;
import org.convect.cli.render.text.MainResults;
import org.convect.cli.shell.Invocation;
import org.convect.solvers.Solution;

/** The sheet of {@code convect solve}: one case in full, or a summary and then each of a list. */
public final class SheetOutcomeWriter implements OutcomeWriter {
  /** A longer list gets its summary alone, unless the working is asked for. */
  private static final int MOST_IN_FULL = 20;

  private final Invocation call;
  private final OutputStream out;
  private final boolean lone;
  private final List<String> headings;
  private final List<Outcome> outcomes = new ArrayList<>();

  /** Creates a writer; the arguments are those of {@link OutcomeWriter#of}. */
  public SheetOutcomeWriter(
      Invocation call, OutputStream out, boolean lone, List<String> headings) {
    this.call = call;
    this.out = out;
    this.lone = lone;
    this.headings = headings;
  }

  @Override
  public void start(List<Outcome> sample, boolean complete) {
    if (!complete) {
      throw InputErrors.invalid(
          "there are more cases than a sheet holds (2000, or 8 MB of them); use --format csv or xlsx");
    }
  }

  @Override
  public Prepared prepare(List<Outcome> batch, boolean first) {
    return () -> outcomes.addAll(batch);
  }

  @Override
  public void finish() throws IOException {
    String name = outcomes.get(0).origin().name();
    String count = outcomes.size() + (outcomes.size() == 1 ? " case" : " cases");
    CalculationSheet page =
        new CalculationSheet(call, "solve", !lone ? count : name.isEmpty() ? "Convection" : name);
    CaseSheet sheet = new CaseSheet(page, call.problems(), call.display());
    if (lone) {
      sheet.add(outcomes.get(0));
    } else {
      summary(page);
      if (outcomes.size() <= MOST_IN_FULL || call.has("--explain")) {
        for (int i = 0; i < outcomes.size(); i++) {
          page.add(Html.of("h2.case", label(i)));
          sheet.add(outcomes.get(i));
        }
      } else {
        formulas(page);
      }
    }
    page.write(out);
  }

  private String label(int index) {
    Outcome.Origin origin = outcomes.get(index).origin();
    return (index + 1) + ". " + (origin.name().isEmpty() ? "Line " + origin.line() : origin.name());
  }

  private void summary(CalculationSheet page) {
    List<String> errors = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      Outcome outcome = outcomes.get(i);
      DisplayUnits display = outcome.displayed(call.display());
      String place = label(i) + ": ";
      if (outcome.error() != null) {
        errors.add(place + CaseSheet.error(outcome, display));
      }
      outcome
          .warnings()
          .forEach(warning -> warnings.add(place + PlainText.warning(warning, display)));
    }
    page.doubts(errors, warnings).heading("Answers").add(Tables.of(answers()));
    List<Column> given = new ArrayList<>();
    given.add(
        Column.ofText(
            "Case",
            IntStream.rangeClosed(1, outcomes.size()).mapToObj(Integer::toString).toList()));
    for (int i = 0; i < headings.size(); i++) {
      int at = i;
      List<String> cells =
          outcomes.stream()
              .map(outcome -> outcome.origin().cells())
              .map(row -> at < row.size() ? row.get(at) : "")
              .toList();
      given.add(Column.ofText(headings.get(i), cells));
    }
    page.heading("Inputs of each case").add(Tables.of(given));
    call.flags()
        .forEach(
            (key, value) ->
                page.say(
                    "In every case, "
                        + key.id()
                        + (value.isEmpty() ? " is left out." : " is " + value + ".")));
  }

  private List<Column> answers() {
    DisplayUnits display =
        outcomes.stream()
            .filter(outcome -> outcome.input() != null)
            .findFirst()
            .orElse(outcomes.get(0))
            .displayed(call.display());
    Map<String, Dimension> wanted = new LinkedHashMap<>();
    outcomes.forEach(
        outcome ->
            MainResults.answers(outcome)
                .forEach(figure -> wanted.put(figure.id(), figure.dimension())));
    List<Column> columns = new ArrayList<>();
    columns.add(
        Column.ofText("Case", IntStream.range(0, outcomes.size()).mapToObj(this::label).toList()));
    columns.add(Column.ofText("Status", outcomes.stream().map(Outcome::status).toList()));
    wanted.forEach(
        (id, dimension) -> {
          List<String> cells =
              outcomes.stream().map(outcome -> cell(outcome, id, display)).toList();
          columns.add(new Column(Labels.name(id), Labels.unit(dimension, display), true, cells));
        });
    return columns;
  }

  private static String cell(Outcome outcome, String id, DisplayUnits display) {
    List<NamedValue> figures = outcome.figures();
    outcome.supplements().forEach(block -> figures.addAll(block.columns()));
    String cell = "";
    for (NamedValue figure : figures) {
      if (figure.id().equals(id)) {
        cell = display.number(figure.value(), figure.dimension()).replace('-', '−');
      } else if (figure.id().equals(id + "_sd") && figure.value() > 0) {
        cell += " ± " + display.number(figure.value(), figure.dimension());
      }
    }
    return cell;
  }

  private void formulas(CalculationSheet page) {
    page.formulas()
        .note(
            "A list of more than "
                + MOST_IN_FULL
                + " cases has the working of each only with --explain.");
    Map<String, Solution> firsts = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      Solution solution = outcome.solution();
      if (solution != null) {
        page.cite(solution.problem().flow());
        firsts.putIfAbsent(
            solution.correlation().id() + solution.correlation().formula(), solution);
      }
    }
    firsts.values().forEach(solution -> page.correlation(solution.correlation()));
  }
}
