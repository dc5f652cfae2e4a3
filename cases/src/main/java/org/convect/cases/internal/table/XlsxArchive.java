package org.convect.cases.internal.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.io.InputLimits;
import org.convect.cases.internal.units.UserText;

/** The zip archive of a workbook, checked against the limits, and its parts as XML. */
final class XlsxArchive implements AutoCloseable {
  private final ZipFile zip;
  private final Map<String, ZipEntry> parts = new HashMap<>();
  private final XMLInputFactory xml = new InputFactoryImpl();

  private XlsxArchive(ZipFile zip) {
    this.zip = zip;
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
  }

  static XlsxArchive open(InputFile input) throws IOException {
    Path file = input.path().isPresent() ? input.path().get() : spool(input);
    XlsxArchive archive = new XlsxArchive(new ZipFile(file.toFile()));
    try {
      archive.check(input);
      return archive;
    } catch (IOException | RuntimeException e) {
      archive.close();
      throw e;
    }
  }

  /** Opens a part, whose stream stays open until the archive is closed. */
  InputStream bytes(String part) throws IOException {
    ZipEntry entry = parts.get(part.toLowerCase(Locale.ROOT));
    if (entry == null) {
      throw new IOException("there is no part " + part);
    }
    return zip.getInputStream(entry);
  }

  boolean has(String part) {
    return parts.containsKey(part.toLowerCase(Locale.ROOT));
  }

  XMLStreamReader xml(String part) throws IOException, XMLStreamException {
    return xml.createXMLStreamReader(bytes(part));
  }

  /** Moves to the start of the next element, and returns false if there is none. */
  static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the start of the next element within the named one, and returns false at its end. */
  static boolean nextWithin(XMLStreamReader xml, String parent) throws XMLStreamException {
    for (int event = xml.next(); event != XMLStreamConstants.START_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(parent)) {
        return false;
      }
    }
    return true;
  }

  /** Returns an attribute or an empty string. Strict workbooks differ only in their namespaces. */
  static String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  /** A zip archive's directory is at its end, so a stream has to be kept first. */
  private static Path spool(InputFile input) throws IOException {
    Path file = Files.createTempFile("convect", ".xlsx");
    file.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(file)) {
      if (!fits(input.bytes(), out, InputLimits.UNPACKED_BYTES)) {
        throw tooLarge(input, "it", InputLimits.UNPACKED_BYTES);
      }
    }
    return file;
  }

  private void check(InputFile input) throws IOException {
    List<ZipEntry> entries = List.copyOf(Collections.list(zip.entries()));
    long total = 0;
    for (ZipEntry part : entries) {
      total += Math.min(part.getSize(), InputLimits.UNPACKED_BYTES + 1);
      if (total > InputLimits.UNPACKED_BYTES) {
        throw tooLarge(input, "it", InputLimits.UNPACKED_BYTES);
      }
      boolean held = part.getName().endsWith(".xml") && !part.getName().contains("worksheets/");
      if (held && part.getSize() > InputLimits.HELD_PART_BYTES) {
        throw tooLarge(
            input, "its part " + UserText.quote(part.getName()), InputLimits.HELD_PART_BYTES);
      }
      parts.put(part.getName().replace('\\', '/').toLowerCase(Locale.ROOT), part);
    }
    for (ZipEntry part : entries) {
      try (InputStream in = zip.getInputStream(part)) {
        if (!fits(in, OutputStream.nullOutputStream(), part.getSize())) {
          throw new IOException("a part is larger than the archive says");
        }
      }
    }
  }

  private static boolean fits(InputStream in, OutputStream out, long limit) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long left = limit;
    for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
      out.write(buffer, 0, count);
      left -= count;
    }
    return left >= 0;
  }

  private static ConvectException tooLarge(InputFile input, String what, long limit) {
    return input.error(
        what + " unpacks to more than the limit of " + (limit >> 20) + " MB; save it as CSV");
  }

  static ConvectException damaged(InputFile input, Exception cause) {
    return cause instanceof ConvectException own
        ? own
        : ConvectException.of(
            ErrorCode.INVALID_INPUT,
            input.name() + ": this is no xlsx workbook, or a damaged one; save it again, or as CSV",
            cause);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
