package org.convect.cases.internal.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The cases of one run, in order. Flags override what a file says; an empty one takes a key out.
 */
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
  static CaseSource of(Map<Key, String> flags) {
    return new ListedCases(Form.LONE, List.of(new CaseMapping(0)), Path.of(""), flags, Set.of());
  }

  /**
   * Opens a file of any kind, going by its name or else by its content.
   *
   * @param check throws the error of a case whose keys do not go together. It is called only for a
   *     table with a column named like a {@linkplain Key#isRecent recent key}
   */
  static CaseSource open(InputFile input, Map<Key, String> flags, Consumer<Case> check) {
    return open(input, flags, check, Set.of());
  }

  /** Opens a file whose cases may also give these names, for {@link RawCase#extra}. */
  static CaseSource open(
      InputFile input, Map<Key, String> flags, Consumer<Case> check, Set<String> extras) {
    if (isTable(input)) {
      Table table =
          Table.open(
              input,
              name -> Keys.find(name).isPresent() || extras.contains(name),
              "geometry,fluid,fluid_temperature [degC],velocity [m/s]");
      return of(input, table, flags, check, extras);
    }
    try (input) {
      return CaseDocuments.read(input, flags, extras);
    }
  }

  /** Returns the cases in a table that is already open, and which they then own. */
  static CaseSource of(
      InputFile input,
      Table table,
      Map<Key, String> flags,
      Consumer<Case> check,
      Set<String> extras) {
    try {
      return new TableCases(input, table, flags, check, extras);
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
