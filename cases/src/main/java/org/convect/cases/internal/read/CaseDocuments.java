package org.convect.cases.internal.read;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.io.InputLimits;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.keys.Vocabulary;

/**
 * Reads a YAML or JSON file whole, so that a fault in its syntax stops the run before it starts.
 */
final class CaseDocuments {
  private final InputFile input;
  private final Vocabulary vocabulary;
  private final List<CaseMapping> mappings = new ArrayList<>();
  private boolean listed;

  private CaseDocuments(InputFile input, Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    this.input = input;
  }

  static CaseSource read(InputFile input, CaseOptions options) {
    String text = unfenced(text(input));
    CaseDocuments found = new CaseDocuments(input, options.vocabulary());
    if (input.extension().startsWith("json")) {
      JsonCases.read(text, input, found);
    } else if (opensAsJson(text)) {
      found = jsonOrYaml(text, input, options.vocabulary());
    } else {
      YamlCases.read(text, input, found);
    }
    if (found.mappings.isEmpty()) {
      throw input.error("there is no case in it; " + input.frontEnd().wayToStart());
    }
    CaseSource.Form form =
        found.listed || found.mappings.size() > 1 ? CaseSource.Form.LIST : CaseSource.Form.LONE;
    return new ListedCases(form, found.mappings, input.folder(), options);
  }

  /** YAML has brackets too, but its parser is slower and refuses some JSON. */
  private static CaseDocuments jsonOrYaml(String text, InputFile input, Vocabulary vocabulary) {
    CaseDocuments found = new CaseDocuments(input, vocabulary);
    try {
      JsonCases.read(text, input, found);
    } catch (ConvectException notJson) {
      found = new CaseDocuments(input, vocabulary);
      try {
        YamlCases.read(text, input, found);
      } catch (ConvectException notYaml) {
        throw input.extension().startsWith("y") ? notYaml : notJson;
      }
    }
    return found;
  }

  private static boolean opensAsJson(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return text.startsWith("{", at) || text.startsWith("[", at);
  }

  /** Returns whether text with no telling file name is YAML or JSON, and not a table. */
  static boolean looksLikeOne(String head) {
    if (head.isBlank() || opensAsJson(unfenced(head))) {
      return true;
    }
    for (String line : head.lines().limit(10L * InputLimits.TITLE_ROWS).toList()) {
      int colon = line.indexOf(':');
      String name = colon < 0 ? "" : line.substring(line.lastIndexOf('{', colon) + 1, colon);
      if (Keys.ALL.find(name.replace('"', ' ')).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** Text that was copied from Markdown may still have its fence, which is blanked out. */
  private static String unfenced(String text) {
    return text.startsWith("```") ? text.replaceAll("(?m)^```\\w*$", "") : text;
  }

  private static String text(InputFile input) {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[1 << 13];
    try {
      Reader reader = input.text();
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        if (text.length() + count > InputLimits.DOCUMENT_CHARACTERS) {
          throw input.error(
              "it is over the limit of "
                  + (InputLimits.DOCUMENT_CHARACTERS >> 20)
                  + " MB for YAML and JSON; give so many cases as a CSV table");
        }
        text.append(buffer, 0, count);
      }
    } catch (IOException e) {
      throw input.unreadable(e);
    }
    return text.toString();
  }

  /** Returns whether a case's name is that of a list or a curve, whose value may be nested. */
  boolean nests(String name) {
    return vocabulary.find(name).filter(key -> key.isList() || key.curve().isPresent()).isPresent();
  }

  void startList() {
    listed = true;
  }

  void add(CaseMapping mapping) {
    if (mappings.size() == InputLimits.HELD_ROWS) {
      throw input.error(
          "it is over the limit of "
              + InputLimits.HELD_ROWS
              + " cases in a list; give them as a CSV table");
    }
    mappings.add(mapping);
  }

  ConvectException tooDeep(long line) {
    return input.error(
        line,
        "it is nested beyond the limit of "
            + InputLimits.NESTING
            + " levels; no case needs so many");
  }
}
