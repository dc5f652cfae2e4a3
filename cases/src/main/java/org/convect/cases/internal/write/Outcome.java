package org.convect.cases.internal.write;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.Warning;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.solvers.Solution;
import org.jspecify.annotations.Nullable;

/**
 * What became of one case: a solution or an error, never both. The writers take these.
 *
 * @param input the case, unless it could not be read
 * @param extras results beyond the solution's; each replaces one of the same id, and leads in text
 * @param warnings all of them, the solution's included
 */
public record Outcome(
    Origin origin,
    @Nullable Case input,
    @Nullable Solution solution,
    @Nullable ConvectException error,
    List<NamedValue> extras,
    List<Warning> warnings,
    List<ResultBlock> supplements) {

  /**
   * Where a case came from.
   *
   * @param name or an empty string
   * @param line in its file, or 0
   * @param cells its own columns in a table of results
   */
  public record Origin(String name, long line, List<String> cells) {
    /** That of a case which the program made up. */
    public static final Origin NONE = new Origin("", 0, List.of());
  }

  /** Returns the outcome of a case that was solved. */
  public static Outcome solved(@Nullable Case input, Solution solution) {
    return solved(input, solution, List.of(), solution.warnings());
  }

  /** Returns the outcome of a search or a propagation, which has warnings of its own. */
  public static Outcome solved(
      @Nullable Case input, Solution solution, List<NamedValue> extras, List<Warning> warnings) {
    return new Outcome(
        Origin.NONE, input, solution, null, extras, warnings, ItemResults.of(solution, input));
  }

  /** Returns the outcome of a case that failed, perhaps before it was read. */
  public static Outcome failed(@Nullable Case input, ConvectException error) {
    return new Outcome(Origin.NONE, input, null, error, List.of(), List.of(), List.of());
  }

  /** Returns a copy that says where its case came from. */
  public Outcome from(Origin where) {
    return new Outcome(where, input, solution, error, extras, warnings, supplements);
  }

  /** Returns a copy with one more result. */
  public Outcome with(NamedValue extra) {
    return new Outcome(origin, input, solution, error, plus(extras, extra), warnings, supplements);
  }

  /** Returns a copy with one more warning. */
  public Outcome with(Warning warning) {
    return new Outcome(
        origin, input, solution, error, extras, plus(warnings, warning), supplements);
  }

  /** Returns a copy with one more block. */
  public Outcome with(ResultBlock block) {
    return new Outcome(origin, input, solution, error, extras, warnings, plus(supplements, block));
  }

  private static <T> List<T> plus(List<T> list, T last) {
    List<T> longer = new ArrayList<>(list);
    longer.add(last);
    return List.copyOf(longer);
  }

  /** Returns {@code ok}, {@code warning} or {@code error}. */
  public String status() {
    return error != null ? "error" : warnings.isEmpty() ? "ok" : "warning";
  }

  /** Returns the extras and then the solution's results. */
  public List<NamedValue> figures() {
    List<NamedValue> figures = new ArrayList<>(extras);
    if (solution != null) {
      solution
          .results()
          .forEach(
              (result, value) -> {
                NamedValue figure = NamedValue.of(result, value);
                if (extras.isEmpty()
                    || extras.stream().noneMatch(e -> e.id().equals(figure.id()))) {
                  figures.add(figure);
                }
              });
    }
    return figures;
  }

  /** Returns the error in the case's own terms and in these units, or an empty string. */
  public String errorMessage(DisplayUnits display) {
    return error == null ? "" : new CaseWording(display, input).message(error);
  }

  /** Returns the units for a reader of this case: temperatures as the user typed them. */
  public DisplayUnits displayed(DisplayUnits display) {
    return input == null ? display : display.following(input.temperatureUnit());
  }
}
