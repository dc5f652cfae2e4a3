package org.convect.cli.render.sheet;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.problem.ProblemBuilder;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.Outcome;
import org.convect.cases.internal.write.ResultBlock;
import org.convect.cli.render.explain.UnderstoodInputs;
import org.convect.cli.render.explain.WorkedSolution;
import org.convect.cli.render.plot.SolutionPlot;
import org.convect.cli.render.text.Assumptions;
import org.convect.cli.render.text.FlowWording;
import org.convect.cli.render.text.MainResults;
import org.convect.cli.render.text.Remarks;
import org.convect.correlations.Description;
import org.convect.solvers.Explanation.Line;
import org.convect.solvers.Explanation.Section;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;

/** Puts one case on a sheet: doubts, answer, inputs, plot, the other results and the working. */
record CaseSheet(CalculationSheet page, ProblemBuilder problems, DisplayUnits units) {
  void add(Outcome outcome) {
    DisplayUnits display = outcome.displayed(units);
    Solution solution = outcome.solution();
    if (solution == null) {
      page.doubts(List.of(error(outcome, display)), List.of());
      page.inputs(UnderstoodInputs.of(outcome, problems));
      return;
    }
    page.warnings(outcome.warnings(), display);
    Assumptions.skippedChecks(solution).ifPresent(page::note);
    page.heading("Answer")
        .answers(MainResults.answers(outcome), id -> Remarks.on(id, solution), display)
        .say(FlowWording.of(solution) + ", by " + FlowWording.source(solution) + ".");
    Assumptions.of(outcome, display).forEach(sentence -> page.note(Typography.units(sentence)));
    List<WorkedSolution> workings = new ArrayList<>();
    for (ResultBlock block : outcome.supplements()) {
      if (block instanceof WorkedSolution working) {
        workings.add(working);
      } else {
        page.lines(block.lines(display));
      }
    }
    page.inputs(
        workings.isEmpty() ? UnderstoodInputs.of(outcome, problems) : workings.get(0).inputs());
    List<NamedValue> rest = MainResults.others(outcome);
    boolean timed = solution.get(Result.TIME).isPresent();
    page.heading(timed ? "Other results, at the start" : "Other results").results(rest, display);
    plot(outcome, display);
    page.cite(solution.problem().flow()).cite(solution.correlation());
    workings.forEach(working -> add(working, display));
  }

  private void plot(Outcome outcome, DisplayUnits display) {
    try {
      SolutionPlot.of(outcome, units).ifPresent(page::plot);
    } catch (ConvectException e) {
      page.note("There is no plot: " + CaseWording.of(display).message(e));
    }
  }

  static String error(Outcome outcome, DisplayUnits display) {
    String code = outcome.error() == null ? "" : outcome.error().code().id();
    return "Error (" + code + "): " + outcome.errorMessage(display);
  }

  void add(WorkedSolution working, DisplayUnits display) {
    page.heading("Working").note(working.preface());
    String fluid = working.explanation().solution().problem().flow().fluid().name();
    int number = 0;
    for (Section section : working.explanation().sections()) {
      page.add(Html.of("h3", ++number + ". " + section.title()));
      for (Line line : section.lines()) {
        if (line.formula().isPresent()) {
          page.add(equation(line, display));
          cite(line.text());
        } else {
          page.add(Html.of("p", sentence(line.text(), fluid)));
        }
      }
    }
  }

  /** The sentence that names the fluid and its source may hold a user's file name. */
  private static Html sentence(String text, String fluid) {
    if (!text.startsWith(fluid)) {
      return Typography.of(text);
    }
    int source = Math.max(fluid.length(), text.indexOf(", from", fluid.length()));
    return Html.text(
        fluid + Typography.units(text.substring(fluid.length(), source)) + text.substring(source));
  }

  /** The steps of a blend or of a friction law are labelled with their formula's id. */
  private void cite(String label) {
    List<Description> known = new ArrayList<>(problems.convect().correlations().resistances());
    problems.convect().correlations().all().forEach(each -> known.add(each.description()));
    known.stream().filter(each -> each.id().equals(label.split(",", 2)[0])).forEach(page::cite);
  }

  private static Html equation(Line line, DisplayUnits display) {
    String formula = line.formula().orElseThrow();
    String last = line.substituted().orElse(formula);
    String result = line.result().orElse("");
    Html outcome = Html.NONE;
    if (!result.isEmpty() && !last.endsWith("= " + result)) {
      String other =
          WorkedSolution.converted(line, display).map(amount -> " = " + amount).orElse("");
      outcome =
          Html.join(
              List.of(
                  Html.text(" "),
                  Html.of(
                      "span.result",
                      Typography.units("= " + result + other).replace("= -", "= −"))));
    }
    String name = formula.substring(0, formula.indexOf(" = ") + 1);
    Html numbers = Html.NONE;
    if (line.substituted().isPresent()) {
      numbers = last.startsWith(name + "= ") ? Formulas.continued(last) : Formulas.typeset(last);
    }
    return Html.of(
        "div.equation",
        Html.of("div.label", Typography.of(line.text())),
        Html.of("div.formula", Formulas.typeset(formula), numbers, outcome));
  }
}
