package org.convect.cases.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads text in a given encoding, or else in the one that it seems to have. That is decided at the
 * first byte that is not ASCII, which serves a stream whose first degree sign comes after a million
 * rows.
 */
final class DecodingReader extends Reader {
  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private final Consumer<String> notices;
  private final boolean given;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(2 * BUFFER).limit(0);
  private CharsetDecoder decoder;
  private boolean decided;
  private boolean drained;
  private boolean ended;
  private boolean straySeen;

  private DecodingReader(InputStream in, @Nullable Charset encoding, Consumer<String> notices) {
    this.in = in;
    this.notices = notices;
    this.given = encoding != null;
    this.decided = given;
    this.decoder = (encoding == null ? StandardCharsets.UTF_8 : encoding).newDecoder();
  }

  /** Returns the text of a stream. A byte-order mark is dropped, and overrules the encoding. */
  static Reader of(BufferedInputStream in, @Nullable Charset encoding, Consumer<String> notices)
      throws IOException {
    in.mark(4);
    byte[] head = in.readNBytes(4);
    in.reset();
    if (opens(head, 0xEF, 0xBB, 0xBF)) {
      in.skipNBytes(3);
      return new DecodingReader(in, null, notices);
    } else if (opens(head, 0xFF, 0xFE, 0, 0) || opens(head, 0, 0, 0xFE, 0xFF)) {
      return new InputStreamReader(in, Charset.forName("UTF-32"));
    } else if (opens(head, 0xFF, 0xFE) || opens(head, 0xFE, 0xFF)) {
      return new InputStreamReader(in, StandardCharsets.UTF_16);
    } else if (encoding != null) {
      return new DecodingReader(in, encoding, notices);
    } else if (head.length == 4 && head[0] != 0 && head[1] == 0 && head[2] != 0) {
      return new InputStreamReader(in, StandardCharsets.UTF_16LE);
    } else if (head.length == 4 && head[0] == 0 && head[1] != 0 && head[2] == 0) {
      return new InputStreamReader(in, StandardCharsets.UTF_16BE);
    }
    return new DecodingReader(in, null, notices);
  }

  static boolean opens(byte[] head, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= head.length || head[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      refill();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private void refill() throws IOException {
    bytes.compact();
    int count = drained ? -1 : in.read(bytes.array(), bytes.position(), bytes.remaining());
    drained = count < 0;
    bytes.limit(bytes.position() + Math.max(count, 0)).position(0);
    chars.clear();
    if (!decided) {
      int ascii = 0;
      while (ascii < bytes.limit() && bytes.get(ascii) >= 0) {
        ascii++;
      }
      if (ascii < bytes.limit()) {
        // The start of the word stays, to be judged with the rest of it.
        while (bytes.position() < ascii - 2) {
          chars.put((char) bytes.get());
        }
        decide();
      }
    }
    ended = drained;
    while (decoder.decode(bytes, chars, ended).isError()) {
      chars.put(stray(bytes.get()));
    }
    chars.flip();
  }

  private void decide() throws IOException {
    decided = true;
    bytes.compact();
    int count = drained ? 0 : in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    drained |= count < bytes.remaining();
    bytes.limit(bytes.position() + count).position(0);
    CharBuffer trial = CharBuffer.allocate(BUFFER);
    if (StandardCharsets.UTF_8.newDecoder().decode(bytes.duplicate(), trial, drained).isError()) {
      List<String> likely = EncodingGuess.of(Arrays.copyOf(bytes.array(), bytes.limit()), drained);
      decoder = Encodings.find(likely.get(0)).orElseThrow().newDecoder();
      if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
        String rival = likely.size() > 1 ? ", though it may be " + likely.get(1) : "";
        notices.accept("this is not UTF-8, so it was read as " + likely.get(0) + rival);
      }
    }
  }

  private String stray(byte code) throws IOException {
    String encoding = decoder.charset().name();
    if (given) {
      throw new IOException("it is not in " + encoding + "; name another encoding, or none");
    }
    if (!straySeen) {
      straySeen = true;
      notices.accept("some bytes are not " + encoding + ", and were read as Windows-1252");
    }
    return Encodings.western(code);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
