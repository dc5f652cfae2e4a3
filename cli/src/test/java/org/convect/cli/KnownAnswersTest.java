package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole cases against answers from elsewhere. Each resource file names its origin. */
class KnownAnswersTest {
  private static final Set<String> NOT_IN_COOLPROP = Set.of("engine-oil", "sodium");

  record Known(Map<?, ?> keys, Map<?, ?> expected, double tolerance, String book) {
    /** Returns ours over theirs, less 1; a temperature counts from the fluid's. */
    Map<String, Double> deviations(String backend) {
      List<String> arguments = new ArrayList<>(List.of("solve", "--format=json"));
      keys.forEach((key, value) -> arguments.add(flag(key, value)));
      if (keys.containsKey("fluid") || keys.containsKey("tube_fluid")) {
        arguments.add("--backend=" + backend);
      }
      Console solved = Console.run(arguments.toArray(String[]::new));
      double fluid = Double.parseDouble(keys.get("fluid_temperature").toString().replace("K", ""));
      Map<String, Double> deviations = new LinkedHashMap<>();
      expected.forEach(
          (key, value) -> {
            double zero = key.toString().endsWith("temperature") ? fluid : 0;
            double ours = solved.result(key.toString());
            deviations.put(key.toString(), (ours - zero) / ((Double) value - zero) - 1);
          });
      return deviations;
    }

    private static String flag(Object key, Object value) {
      return "--" + key.toString().replace('_', '-') + "=" + value;
    }

    void assertAgrees(String backend) {
      assertThat(deviations(backend))
          .isNotEmpty()
          .allSatisfy((key, off) -> assertThat(off).as(key).isBetween(-tolerance, tolerance));
    }

    @Override
    public String toString() {
      return keys.get("name").toString();
    }
  }

  private static List<Known> read(String resource) throws IOException {
    try (InputStream in = KnownAnswersTest.class.getResourceAsStream(resource)) {
      String json = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return ((List<?>) new Console(0, json, "").json("cases"))
          .stream()
              .map(row -> (Map<?, ?>) row)
              .map(
                  row ->
                      new Known(
                          (Map<?, ?>) row.get("case"),
                          (Map<?, ?>) row.get("expected"),
                          (Double) row.get("tolerance"),
                          (String) row.get("book")))
              .toList();
    }
  }

  static List<Known> published() throws IOException {
    return read("published-cases.json");
  }

  static List<Known> publishedGravity() throws IOException {
    return read("published-gravity-cases.json");
  }

  static List<Known> gravity() throws IOException {
    return read("gravity-cases.json");
  }

  static List<Known> independent() throws IOException {
    return read("independent-cases.json");
  }

  static List<Known> resolved() throws IOException {
    return read("resolved-cases.json");
  }

  static List<Known> conduction() throws IOException {
    return read("conduction-cases.json");
  }

  static List<Known> equipment() throws IOException {
    return read("equipment-cases.json");
  }

  static List<Known> publishedEquipment() throws IOException {
    return read("published-equipment-cases.json");
  }

  static List<Known> resolvedInCoolProp() throws IOException {
    return resolved().stream()
        .filter(known -> !NOT_IN_COOLPROP.contains(known.keys().get("fluid")))
        .toList();
  }

  static List<Known> inCoolProp() throws IOException {
    return independent().stream()
        .filter(known -> !NOT_IN_COOLPROP.contains(known.keys().get("fluid")))
        .toList();
  }

  @ParameterizedTest
  @MethodSource({
    "published",
    "publishedGravity",
    "gravity",
    "independent",
    "resolved",
    "conduction",
    "equipment",
    "publishedEquipment"
  })
  void theBuiltInFluidsAgree(Known known) {
    known.assertAgrees("builtin");
  }

  @ParameterizedTest
  @MethodSource({"inCoolProp", "resolvedInCoolProp"})
  void coolPropAgrees(Known known) {
    Console.assumeCoolProp();
    known.assertAgrees("coolprop");
  }

  private static String percent(double fraction) {
    return Math.abs(fraction) < 5e-4 ? "0.0" : String.format(Locale.ROOT, "%+.1f", 100 * fraction);
  }

  @Test
  void theDocsGiveTodaysDeviationFromEachPublishedExample() throws IOException {
    assertThat(Files.readString(Path.of("../docs/verification.md")))
        .contains(
            deviationTable(published()) + deviationTable(publishedGravity()),
            deviationTable(publishedEquipment()));
  }

  private static String deviationTable(List<Known> examples) {
    StringBuilder table = new StringBuilder();

    for (Known known : examples) {
      StringJoiner cell = new StringJoiner(", ");
      known.deviations("builtin").forEach((key, off) -> cell.add("`" + key + "` " + percent(off)));
      table.append(
          String.format("| %s | %s | %s |\n", known.book(), known.keys().get("geometry"), cell));
    }
    return table.toString();
  }
}
