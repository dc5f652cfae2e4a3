package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the commands say about keys and their values. */
class KeyListingsTest {
  @Test
  void helpSchemaCompletionAndManualKnowEveryKey() throws IOException {
    String help = Console.run("solve", "--help").out();
    String completion = Console.run("completion").out();
    Map<?, ?> schema = (Map<?, ?>) Console.run("schema").json("definitions/case/properties");
    String manual = Files.readString(Path.of("..", "docs", "cases.md"));
    for (Key key : Keys.ALL.keys()) {
      assertThat(help).contains(key.flag() + "=");
      assertThat(completion).contains(key.flag());
      assertThat(schema.get(key.id())).as(key.id()).isNotNull();
      assertThat(manual).contains("`" + key.id() + "`");
    }
  }

  @ParameterizedTest
  @EnumSource
  void thePrintedExampleSolvesOnOneScreen(GeometryKind geometry) {
    Console run = Console.feed(Console.run("example", geometry.id()).out(), "solve", "-");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).contains(geometry.id());
    assertThat(run.out().lines()).hasSizeLessThanOrEqualTo(24);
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
  void theHelpSaysWhereAKeyApplies() {
    assertThat(Console.run("solve", "--help").out().replaceAll("\\s+", " "))
        .contains(
            "in an array [1] (jet with pitch)",
            "(plate, heat-sink; jet with slot_width; duct with shape: rectangle, plates or triangle)",
            "annulus without tube_fluid: inner or outer");
  }

  @Test
  void theMaterialsAreListedWithTheirValuesAndSources() {
    assertThat(Console.run("materials").out())
        .contains("copper: 8933", "401", "Mechanical Engineers' Handbook");
    assertThat(Console.run("materials", "--format=csv").column("name"))
        .contains("copper", "calcium-silicate");
  }
}
