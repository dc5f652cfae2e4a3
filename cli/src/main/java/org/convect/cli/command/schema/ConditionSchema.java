package org.convect.cli.command.schema;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.Condition.Clause;
import org.convect.cases.internal.keys.Condition.Term;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.QuestionKeys;
import org.convect.cases.internal.keys.Vocabulary;
import org.convect.cases.internal.write.Json;

/**
 * Writes the conditions of keys as rules of JSON Schema. What a schema cannot test, such as the
 * value of a number with a unit, is taken to hold, so that no valid case is marked as wrong.
 */
record ConditionSchema(JsonGenerator json, Vocabulary vocabulary) {
  /** Writes fields into an object that is open. A key that {@code find} seeks may meet any rule. */
  void writeFields() throws IOException {
    json.writeFieldName("if");
    write(new Term(QuestionKeys.FIND.id(), List.of(), true));
    json.writeObjectFieldStart("then");
    json.writeObjectFieldStart("dependencies");
    for (Key key : vocabulary.keys()) {
      if (key.geometries().stream().anyMatch(on -> !key.accepted().ways(on).get(0).isEmpty())) {
        json.writeObjectFieldStart(key.id());
        json.writeArrayFieldStart("anyOf");
        write(new Term(key.id(), List.of(), true));
        for (Clause clause : key.accepted().clauses()) {
          write(clause);
        }
        json.writeEndArray();
        json.writeEndObject();
      }
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void write(Clause clause) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("allOf");
    if (clause.geometries().size() < GeometryKind.values().length || clause.terms().isEmpty()) {
      List<String> ids = clause.geometries().stream().map(GeometryKind::id).toList();
      write(new Term(CaseKeys.GEOMETRY.id(), ids, false));
    }
    for (Term term : clause.terms()) {
      write(term);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void write(Term term) throws IOException {
    Key key = vocabulary.find(term.key()).orElse(null);
    if (key == null || (key.isNumber() && !term.words().isEmpty())) {
      json.writeBoolean(true);
      return;
    }
    json.writeStartObject();
    if (term.negated()) {
      json.writeObjectFieldStart("not");
    }
    boolean byDefault =
        !term.negated()
            && key.geometries().stream().anyMatch(on -> term.words().contains(key.fallback(on)));
    if (!byDefault) {
      Json.strings(json, "required", List.of(key.id()));
    }
    json.writeObjectFieldStart("properties");
    json.writeObjectFieldStart(key.id());
    value(key, term.words(), byDefault);
    json.writeEndObject();
    json.writeEndObject();
    if (term.negated()) {
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void value(Key key, List<String> words, boolean orNull) throws IOException {
    if (words.isEmpty()) {
      json.writeObjectFieldStart("not");
      json.writeStringField("type", "null");
      json.writeEndObject();
    } else if (key.choices().isEmpty()) {
      Json.strings(json, "type", orNull ? List.of("string", "null") : List.of("string"));
      json.writeStringField("pattern", inAnySpelling(words));
    } else {
      CaseSchema.choices(json, words, orNull);
    }
  }

  private static String inAnySpelling(List<String> words) {
    return words.stream()
        .map(word -> word.chars().mapToObj(Character::toString).map(ConditionSchema::letter))
        .map(letters -> letters.collect(Collectors.joining()))
        .collect(Collectors.joining("|", "^\\s*(", ")\\s*$"));
  }

  private static String letter(String letter) {
    return letter.equals("-") ? "[ _-]*" : "[" + letter + letter.toUpperCase(Locale.ROOT) + "]";
  }
}
