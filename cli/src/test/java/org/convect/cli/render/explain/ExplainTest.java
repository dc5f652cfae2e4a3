package org.convect.cli.render.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.convect.cli.Console.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.convect.cli.Console;
import org.convect.correlations.internal.notation.MathMl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExplainTest {
  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(example("")))) {
      return files.map(Path::toString).filter(name -> name.endsWith(".yaml")).sorted().toList();
    }
  }

  private static Console explain(String... args) {
    return Console.run(
        Stream.concat(Stream.of("solve", "--explain", "--format=json"), Stream.of(args))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void leavesTheAnswerAsItWas(String file) {
    Console plain = Console.run("solve", file, "--format=json");
    Console explained = explain(file);
    assertThat(plain.json("explanation")).isNull();
    for (String field : List.of("results", "warnings", "iterations", "uncertainty")) {
      assertThat(explained.json(field)).isEqualTo(plain.json(field));
    }
    assertThat(Console.run("solve", file, "--explain").out())
        .startsWith(Console.run("solve", file).out());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theDefaultTextFitsAScreen(String file) {
    assertThat(Console.run("solve", file).out().lines().count()).isBetween(5L, 30L);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void spellingOutTheDefaultsChangesNothing(String file) {
    Console explained = explain(file);
    List<String> args = new ArrayList<>(List.of(file));
    ((Map<?, ?>) explained.json("explanation/inputs"))
        .forEach(
            (key, entry) -> {
              if (((Map<?, ?>) entry).get("origin").equals("default")) {
                args.add("--" + key + "=" + ((Map<?, ?>) entry).get("text"));
              }
            });
    assertThat(args).hasSizeGreaterThan(1);
    Console spelt = explain(args.toArray(String[]::new));
    for (Object id : ((Map<?, ?>) explained.json("results")).keySet()) {
      // A default that is printed and read again may differ in its last bit.
      assertThat(spelt.result(id.toString()))
          .isCloseTo(explained.result(id.toString()), withinPercentage(1e-10));
    }
    assertThat(spelt.json("explanation/inputs").toString()).doesNotContain("origin=default");
  }

  @Test
  void namesOnlyTheDefaultsThatApplied() {
    Console plate = explain(example("plate.yaml"), "--emissivity=0.9");
    assertThat(plate.json("explanation/inputs/width/origin")).isEqualTo("default");
    assertThat(plate.number("explanation/inputs/transition_reynolds/value")).isEqualTo(5e5);
    assertThat(plate.number("explanation/inputs/surroundings_temperature/value")).isEqualTo(573.15);
    assertThat(plate.json("explanation/inputs/pressure"))
        .isEqualTo(Map.of("origin", "given", "text", "6 kPa", "value", 6000.0, "unit", "Pa"));
    assertThat(plate.json("explanation/inputs/power_law_n")).isNull();
    assertThat(explain(example("plate.yaml")).json("explanation/inputs/surroundings_temperature"))
        .isNull();
  }

  @Test
  void worksThroughTheValueThatWasFound() {
    Console run = explain(example("find-length.yaml"), "--method=mean");
    assertThat(run.json("explanation/inputs/length/origin")).isEqualTo("found");
    // L = m cp (80 - 20)/(pi D q''), with cp = 4181 J/(kg K).
    assertThat(run.number("explanation/inputs/length/value"))
        .isCloseTo(0.01 * 4181 * 60 / (Math.PI * 0.06 * 2000), withinPercentage(0.1));
    assertThat(run.json("explanation/sections").toString()).contains("result=353.15 K");
  }

  @Test
  void keepsADeviation() {
    Console run = explain(example("plate.yaml"), "--fluid-temperature=572 ± 9 degF");
    assertThat(run.number("explanation/inputs/fluid_temperature/standard_deviation"))
        .isCloseTo(5, withinPercentage(1e-9));
  }

  @Test
  void givesEachResultInTheReadersUnitsToo() {
    // The film temperature is (300 + 27)/2 degC.
    assertThat(Console.run("solve", example("plate.yaml"), "--explain").out())
        .contains("= (300.15 + 573.15)/2\n", "= 436.65 K = 163.5 degC\n");
    assertThat(Console.run("solve", example("plate.yaml"), "--explain", "--units=us").out())
        .contains("= 436.65 K = 326.3 degF\n")
        .containsPattern("W/\\(m2 K\\) = [\\d.]+ Btu/h-ft2-F\n");
  }

  @Test
  void aTableIsExplainedAsTextAndNeverDropsItsWorkingInSilence() {
    assertThat(Console.run("solve", example("cases.csv"), "--explain").out())
        .contains("1. Inputs as understood");
    Console csv = Console.run("solve", example("cases.csv"), "--explain", "--format=csv");
    assertThat(csv.exit()).isEqualTo(2);
    assertThat(csv.err()).contains("--explain", "text, json or html");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyEquationTypesetsByEveryCorrelationThatApplies(String file) {
    Console stated = explain(file);
    assertTypeset(stated);
    boolean resolved = stated.json("correlation").equals("resolve");
    Console compared = Console.run("compare", file, "--format=json");
    for (Object each : (List<?>) compared.json("correlations")) {
      Map<?, ?> row = (Map<?, ?>) each;
      String choice =
          (row.get("id").equals("resolve") ? "--method=" : "--correlation=") + row.get("id");
      if (!row.get("status").equals("error")) {
        assertTypeset(resolved ? explain(file, choice, "--method=mean") : explain(file, choice));
      }
    }
  }

  static List<String> variants() {
    return List.of(
        "plate.yaml --emissivity=0.8 --unheated-length=0.1 --position=0.3",
        "mixed-plate.yaml --roughness=2mm",
        "mixed-plate.yaml --transition-reynolds=0",
        "mixed-plate.yaml --measured-drag=1N",
        "mixed-plate.yaml --heat-flux= --ambient-temperature=350K --outer-coefficient=20",
        "mixed-plate.yaml --heat-flux=",
        "mixed-plate.yaml --power-law-c=0.03 --power-law-m=0.8",
        "pipe.yaml --method=march",
        "pipe.yaml --mass-flow=0.06 --heat-rate=-500",
        "pipe.yaml --insert=twisted-tape --insert-pitch=0.1 --insert-thickness=1mm",
        "pipe.yaml --insert=wire-coil --insert-pitch=30mm --insert-thickness=2mm",
        "pipe.yaml --insert=helical-ribs --insert-height=0.5mm --insert-count=20 --insert-angle=35",
        "pipe.yaml --insert=fins --insert-height=2mm --insert-count=10 --insert-thickness=1mm",
        "natural-plate.yaml --velocity=0.5 --flow-direction=down",
        "natural-plate.yaml --orientation=facing-up --tilt=45",
        "heat-sink.yaml --velocity=0 --heat-rate=10 --emissivity=0.8",
        "insulated-pipe.yaml --ambient-velocity=0 --outer-emissivity=0.9 --fouling=2e-4",
        "insulated-pipe.yaml --ambient-velocity= --ambient-fluid= --burial-depth=1 --soil-conductivity=1.5",
        "heated-rod.yaml --heat-rate= --inner-temperature=400K --insulation-thickness=0.01 --insulation-conductivity=0.04",
        "heated-rod.yaml --schmidt=0.6",
        "cylinder.yaml --shape=square",
        "cylinder.yaml --angle=30",
        "packed-bed.yaml --shape=cube");
  }

  @ParameterizedTest
  @MethodSource("variants")
  void everyEquationOfAVariantTypesets(String line) {
    assertTypeset(explain(example(line).split(" ", -1)));
  }

  @Test
  void everyFormulaOfEveryCorrelationTypesets() {
    List<?> all = (List<?>) Console.run("correlations", "--format=json").json("");
    assertThat(all).hasSizeGreaterThan(40);
    all.forEach(
        each -> ((List<?>) ((Map<?, ?>) each).get("formula")).forEach(ExplainTest::assertEquation));
  }

  private static void assertTypeset(Console run) {
    assertThat(run.exit()).as(run.err()).isZero();
    List<Object> equations = new ArrayList<>();
    for (Object section : (List<?>) run.json("explanation/sections")) {
      for (Object each : (List<?>) ((Map<?, ?>) section).get("lines")) {
        Map<?, ?> line = (Map<?, ?>) each;
        Stream.of("formula", "substituted")
            .filter(line::containsKey)
            .forEach(part -> equations.add(line.get(part)));
      }
    }
    assertThat(equations).hasSizeGreaterThan(5).allSatisfy(ExplainTest::assertEquation);
  }

  /** What cannot be read comes back as one run of text, with no equals sign of its own. */
  private static void assertEquation(Object equation) {
    assertThat(MathMl.toMathMl(equation.toString())).as("%s", equation).contains("<mo>=</mo>");
  }
}
