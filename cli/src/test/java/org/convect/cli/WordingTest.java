package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The words that keep a reader from taking a result for something else. */
class WordingTest {
  private static String solve(String example, String... more) {
    List<String> arguments = new ArrayList<>(List.of("solve"));
    arguments.addAll(List.of(Console.example(example).split(" ", -1)));
    arguments.addAll(List.of(more));
    return Console.run(arguments.toArray(String[]::new)).out();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mixed-plate.yaml | Partly laminar, partly turbulent flow of air
          natural-plate.yaml | Laminar natural convection in still air
          natural-plate.yaml --velocity=0.3 --flow-direction=up | Laminar flow of air with natural convection
          resolved-oil-pipe.yaml | by the laminar equations
          natural-plate.yaml | from the surface, radiation included
          sphere.yaml | at the start, from the surface to the fluid
          conduction-bar.yaml | the mean over the volume
          heated-rod.yaml | if the wall spreads no heat
          heat-sink.yaml | at the back of the base
          heated-rod.yaml --heat-rate= --inner-temperature=90degC --insulation-thickness=0.01 --insulation-conductivity=0.04 | outside the insulation
          """)
  void theTextAndTheSheetSayTheSame(String example, String words) {
    assertThat(solve(example)).contains(words);
    assertThat(solve(example, "--format=html")).contains(words);
  }

  @Test
  void onlyTheFormatsForProgramsCallARegimeMixed() {
    String plate = Console.example("mixed-plate.yaml");
    assertThat(Console.run("sweep", plate, "--vary=velocity=15..20").out())
        .contains("partly turbulent")
        .doesNotContain("mixed");
    assertThat(Console.run("solve", plate, "--format=json").json("regime")).isEqualTo("mixed");
  }

  @Test
  void theEndOfATransientIsNotListedAmongItsResultsAtTheStart() {
    assertThat(solve("conduction-bar.yaml").split("; at the start:", -1)[1])
        .contains("biot")
        .doesNotContain("final_");
  }

  @Test
  void theInputsShowTheNumbersBehindAName() {
    // ASME B36.10M: NPS 2 is 60.3 mm outside, and schedule 40 has a wall of 3.91 mm.
    assertThat(solve("insulated-pipe.yaml", "--explain", "--wall-conductivity=45"))
        .containsPattern("diameter +0.05248 m +\\(looked up\\)")
        .containsPattern("wall_thickness +0.00391 m +\\(looked up\\)")
        .containsPattern("insulation_conductivity +0.035 W/mK +\\(looked up\\)")
        .doesNotContainPattern("wall_conductivity.*looked up");
    assertThat(solve("insulated-pipe.yaml", "--format=html", "--wall-conductivity=45"))
        .contains("<b>mineral-wool</b>: ASHRAE")
        .doesNotContain("<b>carbon-steel");
  }
}
