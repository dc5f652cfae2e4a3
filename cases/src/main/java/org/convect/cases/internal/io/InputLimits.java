package org.convect.cases.internal.io;

/** The largest inputs that are read. Each lies far above real use. */
public final class InputLimits {
  /** Characters in a YAML or JSON file, which is held in memory whole. */
  public static final int DOCUMENT_CHARACTERS = 16 << 20;

  /** Levels of nesting in YAML or JSON; a list of cases has two. */
  public static final int NESTING = 16;

  /** Values that a YAML file may gain through its aliases. */
  public static final int ALIASED_VALUES = 1_000_000;

  /** Items in a list of a case. */
  public static final int LIST_ITEMS = 1000;

  /** Points on a curve. */
  public static final int CURVE_POINTS = 10_000;

  /** Characters in one row of a table, or one line of YAML. */
  public static final int LINE_CHARACTERS = 1 << 16;

  /** Columns in a table. */
  public static final int COLUMNS = 1000;

  /** Rows that may stand above a table's header. */
  public static final int TITLE_ROWS = 50;

  /** Rows in a table that is held in memory whole, such as a fluid table. */
  public static final int HELD_ROWS = 100_000;

  /** Bytes in an xlsx file once unpacked. */
  public static final long UNPACKED_BYTES = 1L << 30;

  /** Bytes in a part of an xlsx file that is held in memory: any part but a sheet. */
  public static final long HELD_PART_BYTES = 64L << 20;

  private InputLimits() {}
}
