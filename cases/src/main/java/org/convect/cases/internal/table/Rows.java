package org.convect.cases.internal.table;

import org.jspecify.annotations.Nullable;

/** The rows of one file format, from the very first. */
interface Rows extends AutoCloseable {
  /** Returns the next row, which may be empty, or null at the end. */
  @Nullable Row next();

  /** Returns the share that has been read, or NaN if that is unknown. */
  double progress();

  @Override
  void close();
}
