package org.convect.cases.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.io.InputLimits;
import org.convect.cases.internal.units.UserText;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Reads cases from YAML: one mapping, a list of them, or several documents. It works on events, so
 * that every value stays the text that was typed and no tag ever builds an object.
 */
final class YamlCases {
  private static final List<String> NULLS = List.of("null", "Null", "NULL", "~");

  private final Parser parser;
  private final InputFile input;
  private final CaseDocuments found;
  private final Map<String, Written> anchors = new HashMap<>();
  private long aliased;

  private YamlCases(Parser parser, InputFile input, CaseDocuments found) {
    this.parser = parser;
    this.input = input;
    this.found = found;
  }

  static void read(String text, InputFile input, CaseDocuments found) {
    requireShortLines(text, input);
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(InputLimits.DOCUMENT_CHARACTERS);
    // Text pasted from a web page has no-break spaces where YAML wants plain ones.
    StreamReader reader = new StreamReader(NewerYaml.forParser(text.replace('\u00A0', ' ')));
    try {
      new YamlCases(new ParserImpl(reader, options), input, found).documents();
    } catch (MarkedYAMLException e) {
      boolean unfinished =
          String.valueOf(e.getContext()).startsWith("while scanning") && e.getContextMark() != null;
      Mark at = unfinished ? e.getContextMark() : e.getProblemMark();
      throw input.error(
          at.getLine() + 1L,
          "this is not valid YAML ("
              + UserText.line(e.getProblem())
              + "); write each line as key: value, and indent with spaces");
    } catch (YAMLException e) {
      throw input.error("this is not valid YAML: " + UserText.line(String.valueOf(e.getMessage())));
    }
  }

  /** The parser's time grows with the square of a value's length. */
  private static void requireShortLines(String text, InputFile input) {
    long line = 1;
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '\n' || text.charAt(at) == '\r') {
        line += text.startsWith("\r\n", at) ? 0 : 1;
        start = at + 1;
      } else if (at - start >= InputLimits.LINE_CHARACTERS) {
        throw input.error(
            line, "it is over the limit of " + InputLimits.LINE_CHARACTERS + " characters");
      }
    }
  }

  private void documents() {
    for (Event event = parser.getEvent();
        !event.is(Event.ID.StreamEnd);
        event = parser.getEvent()) {
      if (event.is(Event.ID.DocumentStart)) {
        Event root = parser.getEvent();
        if (root.is(Event.ID.SequenceStart)) {
          found.startList();
          for (Event item = parser.getEvent();
              !item.is(Event.ID.SequenceEnd);
              item = parser.getEvent()) {
            found.add(mapping(item, 2, false));
          }
        } else if (!(root instanceof ScalarEvent scalar && scalar.getValue().isEmpty())) {
          found.add(mapping(root, 1, false));
        }
      }
    }
  }

  /** Reads a case, or if {@code inner} a mapping within one. */
  private CaseMapping mapping(Event start, int depth, boolean inner) {
    if (start instanceof AliasEvent alias && resolve(alias) instanceof CaseMapping earlier) {
      CaseMapping copy = new CaseMapping(line(start));
      inherit(copy, earlier);
      return copy;
    }
    if (!(start instanceof MappingStartEvent opening)) {
      skip(start, depth);
      return CaseMapping.notOne(line(start));
    }
    if (depth > InputLimits.NESTING) {
      throw found.tooDeep(line(start));
    }
    CaseMapping mapping = new CaseMapping(line(start));
    for (Event key = parser.getEvent(); !key.is(Event.ID.MappingEnd); key = parser.getEvent()) {
      skip(key, depth + 1);
      pair(mapping, key instanceof ScalarEvent scalar ? scalar.getValue() : "?", depth + 1, inner);
    }
    if (opening.getAnchor() != null) {
      anchors.put(opening.getAnchor(), mapping);
    }
    return mapping;
  }

  private void pair(CaseMapping mapping, String name, int depth, boolean inner) {
    Event value = parser.getEvent();
    if (name.equals("<<") && value.is(Event.ID.SequenceStart)) {
      for (Event item = parser.getEvent();
          !item.is(Event.ID.SequenceEnd);
          item = parser.getEvent()) {
        inherit(mapping, mapping(item, depth + 1, inner));
      }
    } else if (name.equals("<<")) {
      inherit(mapping, mapping(value, depth, inner));
    } else if (isText(value) || inner || found.nests(name)) {
      if (value instanceof ScalarEvent scalar && scalar.isPlain() && scalar.getValue().isEmpty()) {
        mapping.refuse(UserText.quote(name) + " has no value; give one, or delete the line");
      }
      mapping.add(name, value(value, depth));
    } else {
      skip(value, depth);
      mapping.refuseNested(name);
    }
  }

  private boolean isText(Event value) {
    return value instanceof ScalarEvent
        || (value instanceof AliasEvent alias && resolve(alias) instanceof Written.Text);
  }

  private Written value(Event start, int depth) {
    if (start instanceof AliasEvent alias) {
      Written earlier = resolve(alias);
      count(Math.max(earlier.size(), 1));
      return earlier;
    }
    if (start instanceof MappingStartEvent) {
      return mapping(start, depth, true);
    }
    Written value =
        start instanceof ScalarEvent scalar
            ? new Written.Text(
                scalar.isPlain() && NULLS.contains(scalar.getValue()) ? "" : scalar.getValue())
            : sequence(start, depth);
    if (start instanceof NodeEvent node && node.getAnchor() != null) {
      anchors.put(node.getAnchor(), value);
    }
    return value;
  }

  private Written sequence(Event start, int depth) {
    if (depth > InputLimits.NESTING) {
      throw found.tooDeep(line(start));
    }
    List<Written> values = new ArrayList<>();
    for (Event item = parser.getEvent(); !item.is(Event.ID.SequenceEnd); item = parser.getEvent()) {
      values.add(value(item, depth + 1));
    }
    return Written.Sequence.of(values);
  }

  private void inherit(CaseMapping heir, CaseMapping parent) {
    count(parent.size());
    heir.inherit(parent);
  }

  private void count(long values) {
    aliased += values;
    if (aliased > InputLimits.ALIASED_VALUES) {
      throw input.error(
          "its aliases are over the limit of "
              + InputLimits.ALIASED_VALUES
              + " values; give the cases as a CSV table");
    }
  }

  private Written resolve(AliasEvent alias) {
    Written target = anchors.get(alias.getAnchor());
    if (target == null) {
      throw input.error(
          line(alias),
          "the alias "
              + UserText.quote(alias.getAnchor())
              + " names no value or case above it; mark one with &");
    }
    return target;
  }

  private void skip(Event start, int depth) {
    for (int open = start instanceof CollectionStartEvent ? 1 : 0; open > 0; ) {
      Event event = parser.getEvent();
      open +=
          event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
      if (depth + open - 1 > InputLimits.NESTING) {
        throw found.tooDeep(line(event));
      }
    }
  }

  private static long line(Event event) {
    return event.getStartMark().getLine() + 1L;
  }
}
