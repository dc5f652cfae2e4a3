package org.convect.correlations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Values from a separate program and from print; each resource names its origin. */
class ReferenceValuesTest {
  private final Correlations registry = Cases.fresh();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plate",
        "cylinder",
        "sphere",
        "jet",
        "tube-bank",
        "packed-bed",
        "pipe",
        "duct",
        "annulus",
        "coil",
        "heat-sink"
      })
  void agreesWithASeparateProgram(String geometry) {
    List<String> surfaces =
        Stream.of(Surface.values())
            .filter(surface -> surface.geometry().equals(geometry))
            .map(Surface::id)
            .toList();
    List<List<String>> rows =
        Cases.rows("references.txt")
            .filter(row -> surfaces.contains(row.get(1).split(" ", 2)[0]))
            .toList();
    assertThat(rows).isNotEmpty();
    rows.forEach(this::check);
  }

  @Test
  void agreesWithPrintedValues() {
    Cases.forEachRow("printed.txt", this::check);
  }

  private void check(List<String> row) {
    assertThat(Cases.value(registry, row.get(0), row.get(1)))
        .as("%s", row)
        .isCloseTo(
            Double.parseDouble(row.get(2)), withinPercentage(100 * Double.parseDouble(row.get(3))));
  }

  @Test
  void everyFormulaHasAReferenceValue() {
    Set<String> covered = new HashSet<>();
    Cases.rows("references.txt")
        .filter(row -> !row.get(0).contains(" at ") && !covered.contains(row.get(0)))
        .forEach(row -> covered.add(Cases.evaluate(row.get(0), row.get(1)).description().id()));
    assertThat(covered)
        .containsAll(registry.all().stream().map(each -> each.description().id()).toList());
    assertThat(covered).containsAll(registry.resistances().stream().map(Description::id).toList());
  }
}
