package org.convect.cases.internal.read;

import java.util.List;
import java.util.Optional;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;

/** A case as it was written, whose values may be read later and on another thread. */
public interface RawCase {
  /** Returns the line on which it starts, or 0 if it came from flags alone. */
  long line();

  /** Returns its name, or an empty string. */
  String name();

  /**
   * Returns its text under each of {@link CaseSource#headings}, with any decimal comma as a point.
   */
  List<String> cells();

  /** Returns about how many bytes it holds that are not in memory anyway. */
  default int weight() {
    return 0;
  }

  /**
   * Reads the values.
   *
   * @throws org.convect.base.ConvectException if a key or a value is wrong
   */
  Case read();

  /**
   * Reads the value of one of the names that the source was told to allow beside the keys.
   *
   * @throws org.convect.base.ConvectException if the value is wrong
   */
  default Optional<Quantity> extra(String name, Dimension dimension) {
    return Optional.empty();
  }
}
