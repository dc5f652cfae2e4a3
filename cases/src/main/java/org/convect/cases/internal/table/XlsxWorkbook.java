package org.convect.cases.internal.table;

import static org.convect.cases.internal.table.XlsxArchive.attribute;
import static org.convect.cases.internal.table.XlsxArchive.nextElement;
import static org.convect.cases.internal.table.XlsxArchive.nextWithin;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** What the sheets of a workbook share: their list, their text and their number formats. */
final class XlsxWorkbook {
  record Sheet(String name, String part) {}

  /** How a workbook writes a character that XML cannot hold, such as a carriage return. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final XlsxArchive archive;
  private final List<Sheet> visibleSheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private boolean from1904;
  private boolean awaitsCalculation;

  XlsxWorkbook(XlsxArchive archive) throws IOException, XMLStreamException {
    this.archive = archive;
    String main = links("").getOrDefault("officeDocument", "xl/workbook.xml");
    Map<String, String> links = links(main);
    readSheets(archive.xml(main), links);
    String text = links.getOrDefault("sharedStrings", "");
    if (archive.has(text)) {
      readStrings(archive.xml(text));
    }
    String styles = links.getOrDefault("styles", "");
    if (archive.has(styles)) {
      readFormats(archive.xml(styles));
    }
  }

  /** Returns the parts that a part links to, each by the link's id and by the end of its type. */
  private Map<String, String> links(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    XMLStreamReader xml =
        archive.xml(folder + "_rels/" + part.substring(folder.length()) + ".rels");
    Map<String, String> links = new HashMap<>();
    while (nextElement(xml)) {
      String target = attribute(xml, "Target");
      String path = target.startsWith("/") ? target.substring(1) : folder + target;
      path = path.replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "");
      String type = attribute(xml, "Type");
      links.put(type.substring(type.lastIndexOf('/') + 1), path);
      links.put("#" + attribute(xml, "Id"), path);
    }
    return links;
  }

  private void readSheets(XMLStreamReader xml, Map<String, String> links)
      throws XMLStreamException {
    while (nextElement(xml)) {
      switch (xml.getLocalName()) {
        case "workbookPr" -> from1904 |= isTrue(attribute(xml, "date1904"));
        case "calcPr" -> awaitsCalculation = isTrue(attribute(xml, "fullCalcOnLoad"));
        case "sheet" -> {
          if (List.of("", "visible").contains(attribute(xml, "state"))) {
            String part = Objects.requireNonNull(links.get("#" + attribute(xml, "id")));
            visibleSheets.add(new Sheet(attribute(xml, "name"), part));
          }
        }
        default -> {}
      }
    }
  }

  private static boolean isTrue(String flag) {
    return flag.equals("1") || flag.equals("true");
  }

  private void readStrings(XMLStreamReader xml) throws XMLStreamException {
    while (nextElement(xml)) {
      if (xml.getLocalName().equals("si")) {
        strings.add(richText(xml));
      }
    }
  }

  /** Reads the text at the cursor. A raised run, such as the 6 of 10^6, gets its caret. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    String parent = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean raised = false;
    while (nextWithin(xml, parent)) {
      switch (xml.getLocalName()) {
        case "r" -> raised = false;
        case "vertAlign" -> raised = attribute(xml, "val").equals("superscript");
        case "t" -> {
          String run = xml.getElementText();
          boolean power = raised && text.toString().endsWith("10") && run.matches("[-−–]?\\d+.*");
          text.append(power ? "^" : "").append(run);
        }
        case "rPh" -> {
          while (nextWithin(xml, "rPh")) {
            // How Japanese text is pronounced is no part of it.
          }
        }
        default -> {}
      }
    }
    return unescaped(text.toString());
  }

  static String unescaped(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(code.group(1), 16))));
  }

  private void readFormats(XMLStreamReader xml) throws XMLStreamException {
    Map<String, CellFormat> own = new HashMap<>();
    while (nextElement(xml)) {
      if (xml.getLocalName().equals("numFmt")) {
        own.putIfAbsent(attribute(xml, "numFmtId"), CellFormat.of(attribute(xml, "formatCode")));
      } else if (xml.getLocalName().equals("cellXfs")) {
        while (nextWithin(xml, "cellXfs")) {
          if (xml.getLocalName().equals("xf")) {
            String id = attribute(xml, "numFmtId");
            formats.add(
                own.getOrDefault(id, CellFormat.builtIn(id.isEmpty() ? 0 : Integer.parseInt(id))));
          }
        }
      }
    }
  }

  List<Sheet> visibleSheets() {
    return visibleSheets;
  }

  String string(int index) {
    return strings.get(index);
  }

  /** Returns a stored number as a cell of that style shows it. */
  String shown(String number, String style) {
    int index = style.isEmpty() ? 0 : Integer.parseInt(style);
    CellFormat format = index < formats.size() ? formats.get(index) : CellFormat.NUMBER;
    return format.shown(number, from1904);
  }

  /** Returns whether the program that wrote it left its formulas for a spreadsheet to compute. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }
}
