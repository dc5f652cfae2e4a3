package org.convect.cases.internal.io;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about the files of one run.
 *
 * @param encoding that of every text file without a byte-order mark, or null to detect it
 */
public record ReadOptions(@Nullable Charset encoding, ColumnNames columns) {
  /** Leaves all to be detected. */
  public static final ReadOptions NONE =
      new ReadOptions(null, new ColumnNames(List.of(), false, FrontEnd.EMBEDDED_TEXT));
}
