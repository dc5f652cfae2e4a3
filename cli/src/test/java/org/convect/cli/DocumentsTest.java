package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convect.cases.internal.io.InputLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  private static final String SPHERE =
      "geometry: sphere\nfluid: air\nfluid_temperature: 20 °C\nvelocity: 2.5\ndiameter: 900 µm\n";
  private static final Object CLEAN = Console.solve(SPHERE).json("results");

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void anyCommonEncodingGivesTheSameResult(String encoding, boolean marked) {
    byte[] bytes =
        ((marked ? "\uFEFF" : "") + SPHERE.replace("\n", "\r\n"))
            .getBytes(Charset.forName(encoding));
    assertThat(Console.feed(bytes, "solve", "-", "--format", "json").json("results"))
        .isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "---\nGEOMETRY: Sphere\nFluid: AIR\nFluid Temperature: 20 C\nvelocity: 2,5\ndiameter: 900 um\nname: ~\n...\n",
        "geometry:\tsphere\t# a ball\n\t\nfluid: \tair\t\nfluid_temperature:\t'20 C'\nvelocity:\t\"2.5 m\\/s\"\ndiameter: 900 um\n",
        "geometry: ｓｐｈｅｒｅ\nfluid: air\nfluid_temperature: ２０℃\nvelocity: ２．５ ｍ／ｓ\ndiameter: 900 um\n",
        "```yaml\n" + SPHERE + "```\n",
        "{geometry: sphere, fluid: air, fluid-temperature: 20C, velocity: 2.5, diameter: 900um}",
        "{\"$schema\": \"x\", \"geometry\": \"sphere\", \"fluid\": \"air\", \"fluidTemperature\": \"20 C\",\n"
            + "\t\"velocity\": 2.5, \"diameter\": \"900 um\", \"heat_flux\": null, \"format_version\": 1,} // end"
      })
  void anySpellingOfTheKeysGivesTheSameResult(String text) {
    assertThat(Console.feed(text, "solve", "-", "--format", "json").json("results"))
        .isEqualTo(CLEAN);
  }

  @Test
  void quotedYamlKeepsItsTabsAndBackslashes() {
    assertThat(Console.solve(SPHERE + "name:\t'a:\tb\\/c'").json("name")).isEqualTo("a:\tb\\/c");
    assertThat(Console.solve(SPHERE + "name: \"a\\/b\\\\/c\"").json("name")).isEqualTo("a/b\\/c");
  }

  @Test
  void theSchemaAllowsNullForAllButTheGeometry() {
    Map<?, ?> keys = (Map<?, ?>) Console.run("schema").json("definitions/case/properties");
    keys.forEach(
        (key, rule) -> {
          if (rule instanceof Map<?, ?> rules) {
            Object allowed = rules.get(rules.containsKey("enum") ? "enum" : "type");
            assertThat(((List<?>) allowed).contains("null"))
                .as(key.toString())
                .isEqualTo(!key.equals("geometry"));
          }
        });
  }

  @Test
  void aListKeepsItsOrderAndGoesOnPastAFailure() {
    String list =
        "- &ball\n"
            + SPHERE.indent(2)
            + "- <<: *ball\n  velocity: -1\n- <<: *ball\n  velocity: 5\n";
    Console run = Console.solve(list);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.json("0/results")).isEqualTo(CLEAN);
    assertThat(run.json("1/error/line")).isEqualTo(7.0);
    assertThat(run.number("2/results/reynolds"))
        .isCloseTo(2 * run.number("0/results/reynolds"), within(1e-9));
    assertThat(run.err()).contains("line 7: velocity is -1 m/s", "of 3 cases, 1 failed");
  }

  @Test
  void aListOfOneOrSeveralDocumentsIsAnArray() {
    assertThat(Console.solve("-\n" + SPHERE.indent(2)).size("")).isEqualTo(1);
    assertThat(Console.solve("- &a {" + SPHERE.replace("\n", ", ") + "}").json("0/results"))
        .isEqualTo(CLEAN);
    assertThat(Console.solve(SPHERE + "---\n" + SPHERE).size("")).isEqualTo(2);
  }

  static Stream<String[]> refusals() {
    String wide =
        IntStream.range(0, 2000)
            .mapToObj(i -> "k" + i + ": 1")
            .reduce((a, b) -> a + ", " + b)
            .orElseThrow();
    return Stream.of(
        new String[] {"a.yaml", "", "there is no case in it"},
        new String[] {"a.json", "[]", "there is no case in it"},
        new String[] {"a.yaml", "just words", "this is not a case"},
        new String[] {
          "a.yaml", "geometry: plate\n  fluid: air\n", "line 2: this is not valid YAML"
        },
        new String[] {
          "a.json", "{\"geometry\":\n\"plate\" \"fluid\"}", "line 2: this is not valid JSON"
        },
        new String[] {"a.json", "[{\"geometry\": \"plate\"}", "this is not valid JSON"},
        new String[] {"a.json", "{\"width\": 1, \"width\": 1}", "width is given twice"},
        new String[] {"a.yaml", "name: *nowhere", "names no value or case"},
        new String[] {"a.yaml", "name: a\0\0\0b", "this is not text"},
        new String[] {"a.json", " ".repeat(InputLimits.DOCUMENT_CHARACTERS + 1), "limit of 16 MB"},
        new String[] {"a.json", "[".repeat(100_000), "limit of 16 levels"},
        new String[] {"a.yaml", "name: " + "[".repeat(10_000), "limit of 16 levels"},
        new String[] {"a.yaml", "<<: {".repeat(10_000), "limit of 16 levels"},
        new String[] {
          "a.yaml", "name: " + "x".repeat(InputLimits.LINE_CHARACTERS), "limit of 65536 characters"
        },
        new String[] {
          "a.yaml", "- &a {" + wide + "}\n" + "- *a\n".repeat(501), "aliases are over the limit"
        },
        new String[] {
          "a.json", "[" + "{},".repeat(InputLimits.HELD_ROWS) + "{}]", "limit of 100000 cases"
        });
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("refusals")
  void aWrongOrOversizedFileIsRefusedInOneLine(
      String name, String text, String message, @TempDir Path folder) throws IOException {
    Console run = Console.run("solve", Files.writeString(folder.resolve(name), text).toString());
    assertThat(run.err()).hasLineCount(1).contains(message);
    assertThat(run.exit()).isEqualTo(2);
  }
}
