package org.convect.cases.internal.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Copies a workbook, and states the true size of each sheet. A sheet that is written as it grows
 * claims the one cell A1, and some programs read no further.
 */
final class XlsxDimensions {
  /** The size stands within so many bytes of the start of a sheet. */
  private static final int HEAD = 2048;

  private XlsxDimensions() {}

  /** Copies to a stream, which it leaves open; {@code lastCells} are by the name of the part. */
  static void copy(Path workbook, Map<String, String> lastCells, OutputStream out)
      throws IOException {
    OutputStream kept =
        new BufferedOutputStream(out, 1 << 16) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    try (ZipFile source = new ZipFile(workbook.toFile());
        ZipOutputStream copy = new ZipOutputStream(kept)) {
      copy.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry part : Collections.list(source.entries())) {
        ZipEntry entry = new ZipEntry(part.getName());
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        copy.putNextEntry(entry);
        try (InputStream in = source.getInputStream(part)) {
          String last = lastCells.get(part.getName());
          if (last != null) {
            copy.write(
                new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1)
                    .replace("<dimension ref=\"A1\"", "<dimension ref=\"A1:" + last + "\"")
                    .getBytes(StandardCharsets.ISO_8859_1));
          }
          in.transferTo(copy);
        }
      }
    }
  }
}
