package org.convect.cases.internal.read;

import java.nio.file.Path;
import java.util.List;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** The cases of one run, in order. */
public interface CaseSource extends AutoCloseable {
  /** How the cases were written. */
  enum Form {
    /** One case by itself. */
    LONE,
    /** A list in YAML or JSON, even of one case. */
    LIST,
    /** The rows of a table. */
    TABLE
  }

  /** Returns the one case that flags state. */
  static CaseSource of(CaseOptions options) {
    return new ListedCases(Form.LONE, List.of(new CaseMapping(0)), Path.of(""), options);
  }

  /** Opens a file of any kind, going by its name or else by its content. */
  static CaseSource open(InputFile input, CaseOptions options) {
    if (isTable(input)) {
      Table table =
          Table.open(
              input,
              name ->
                  options.vocabulary().find(name).isPresent() || options.extras().contains(name),
              "geometry,fluid,fluid_temperature [degC],velocity [m/s]");
      return of(input, table, options);
    }
    try (input) {
      return CaseDocuments.read(input, options);
    }
  }

  /** Returns the cases in a table that is already open, and which they then own. */
  static CaseSource of(InputFile input, Table table, CaseOptions options) {
    try {
      return new TableCases(input, table, options);
    } catch (RuntimeException e) {
      table.close();
      throw e;
    }
  }

  /** Returns whether a file is a table, and not YAML or JSON. */
  static boolean isTable(InputFile input) {
    if (input.isArchive()) {
      return true;
    }
    return switch (input.extension()) {
      case "csv", "tsv", "xlsx" -> true;
      case "yaml", "yml", "json", "jsonl" -> false;
      default -> !CaseDocuments.looksLikeOne(input.head());
    };
  }

  /** Returns how the cases were written. */
  Form form();

  /** Returns a table's headings as typed, or the keys that a list uses. */
  List<String> headings();

  /** Returns the next case, or null at the end. */
  @Nullable RawCase next();

  /** Returns the share that has been read, or NaN if that is unknown. */
  double progress();

  @Override
  void close();
}
