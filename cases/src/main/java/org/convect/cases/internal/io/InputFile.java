package org.convect.cases.internal.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.convect.base.ConvectException;
import org.jspecify.annotations.Nullable;

/** A file or standard input, opened once. Every kind of input is decoded here. */
public final class InputFile implements AutoCloseable {
  private static final int HEAD = 2 * InputLimits.LINE_CHARACTERS;

  private final String name;
  private final @Nullable Path path;
  private final long size;
  private final Consumer<String> notices;
  private final BufferedInputStream bytes;
  private ReadOptions options = ReadOptions.NONE;
  private long bytesRead;
  private @Nullable PushbackReader text;
  private @Nullable String head;

  private InputFile(
      String name, @Nullable Path path, InputStream raw, long size, Consumer<String> notices) {
    this.name = name;
    this.path = path;
    this.size = size;
    this.notices = notices;
    this.bytes =
        new BufferedInputStream(
            new FilterInputStream(raw) {
              @Override
              public int read(byte[] target, int offset, int length) throws IOException {
                int count = super.read(target, offset, length);
                bytesRead += Math.max(count, 0);
                return count;
              }

              @Override
              public int available() {
                return 0; // A pipe that was opened by name fails when asked.
              }
            });
  }

  /**
   * Opens a file.
   *
   * @param notices hears of each guess that reading has to make
   */
  public static InputFile of(Path path, Consumer<String> notices) {
    if (Files.isDirectory(path)) {
      throw InputErrors.invalid("cannot read " + path + ": it is a folder; name a file");
    }
    try {
      boolean regular = Files.isRegularFile(path);
      long size = regular ? Files.size(path) : 0;
      return new InputFile(
          path.toString(), regular ? path : null, Files.newInputStream(path), size, notices);
    } catch (IOException e) {
      throw InputErrors.cannot("read " + path, e);
    }
  }

  /** Wraps standard input. */
  public static InputFile of(InputStream standard, Consumer<String> notices) {
    return new InputFile("standard input", null, standard, 0, notices);
  }

  /** Wraps text that is already in memory. */
  public static InputFile of(String text, Consumer<String> notices) {
    return ofText("the text", text, notices);
  }

  /** Wraps text that is already in memory, under a name for messages. */
  public static InputFile ofText(String name, String text, Consumer<String> notices) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    return new InputFile(name, null, new ByteArrayInputStream(encoded), 0, notices);
  }

  /** Sets what the user said about reading, before anything is read, and returns this input. */
  public InputFile with(ReadOptions options) {
    this.options = options;
    return this;
  }

  /** Returns the names that the user gave to columns. */
  public ColumnNames columnNames() {
    return options.columns();
  }

  /** Returns who asked for it, in whose terms a cure is worded. */
  public FrontEnd frontEnd() {
    return options.columns().frontEnd();
  }

  /** Returns the name for messages. */
  public String name() {
    return name;
  }

  /** Returns the file, unless this is a stream. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** Returns the folder that paths within the input are relative to. */
  public Path folder() {
    Path parent = path == null ? null : path.getParent();
    return parent == null ? Path.of("") : parent;
  }

  /** Returns the name's ending in lower case and without its dot, or an empty string. */
  public String extension() {
    return extension(name);
  }

  /** Returns a file name's ending in lower case and without its dot, or an empty string. */
  public static String extension(String file) {
    int dot = file.lastIndexOf('.');
    return dot < 0 ? "" : file.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns the share that has been read, or NaN if the size is unknown. */
  public double progress() {
    return size == 0 ? Double.NaN : (double) bytesRead / size;
  }

  /** Tells the user something about this input. */
  public void notice(String message) {
    notices.accept(name + ": " + message);
  }

  /** Returns an error in this input as a whole. */
  public ConvectException error(String message) {
    return InputErrors.invalid(name + ": " + message);
  }

  /** Returns an error at a line of this input. */
  public ConvectException error(long line, String message) {
    return InputErrors.invalid(name + ", line " + line + ": " + message);
  }

  /** Returns the error for a failed read. */
  public ConvectException unreadable(IOException cause) {
    return InputErrors.cannot("read " + name, cause);
  }

  /** Returns whether the content is a zip archive, as an xlsx file is. */
  public boolean isArchive() {
    if (text != null) {
      return false;
    }
    try {
      bytes.mark(4);
      byte[] first = bytes.readNBytes(4);
      bytes.reset();
      if (DecodingReader.opens(first, 0xD0, 0xCF, 0x11, 0xE0)) {
        throw error("this is an old xls workbook or has a password; save it as plain xlsx or CSV");
      }
      return DecodingReader.opens(first, 'P', 'K', 3, 4);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Returns the bytes, for input that is not text. */
  public InputStream bytes() {
    return bytes;
  }

  /** Returns the first stretch of the text, and leaves it to be read again. */
  public String head() {
    if (head == null) {
      try {
        PushbackReader reader = decoded();
        char[] start = new char[HEAD];
        int count = 0;
        for (int read = 0; read >= 0 && count < HEAD; ) {
          count += read;
          read = count < HEAD ? reader.read(start, count, HEAD - count) : -1;
        }
        int marks = 0;
        while (marks < count && start[marks] == '\uFEFF') {
          marks++;
        }
        reader.unread(start, marks, count - marks);
        head = new String(start, marks, count - marks);
      } catch (IOException e) {
        throw unreadable(e);
      }
      if (head.indexOf('\0') >= 0) {
        throw error("this is not text; give a YAML, JSON, CSV, TSV or xlsx file");
      }
    }
    return head;
  }

  /** Returns the text from its start. */
  public Reader text() {
    head();
    try {
      return decoded();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private PushbackReader decoded() throws IOException {
    if (text == null) {
      Consumer<String> guesses = guess -> notice(guess + frontEnd().encodingCure());
      text = new PushbackReader(DecodingReader.of(bytes, options.encoding(), guesses), HEAD);
    }
    return text;
  }

  @Override
  public void close() {
    try {
      bytes.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
