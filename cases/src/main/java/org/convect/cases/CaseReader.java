package org.convect.cases;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.ColumnNames;
import org.convect.cases.internal.io.FrontEnd;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.io.ReadOptions;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.QuestionKeys;
import org.convect.cases.internal.problem.ProblemBuilder;
import org.convect.cases.internal.read.CaseOptions;
import org.convect.cases.internal.read.CaseSource;
import org.convect.cases.internal.read.RawCase;
import org.convect.solvers.Convect;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files that {@code convect solve} reads: YAML, JSON, CSV, TSV and xlsx. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * Convect convect = Convect.create();
 * for (NamedProblem each : CaseReader.of(convect).read(Path.of("pipe.yaml"))) {
 *   String json = SolutionJson.of(convect.solve(each.problem()));
 * }
 * }</pre>
 *
 * <p>A problem has exact inputs and no unknown. A case with {@code find} or with a ± is therefore
 * refused; {@code org.convect.solvers.design} answers such questions.
 */
public final class CaseReader {
  private final Convect convect;
  private final Consumer<String> notices;
  private final @Nullable Charset encoding;
  private final List<String> columns;

  private CaseReader(
      Convect convect, Consumer<String> notices, @Nullable Charset encoding, List<String> columns) {
    this.encoding = encoding;
    this.columns = columns;
    this.convect = convect;
    this.notices = notices;
  }

  /** Returns a reader that looks up fluids in this solver's backends. */
  public static CaseReader of(Convect convect) {
    return new CaseReader(Objects.requireNonNull(convect), notice -> {}, null, List.of());
  }

  /**
   * Returns a reader that reports each guess that it makes, such as a file's encoding, and each
   * column that it does not use.
   */
  public CaseReader withNotices(Consumer<String> listener) {
    return new CaseReader(convect, Objects.requireNonNull(listener), encoding, columns);
  }

  /** Returns a reader that takes each file without a byte-order mark to be in this encoding. */
  public CaseReader withEncoding(Charset charset) {
    return new CaseReader(convect, notices, Objects.requireNonNull(charset), columns);
  }

  /**
   * Returns a reader that gives one more column of a table another heading, as {@code --column}
   * does.
   *
   * @param column its own heading, or its number from 1
   * @param heading such as {@code viscosity [1e-5 Pa s]}
   */
  public CaseReader withColumn(String column, String heading) {
    List<String> more = new ArrayList<>(columns);
    more.add(Objects.requireNonNull(column) + "=" + Objects.requireNonNull(heading));
    return new CaseReader(convect, notices, encoding, List.copyOf(more));
  }

  /**
   * Returns the cases of a file, in order. A {@code fluid_table} is relative to the file's folder.
   *
   * @throws ConvectException if the file or any of its cases is wrong; the message names the line
   */
  public List<NamedProblem> read(Path file) {
    ReadOptions options = options();
    return read(InputFile.of(file, notices).with(options), options);
  }

  /**
   * Returns the cases in YAML, JSON or CSV text. A {@code fluid_table} is relative to the working
   * folder.
   *
   * @throws ConvectException if the text or any of its cases is wrong; the message names the line
   */
  public List<NamedProblem> parse(String text) {
    ReadOptions options = options();
    return read(
        InputFile.of(text, notices).with(new ReadOptions(null, options.columns())), options);
  }

  private ReadOptions options() {
    return new ReadOptions(encoding, new ColumnNames(columns, false, FrontEnd.LIBRARY));
  }

  private List<NamedProblem> read(InputFile input, ReadOptions options) {
    ProblemBuilder builder =
        new ProblemBuilder(convect, path -> InputFile.of(path, notices).with(options), notices);
    List<NamedProblem> problems = new ArrayList<>();
    try (input;
        CaseSource source = CaseSource.open(input, CaseOptions.of(Map.of(), builder::check))) {
      for (RawCase raw = source.next(); raw != null; raw = source.next()) {
        Case keys = null;
        try {
          keys = raw.read();
          requireExact(keys);
          problems.add(new NamedProblem(builder.of(keys), raw.name(), raw.line()));
        } catch (ConvectException e) {
          throw located(e, input.name() + ", line " + raw.line() + ": ", keys);
        }
      }
    }
    options.columns().noteUnused(notices);
    return List.copyOf(problems);
  }

  /** Names keys and values as the file has them, and leaves the rest to the caller's wording. */
  private static ConvectException located(
      ConvectException error, String place, @Nullable Case keys) {
    return ConvectException.worded(
        error.code(), words -> place + error.message(new FileWording(words, keys)), error);
  }

  private static void requireExact(Case keys) {
    if (keys.has(QuestionKeys.FIND)) {
      throw ConvectException.invalidInput(
          QuestionKeys.FIND.id(),
          "asks for a search, which a problem cannot hold; give the key a value, and search with Inverse");
    }
    if (!keys.uncertainKeys().isEmpty()) {
      Key key = keys.uncertainKeys().get(0);
      throw ConvectException.invalidInput(
          key.id(),
          "is "
              + keys.typed(key)
              + ", but a problem has exact inputs; drop the ±, and propagate it with Uncertainty");
    }
  }
}
