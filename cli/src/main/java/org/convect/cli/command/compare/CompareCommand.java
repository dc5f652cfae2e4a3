package org.convect.cli.command.compare;

import java.util.List;
import java.util.Optional;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.Outcome;
import org.convect.cli.question.FindGoal;
import org.convect.cli.question.SingleCase;
import org.convect.cli.render.plot.PlotFile;
import org.convect.cli.render.sheet.Overview;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Exit;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;

/** {@code convect compare}. */
public final class CompareCommand implements Command {
  static final String ALL = "--all";

  @Override
  public String name() {
    return "compare";
  }

  @Override
  public String summary() {
    return "Solve a case by every correlation that applies, and show their spread.";
  }

  @Override
  public void declare(Options options) {
    options
        .argument("FILE", false, "One case; - is standard input.")
        .toggle(ALL, "In text, also show the correlations that are out of range or failed.")
        .results()
        .strict();
    PlotFile.declare(options);
    options
        .keys()
        .footer(
            "The exit code, with --strict too, is that of the case as it stands: the first row.");
  }

  @Override
  public int run(Invocation call) {
    Format format = call.format(Format.TEXT);
    Optional<PlotFile> plot = PlotFile.of(call);
    CompareResult result = compare(call);
    call.write(
        format == Format.HTML
            ? CompareSheet.of(call, result)::write
            : out -> CompareReport.write(result, format, call.display(), call.has(ALL), out));
    plot.ifPresent(file -> file.write(ComparePlot.of(result, call.display())));
    Outcome stated = result.stated().outcome();
    if (stated.error() != null) {
      call.say(stated.errorMessage(stated.displayed(call.display())));
      return Exit.of(stated.error());
    }
    return call.solved(!stated.warnings().isEmpty());
  }

  /** Runs the comparison, and returns what a reader needs of it without writing anything. */
  public Overview overview(Invocation call) {
    CompareResult result = compare(call);
    DisplayUnits display = result.stated().outcome().displayed(call.display());
    List<Heading> shown = CompareReport.shown(result);
    return new Overview(
        CompareReport.notes(result, result.allRows(), display),
        CompareReport.table(result, result.allRows(), shown),
        CompareReport.summary(result, shown, display),
        ComparePlot.of(result, call.display()));
  }

  private CompareResult compare(Invocation call) {
    Case input = SingleCase.read(call, name());
    FindGoal goal = FindGoal.of(input).orElse(null);
    if (!input.uncertainKeys().isEmpty() || (goal != null && goal.target().uncertain())) {
      call.notice("the comparison is at the nominal values; `convect solve` propagates each ±");
    }
    return CompareResult.of(call.problems(), input, goal);
  }
}
