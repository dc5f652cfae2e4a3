package org.convect.cases.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.cases.CaseReader;
import org.convect.cases.CaseRun;
import org.convect.cases.internal.io.InputLimits;
import org.convect.cases.internal.write.Format;
import org.convect.solvers.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  private static final String SPHERE =
      "geometry: sphere\nfluid: air\nfluid_temperature: 20 °C\nvelocity: 2.5\ndiameter: 900 µm\n";
  private static final Map<Result, Double> CLEAN = CaseRun.solve(SPHERE).results(0);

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
    assertThat(CaseRun.of(bytes, Map.of(), CaseRun.naming()).results(0)).isEqualTo(CLEAN);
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
    assertThat(CaseRun.of(text).results(0)).isEqualTo(CLEAN);
  }

  @Test
  void quotedYamlKeepsItsTabsAndBackslashes() {
    assertThat(CaseRun.solve(SPHERE + "name:\t'a:\tb\\/c'").name(0)).isEqualTo("a:\tb\\/c");
    assertThat(CaseRun.solve(SPHERE + "name: \"a\\/b\\\\/c\"").name(0)).isEqualTo("a/b\\/c");
  }

  @Test
  void aListKeepsItsOrderAndGoesOnPastAFailure() {
    String list =
        "- &ball\n"
            + SPHERE.indent(2)
            + "- <<: *ball\n  velocity: -1\n- <<: *ball\n  velocity: 5\n";
    CaseRun run = CaseRun.solve(list);
    assertThat(run.results(0)).isEqualTo(CLEAN);
    assertThat(run.outcomes().get(1).origin().line()).isEqualTo(7);
    assertThat(run.results(2).get(Result.REYNOLDS))
        .isCloseTo(2 * run.results(0).get(Result.REYNOLDS), within(1e-9));
    assertThat(run.errors().get(1)).contains("velocity is -1 m/s");
  }

  @Test
  void aListOfOneOrSeveralDocumentsIsAnArray() {
    assertThat(CaseRun.solve("-\n" + SPHERE.indent(2)).text(Format.JSON)).startsWith("[");
    assertThat(CaseRun.solve("- &a {" + SPHERE.replace("\n", ", ") + "}").results(0))
        .isEqualTo(CLEAN);
    assertThat(CaseRun.solve(SPHERE + "---\n" + SPHERE).outcomes()).hasSize(2);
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
    Path file = Files.writeString(folder.resolve(name), text);
    assertThatThrownBy(() -> CaseReader.of(CaseRun.CONVECT).read(file))
        .isInstanceOfSatisfying(
            ConvectException.class,
            error -> {
              assertThat(error.code()).isEqualTo(ErrorCode.INVALID_INPUT);
              assertThat(error.getMessage()).hasLineCount(1).contains(message);
            });
  }
}
