package org.convect.cases.internal.keys;

/**
 * The releases that brought keys, oldest first. A table that was written for one of them may use
 * the name of a later key for a column of its own.
 */
public enum Release {
  V0_1,
  V0_2,
  V0_3;

  /** No table is older than the keys of this release. */
  public static final Release FIRST = V0_1;

  /** The release that this code is, or will become. */
  public static final Release CURRENT = V0_3;

  /** Returns whether this release came before another. */
  public boolean isBefore(Release other) {
    return compareTo(other) < 0;
  }
}
