package org.convect.cli.command.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.FlowKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.QuestionKeys;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.UserText;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.Outcome;
import org.convect.cli.question.CaseSolver;
import org.convect.cli.question.FindGoal;
import org.convect.cli.question.SingleCase;
import org.convect.cli.question.StillFluid;
import org.convect.cli.render.plot.PlotFile;
import org.convect.cli.render.sheet.Overview;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Exit;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;
import org.jspecify.annotations.Nullable;

/** {@code convect sweep}. */
public final class SweepCommand implements Command {
  private static final String POINTS = "--points";
  private static final String LOG = "--log";
  private static final int USUAL_POINTS = 20;
  private static final int MOST_POINTS = 100_000;

  @Override
  public String name() {
    return "sweep";
  }

  @Override
  public String summary() {
    return "Solve a case over a range of one or two inputs.";
  }

  @Override
  public void declare(Options options) {
    options
        .argument("FILE", false, "One case; - is standard input.")
        .values(
            Variation.OPTION,
            "KEY=RANGE",
            "Such as \"velocity=1..20 m/s\"; give it twice for a grid. End it in log for a"
                + " logarithmic range. With find, the key may be target.")
        .values(POINTS, "N", "Points on each range [20], or one for each --vary.")
        .toggle(LOG, "Make every range logarithmic.")
        .results()
        .strict();
    PlotFile.declare(options);
    CaseSolver.declare(options);
    options.keys();
  }

  @Override
  public int run(Invocation call) {
    Format format = call.format(Format.TEXT);
    Optional<PlotFile> plot = PlotFile.of(call);
    SweepResult sweep = sweep(call);
    call.write(
        format == Format.HTML
            ? SweepSheet.of(call, sweep)::write
            : out -> SweepReport.write(sweep, format, call.display(), out));
    plot.ifPresent(file -> file.write(SweepPlot.of(sweep, call.display())));
    List<Outcome> outcomes = sweep.outcomes();
    long failed = outcomes.stream().filter(outcome -> outcome.error() != null).count();
    if (failed > 0) {
      call.say("of " + outcomes.size() + " points, " + failed + " failed");
      return Exit.FAILED;
    }
    return call.solved(outcomes.stream().anyMatch(outcome -> !outcome.warnings().isEmpty()));
  }

  /** Runs the sweep, and returns what a reader needs of it without writing anything. */
  public Overview overview(Invocation call) {
    SweepResult sweep = sweep(call);
    DisplayUnits display = sweep.displayed(call.display());
    return new Overview(
        SweepReport.notes(sweep, display),
        SweepReport.table(sweep),
        SweepReport.assumptions(sweep, display),
        SweepPlot.of(sweep, call.display()));
  }

  private SweepResult sweep(Invocation call) {
    CaseSolver questions = new CaseSolver(call);
    Case input = SingleCase.read(call, name());
    FindGoal goal = FindGoal.of(input).orElse(null);
    SweepResult sweep = SweepResult.of(questions, input, goal, variations(call, input, goal));
    for (Variation varied : sweep.variations()) {
      if (StillFluid.stepsAtZero(varied.key(), input)
          && !input.has(FlowKeys.GRAVITY)
          && Arrays.stream(varied.axis().values()).anyMatch(value -> value == 0)) {
        call.notice(StillFluid.notice(varied.key(), input));
      }
    }
    // If every point fails with the same error, the case itself is wrong.
    Outcome first = sweep.points().get(0).outcome();
    ConvectException error = first.error();
    if (error != null
        && error.code() != ErrorCode.NO_SOLUTION
        && sweep.outcomes().stream()
            .allMatch(
                o -> o.errorMessage(DisplayUnits.SI).equals(first.errorMessage(DisplayUnits.SI)))) {
      throw error;
    }
    return sweep;
  }

  private static List<Variation> variations(Invocation call, Case input, @Nullable FindGoal goal) {
    List<String> ranges = call.values(Variation.OPTION);
    List<String> counts = call.values(POINTS);
    if (ranges.isEmpty() || ranges.size() > 2) {
      throw InputErrors.invalid("give --vary once or twice, as in --vary \"velocity=1..20 m/s\"");
    }
    if (counts.size() > ranges.size()) {
      throw InputErrors.invalid(
          "--points is given more often than --vary; give one for each at most");
    }
    List<Variation> variations = new ArrayList<>();
    for (int i = 0; i < ranges.size(); i++) {
      int points =
          counts.isEmpty() ? USUAL_POINTS : points(counts.get(Math.min(i, counts.size() - 1)));
      Variation variation = Variation.parse(ranges.get(i), points, call.has(LOG), input, goal);
      Key key = variation.key();
      if (i > 0 && input.numbered(variations.get(0).key()).equals(input.numbered(key))) {
        throw InputErrors.invalid(key.id() + " is varied twice; keep one range");
      }
      if (!key.equals(QuestionKeys.TARGET) && !call.flags().getOrDefault(key, "").isEmpty()) {
        call.notice("--vary replaces the value of " + key.flag());
      }
      variations.add(variation);
    }
    long size =
        variations.stream().mapToLong(v -> v.axis().values().length).reduce(1, (a, b) -> a * b);
    if (size > MOST_POINTS) {
      throw InputErrors.invalid(
          "the sweep has "
              + size
              + " points; give "
              + MOST_POINTS
              + " at most, or a table of cases to `convect solve`");
    }
    return variations;
  }

  private static int points(String typed) {
    String digits = UserText.strip(typed);
    int points = digits.matches("[0-9]{1,6}") ? Integer.parseInt(digits) : 0;
    if (points < 2 || points > MOST_POINTS) {
      throw ConvectException.invalidInput(
          POINTS, "is " + UserText.quote(typed) + "; give a whole number from 2 to " + MOST_POINTS);
    }
    return points;
  }
}
