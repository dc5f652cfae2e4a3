package org.convect.cli.command.solve;

import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.read.CaseSource;
import org.convect.cases.internal.read.RawCase;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.Outcome;
import org.convect.cases.internal.write.OutcomeWriter;
import org.convect.cli.question.CaseSolver;
import org.convect.cli.render.plot.Plot;
import org.convect.cli.render.plot.PlotFile;
import org.convect.cli.render.plot.SolutionPlot;
import org.convect.cli.render.sheet.SheetOutcomeWriter;
import org.convect.cli.render.text.TextOutcomeWriter;
import org.convect.cli.shell.BatchRun;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Exit;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;

/** {@code convect solve}. */
public final class SolveCommand implements Command {
  private static final String EXPLAIN = "--explain";

  @Override
  public String name() {
    return "solve";
  }

  @Override
  public String summary() {
    return "Solve a case, a list of cases or a table.";
  }

  @Override
  public void declare(Options options) {
    options
        .argument("FILE", false, "YAML, JSON, CSV, TSV or xlsx; - is standard input.")
        .results()
        .strict()
        .toggle(EXPLAIN, "Show the working, from the inputs as understood to each check.");
    PlotFile.declare(options);
    CaseSolver.declare(options);
    options
        .keys()
        .footer(
            "Each key of a case is also a flag, which overrides the file; an empty one takes the key out.",
            "A temperature (T) needs its unit. Any other number takes one, or is in the unit shown.");
  }

  @Override
  public int run(Invocation call) {
    Optional<PlotFile> plot = PlotFile.of(call);
    try (CaseSource cases = call.cases()) {
      Format format = format(call, cases);
      CaseSolver questions = new CaseSolver(call);
      boolean lone = cases.form() == CaseSource.Form.LONE;
      Function<Case, Outcome> solver =
          call.has(EXPLAIN) || format == Format.HTML
              ? input -> questions.explain(input, format)
              : questions::answer;
      Function<OutputStream, OutcomeWriter> writers =
          out ->
              switch (format) {
                case TEXT -> new TextOutcomeWriter(out, call.display(), lone);
                case HTML -> new SheetOutcomeWriter(call, out, lone, cases.headings());
                default -> OutcomeWriter.of(format, out, call.display(), lone, cases.headings());
              };
      if (plot.isEmpty()) {
        return BatchRun.all(call, cases, format, solver, writers);
      }
      if (!lone) {
        throw InputErrors.invalid(
            "--plot draws one case, and this input is a list or a table; give one case, use"
                + " `convect sweep`, or ask for --format html, which plots each");
      }
      RawCase draft = Objects.requireNonNull(cases.next());
      readable(draft).ifPresent(SolutionPlot::require);
      Outcome outcome = BatchRun.outcome(draft, solver);
      int exit = BatchRun.lone(call, format, outcome, writers);
      Optional<Plot> drawn = SolutionPlot.of(outcome, call.display());
      if (drawn.isEmpty() && outcome.error() == null) {
        call.say(
            "this case has one mean h, and so no curve for --plot; no file is written. Plot `convect sweep` or `convect compare` of it");
        return Exit.BAD_INPUT;
      }
      drawn.ifPresent(plot.get()::write);
      return exit;
    }
  }

  /** Returns the case if it can be read. If not, its outcome reports the error later. */
  private static Optional<Case> readable(RawCase draft) {
    try {
      return Optional.of(draft.read());
    } catch (ConvectException e) {
      return Optional.empty();
    }
  }

  private static Format format(Invocation call, CaseSource cases) {
    boolean table = cases.form() == CaseSource.Form.TABLE && !call.has(EXPLAIN);
    Format format = call.format(table ? Format.CSV : Format.TEXT);
    if (call.has(EXPLAIN)
        && format != Format.TEXT
        && format != Format.JSON
        && format != Format.HTML) {
      throw InputErrors.invalid(
          "a table has no place for the working of --explain; use --format text, json or html");
    }
    return format;
  }
}
