package org.convect.cases.internal.io;

/** Who asks for a file to be read. Each has its own way to name a column or an encoding. */
public enum FrontEnd {
  COMMAND_LINE("--column \"%s=%s\"", "--encoding"),
  LIBRARY("withColumn(\"%s\", \"%s\")", "withEncoding"),
  /** A table within a case or a request takes no options, so it can only be edited. */
  EMBEDDED_TEXT("the heading \"%2$s\" on column %1$s", "");

  private final String column;
  private final String encoding;

  FrontEnd(String column, String encoding) {
    this.column = column;
    this.encoding = encoding;
  }

  /** Returns what gives a column a heading, such as {@code --column "2=density"}. */
  public String naming(String headingOrNumber, String heading) {
    return column.formatted(headingOrNumber, heading);
  }

  /** Returns the end of a cure that asks for other headings. */
  public String orNameColumns() {
    return this == EMBEDDED_TEXT ? "" : ", or name columns with " + naming("NUMBER", "NAME");
  }

  /** Returns the cure for a file that holds no case. */
  public String wayToStart() {
    return this == COMMAND_LINE
        ? "`convect example plate` prints one to start from"
        : "give at least a geometry, a fluid and a flow";
  }

  /** Returns the end of a notice about a guessed encoding. */
  String encodingCure() {
    return encoding.isEmpty() ? "" : "; if text looks wrong, name its encoding with " + encoding;
  }
}
