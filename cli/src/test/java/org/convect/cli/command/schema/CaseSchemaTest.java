package org.convect.cli.command.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.convect.cases.internal.write.Json;
import org.convect.cli.Console;
import org.convect.cli.SampleKeys;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Applies the schema to cases, by the keywords of JSON Schema draft 7 that it uses. */
class CaseSchemaTest {
  private static Object schema;

  @BeforeAll
  static void write() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Json.write(out, json -> CaseSchema.write(json, SampleKeys.ALL));
    schema = new Console(0, out.toString(StandardCharsets.UTF_8), "").json("definitions/case");
  }

  @ParameterizedTest
  @ValueSource(strings = {"independent", "gravity", "equipment", "resolved", "conduction"})
  void everyReferenceCaseIsValid(String kind) throws IOException, URISyntaxException {
    Path file = Path.of(Console.class.getResource(kind + "-cases.json").toURI());
    assertThat((List<?>) new Console(0, Files.readString(file), "").json("cases"))
        .isNotEmpty()
        .allMatch(row -> fits(schema, ((Map<?, ?>) row).get("case")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      jet | 'nozzles': 3 | false
      jet | 'nozzles': 3, 'pitch': 1 | true
      jet | 'nozzles': 3, 'pitch': null | false
      jet | 'nozzles': null | true
      jet | 'nozzles': 3, 'find': 'pitch', 'target': 'h = 5' | true
      duct | 'height': 1 | true
      duct | 'height': 1, 'shape': 'triangle' | false
      pipe | 'density': 1, 'fluid': 'air' | false
      pipe | 'relative_humidity': 0.5, 'fluid': 'air' | false
      pipe | 'relative_humidity': 0.5, 'fluid': 'Moist Air' | true
      pipe | 'plies': [{'name': 'a', 'thickness': '1 mm', 'conductivity': 2}] | true
      pipe | 'plies': [{'conductivity': [['0 C', 1], ['9 C', 2]]}] | true
      pipe | 'plies': [{'conductivity': [['0 C', 1], ['9 C']]}] | false
      pipe | 'plies': [{'thicknes': 1}] | false
      pipe | 'plies': [{'conductivity': 1, 'resistance': 1}] | false
      pipe | 'plies.1.thickness': 1 | true
      jet | 'plies': [] | false
      """)
  void itFollowsTheDeclarations(String geometry, String keys, boolean valid) {
    String json = ("{'geometry': '" + geometry + "', " + keys + "}").replace('\'', '"');
    assertThat(fits(schema, new Console(0, json, "").json(""))).isEqualTo(valid);
  }

  private static boolean fits(Object rules, Object value) {
    return rules instanceof Map<?, ?> all
        ? all.keySet().stream().allMatch(keyword -> fits(all, (String) keyword, value))
        : (Boolean) rules;
  }

  /** {@link Console#json} gives null as the text "null". */
  private static boolean fits(Map<?, ?> rules, String keyword, Object value) {
    Object rule = rules.get(keyword);
    List<?> each = rule instanceof List<?> list ? list : List.of(rule);
    Map<?, ?> fields = value instanceof Map<?, ?> map ? map : Map.of();
    return switch (keyword) {
      case "allOf" -> each.stream().allMatch(part -> fits(part, value));
      case "anyOf" -> each.stream().anyMatch(part -> fits(part, value));
      case "not" -> !fits(rule, value);
      case "if" -> !fits(rule, value) || fits(rules.get("then"), value);
      case "enum", "const" -> each.contains(value);
      case "type" -> each.stream().anyMatch(type -> isA((String) type, value));
      case "pattern" -> !isA("string", value) || finds(rule, value);
      case "required" -> fields.keySet().containsAll(each);
      case "properties", "dependencies" ->
          ((Map<?, ?>) rule)
              .entrySet().stream()
                  .filter(entry -> fields.containsKey(entry.getKey()))
                  .allMatch(
                      entry ->
                          fits(
                              entry.getValue(),
                              keyword.equals("properties") ? fields.get(entry.getKey()) : value));
      case "additionalProperties" -> fields.keySet().stream().allMatch(name -> knows(rules, name));
      case "items" ->
          !(value instanceof List<?> items) || items.stream().allMatch(item -> fits(rule, item));
      case "minItems" -> !(value instanceof List<?> items) || items.size() >= (Double) rule;
      default -> true;
    };
  }

  private static boolean knows(Map<?, ?> rules, Object name) {
    return ((Map<?, ?>) rules.get("properties")).containsKey(name)
        || (rules.get("patternProperties") instanceof Map<?, ?> patterns
            && patterns.keySet().stream().anyMatch(pattern -> finds(pattern, name)));
  }

  private static boolean finds(Object pattern, Object text) {
    return Pattern.compile((String) pattern).matcher((String) text).find();
  }

  private static boolean isA(String type, Object value) {
    return switch (type) {
      case "null" -> value.equals("null");
      case "string" -> value instanceof String && !value.equals("null");
      case "array" -> value instanceof List;
      case "object" -> value instanceof Map;
      default -> value instanceof Double;
    };
  }
}
