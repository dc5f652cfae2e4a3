package org.convect.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.ColumnNames;
import org.convect.cases.internal.io.FrontEnd;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.io.ReadOptions;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.problem.ProblemBuilder;
import org.convect.cases.internal.read.CaseOptions;
import org.convect.cases.internal.read.CaseSource;
import org.convect.cases.internal.read.RawCase;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.Outcome;
import org.convect.cases.internal.write.OutcomeWriter;
import org.convect.solvers.Convect;
import org.convect.solvers.Result;

/** What became of each case of one input. An input that is wrong as a whole throws its error. */
public record CaseRun(
    CaseSource.Form form, List<String> headings, List<Outcome> outcomes, List<String> notices) {
  public static final Convect CONVECT = Convect.create();

  /** Solves YAML whose lines are set apart by semicolons. */
  public static CaseRun solve(String keys) {
    return of(keys.replace("; ", "\n"));
  }

  /** Solves text of any format, with these names for its columns. */
  public static CaseRun of(String text, String... columns) {
    return of(text.getBytes(UTF_8), Map.of(), naming(columns));
  }

  /** Solves bytes of any format. */
  public static CaseRun of(byte[] bytes, Map<Key, String> flags, ReadOptions options) {
    return of(notices -> InputFile.of(new ByteArrayInputStream(bytes), notices), flags, options);
  }

  /** Solves a file. */
  public static CaseRun of(Path file) {
    return of(notices -> InputFile.of(file, notices), Map.of(), naming());
  }

  private static CaseRun of(
      Function<Consumer<String>, InputFile> open, Map<Key, String> flags, ReadOptions options) {
    List<String> notices = new ArrayList<>();
    ProblemBuilder problems =
        new ProblemBuilder(
            CONVECT, path -> InputFile.of(path, notices::add).with(options), notices::add);
    try (InputFile input = open.apply(notices::add).with(options)) {
      return of(
          CaseSource.open(input, CaseOptions.of(flags, problems::check)),
          keys -> Outcome.solved(keys, problems.solve(keys)),
          notices);
    }
  }

  /** Answers each case of a source. */
  public static CaseRun of(
      CaseSource source, Function<Case, Outcome> solver, List<String> notices) {
    List<Outcome> outcomes = new ArrayList<>();
    try (source) {
      for (RawCase raw = source.next(); raw != null; raw = source.next()) {
        Case keys = null;
        Outcome outcome;
        try {
          keys = raw.read();
          outcome = solver.apply(keys);
        } catch (ConvectException e) {
          outcome = Outcome.failed(keys, e);
        }
        outcomes.add(outcome.from(new Outcome.Origin(raw.name(), raw.line(), raw.cells())));
      }
      return new CaseRun(source.form(), source.headings(), outcomes, notices);
    }
  }

  /** Returns the options that give columns these names, each {@code COLUMN=NAME}. */
  public static ReadOptions naming(String... columns) {
    return new ReadOptions(null, new ColumnNames(List.of(columns), false, FrontEnd.COMMAND_LINE));
  }

  /** Returns the path of one of the tables and workbooks that the tests keep. */
  public static Path file(String name) {
    return Path.of("src/test/resources/org/convect/cases/files", name);
  }

  /** Returns the results of a case, which must have been solved. */
  public Map<Result, Double> results(int index) {
    if (outcomes.get(index).solution() == null) {
      throw new AssertionError(errors().get(index));
    }
    return outcomes.get(index).solution().results();
  }

  /** Returns one result of the first case. */
  public double result(Result result) {
    return results(0).get(result);
  }

  /** Returns one result of every case. */
  public List<Double> each(Result result) {
    List<Double> values = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      values.add(results(i).get(result));
    }
    return values;
  }

  /** Returns the error of each case, or an empty string for one that was solved. */
  public List<String> errors() {
    return outcomes.stream().map(outcome -> outcome.errorMessage(DisplayUnits.SI)).toList();
  }

  /** Returns the error of the first case. */
  public String error() {
    return errors().get(0);
  }

  /** Returns the name of a case. */
  public String name(int index) {
    return outcomes.get(index).origin().name();
  }

  /** Returns the cells that the cases bring to a table of results under one heading. */
  public List<String> cells(String heading) {
    int column = headings.indexOf(heading);
    return outcomes.stream()
        .map(outcome -> outcome.origin().cells())
        .map(cells -> column < cells.size() ? cells.get(column) : "")
        .toList();
  }

  /** Returns all the notices, one to a line. */
  public String noticed() {
    return String.join("\n", notices);
  }

  /** Returns the outcomes as they are written. */
  public byte[] written(Format format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      OutcomeWriter.of(format, out, DisplayUnits.SI, form == CaseSource.Form.LONE, headings)
          .writeAll(outcomes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** Returns the same as text. */
  public String text(Format format) {
    return new String(written(format), UTF_8);
  }
}
