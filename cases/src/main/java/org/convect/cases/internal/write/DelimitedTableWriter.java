package org.convect.cases.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.convect.cases.internal.units.Decimals;

/** CSV or TSV in UTF-8, quoted as RFC 4180 has it. */
final class DelimitedTableWriter implements TableWriter {
  private static final int FIRST_CAPACITY = 100 << 10;

  private final OutputStream out;
  private final char delimiter;

  DelimitedTableWriter(OutputStream out, char delimiter) {
    this.out = out;
    this.delimiter = delimiter;
  }

  @Override
  public Rows rows() {
    return new Lines();
  }

  @Override
  public void finish() {}

  private final class Lines implements Rows {
    private byte[] bytes = new byte[FIRST_CAPACITY];
    private int size;

    @Override
    public void text(String text) {
      char first = text.isEmpty() ? ' ' : text.charAt(0);
      cell(first == '=' || first == '+' || first == '-' || first == '@' ? "'" + text : text);
    }

    @Override
    public void typed(String text) {
      if (!text.isEmpty() && text.charAt(0) < '0' && TableWriter.isNumber(text)) {
        cell(text);
      } else {
        text(text);
      }
    }

    /** Copies plain ASCII as it goes, which is nearly every cell. */
    private void cell(String text) {
      reserve(text.length());
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c > '~' || needsQuotes(c)) {
          encode(text);
          return;
        }
        bytes[size + i] = (byte) c;
      }
      endCell(size + text.length());
    }

    private void encode(String text) {
      boolean quoted = false;
      for (int i = 0; i < text.length() && !quoted; i++) {
        quoted = needsQuotes(text.charAt(i));
      }
      String cell = quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
      byte[] encoded = cell.getBytes(StandardCharsets.UTF_8);
      reserve(encoded.length);
      System.arraycopy(encoded, 0, bytes, size, encoded.length);
      endCell(size + encoded.length);
    }

    /** A semicolon does too, since it is the delimiter of many a spreadsheet. */
    private boolean needsQuotes(char c) {
      return c == delimiter || c == '"' || c == ';' || c < ' ';
    }

    @Override
    public void number(double value) {
      reserve(Decimals.LONGEST);
      endCell(Decimals.write(value, Decimals.DATA, bytes, size));
    }

    private void reserve(int length) {
      if (size + length >= bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * (size + length));
      }
    }

    private void endCell(int end) {
      bytes[end] = (byte) delimiter;
      size = end + 1;
    }

    @Override
    public void endRow() {
      bytes[size - 1] = '\n';
    }

    @Override
    public void write() throws IOException {
      out.write(bytes, 0, size);
    }
  }
}
