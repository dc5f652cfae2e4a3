package org.convect.cases.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.convect.cases.internal.units.DisplayUnits;

/** Writes outcomes in batches, each of which may be prepared on a thread of its own. */
public interface OutcomeWriter {
  /** A batch that is ready. Batches are written one at a time, in order. */
  interface Prepared {
    /** Writes it. */
    void write() throws IOException;
  }

  /**
   * Returns a writer of JSON or of a table.
   *
   * @param lone whether there is one case and no list around it
   * @param headings of the cells that each outcome's origin brings to a table
   */
  static OutcomeWriter of(
      Format format, OutputStream out, DisplayUnits display, boolean lone, List<String> headings) {
    return switch (format) {
      case JSON -> new JsonOutcomeWriter(out, lone);
      case CSV, TSV, XLSX -> new TableOutcomeWriter(TableWriter.of(format, out), display, headings);
      case TEXT, HTML ->
          throw new IllegalArgumentException(format + " is written by the front end");
    };
  }

  /**
   * Writes what precedes the outcomes.
   *
   * @param sample the first outcomes, which are then prepared like any others
   * @param complete whether no more follow them
   */
  default void start(List<Outcome> sample, boolean complete) throws IOException {}

  /** Formats a batch; {@code first} says that none precedes it. Thread-safe. */
  Prepared prepare(List<Outcome> batch, boolean first);

  /** Writes what follows the outcomes. */
  default void finish() throws IOException {}

  /** Writes all the outcomes of a run at once. */
  default void writeAll(List<Outcome> outcomes) throws IOException {
    start(outcomes, true);
    prepare(outcomes, true).write();
    finish();
  }
}
