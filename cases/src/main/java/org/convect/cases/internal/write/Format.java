package org.convect.cases.internal.write;

/** The forms that results can take. */
public enum Format {
  TEXT,
  JSON,
  CSV,
  TSV,
  XLSX,
  HTML
}
