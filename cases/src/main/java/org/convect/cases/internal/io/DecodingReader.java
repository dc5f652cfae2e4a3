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
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Reads UTF-8, and as Windows-1252 any byte that is not UTF-8. Deciding byte by byte serves a
 * stream whose first degree sign comes after a million rows.
 */
final class DecodingReader extends Reader {
  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private final Runnable onLegacyByte;
  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
  private boolean ended;
  private boolean legacySeen;

  private DecodingReader(InputStream in, Runnable onLegacyByte) {
    this.in = in;
    this.onLegacyByte = onLegacyByte;
  }

  /** Returns the text of a stream, in the encoding that its first bytes show, without any mark. */
  static Reader of(BufferedInputStream in, Runnable onLegacyByte) throws IOException {
    in.mark(4);
    byte[] head = in.readNBytes(4);
    in.reset();
    if (opens(head, 0xEF, 0xBB, 0xBF)) {
      in.skipNBytes(3);
    } else if (opens(head, 0xFF, 0xFE, 0, 0) || opens(head, 0, 0, 0xFE, 0xFF)) {
      return new InputStreamReader(in, Charset.forName("UTF-32"));
    } else if (opens(head, 0xFF, 0xFE) || opens(head, 0xFE, 0xFF)) {
      return new InputStreamReader(in, StandardCharsets.UTF_16);
    } else if (head.length == 4 && head[0] != 0 && head[1] == 0 && head[2] != 0) {
      return new InputStreamReader(in, StandardCharsets.UTF_16LE);
    } else if (head.length == 4 && head[0] == 0 && head[1] != 0 && head[2] == 0) {
      return new InputStreamReader(in, StandardCharsets.UTF_16BE);
    }
    return new DecodingReader(in, onLegacyByte);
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
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.limit(bytes.position() + Math.max(count, 0)).position(0);
    chars.clear();
    for (CoderResult result = utf8.decode(bytes, chars, ended);
        result.isError();
        result = utf8.decode(bytes, chars, ended)) {
      chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
      if (!legacySeen) {
        legacySeen = true;
        onLegacyByte.run();
      }
    }
    chars.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
