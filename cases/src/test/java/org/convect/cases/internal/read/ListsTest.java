package org.convect.cases.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.convect.base.ErrorCode;
import org.convect.cases.CaseRun;
import org.convect.cases.internal.io.InputLimits;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.problem.SampleKeys;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListsTest {
  private static final String KEYS =
      "geometry: pipe, fluid: water, fluid_temperature: 350 K, velocity: 1, diameter: 0.02, length: 3, ambient_temperature: 290 K, outer_coefficient: 10";
  private static final String PIPE = KEYS.replace(", ", "\n") + "\n";
  private static final String HEADER = KEYS.replaceAll(": [^,]*", "");
  private static final String ROW = KEYS.replaceAll("\\w+: ", "");
  private static final String TWO =
      "[{thickness: 2 mm, conductivity: 50}, {name: Glass wool, thickness: 3 cm, conductivity: 0.04}]";

  private static CaseRun run(String text, String... settings) {
    Map<Key, String> flags = new LinkedHashMap<>();
    Overrides.addSettings(List.of(settings), SampleKeys.ALL, flags);
    return SampleKeys.run(text, flags);
  }

  /** Returns the thickness and conductivity of each layer that reached the library. */
  private static List<String> layers(CaseRun run, int index) {
    assertThat(run.errors().get(index)).isEmpty();
    return run.outcomes().get(index).solution().problem().wall().layers().stream()
        .map(layer -> layer.thickness() + " " + layer.conductivity())
        .toList();
  }

  private static void assertTwo(CaseRun run) {
    assertThat(layers(run, 0)).containsExactly("0.002 50.0", "0.03 0.04");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plies: " + TWO,
        "Plies:\n  - thickness: 2 mm\n    Conductivity: 50\n  - thickness: 3 cm\n    conductivity: 0.04\n    name: ~",
        "plies.2.thickness: 3 cm\nplies.2.conductivity: 0.04\nplies.1.thickness: 2 mm\nplies.1.conductivity: 50",
        "plies.steel.thickness: 2 mm\nplies.wool.thickness: 3 cm\nplies.Wool.conductivity: 0.04\nplies.1.conductivity: 50",
        "plies: [&a {thickness: 2 mm, conductivity: 50}, {<<: *a, thickness: 3 cm, conductivity: 0.04}]",
        "wraps: [{plies: []}, {plies: " + TWO + "}]"
      })
  void yamlGivesAListInManyWays(String list) {
    assertTwo(run(PIPE + list));
  }

  @Test
  void jsonColumnsAndFlagsGiveTheSameList() {
    String json = ("{" + KEYS + ", plies: " + TWO + "}").replaceAll("\\w[\\w .]*", "\"$0\"");
    assertTwo(run(json));
    assertTwo(
        run(
            HEADER
                + ",plies.1.thickness [mm],plies.1.conductivity,Plies.Glass wool.thickness (cm)\n"
                + ROW
                + ",2,50,3",
            "plies.glass-wool.conductivity=0.04"));
    assertTwo(
        run(
            PIPE,
            "plies.a.thickness=2 mm",
            "plies.b.thickness=3 cm",
            "plies.a.conductivity=50",
            "plies.2.conductivity=0.04"));
  }

  @Test
  void theRowsOfATableMayDifferInHowManyItemsTheyHave() {
    String columns = ",plies.1.thickness,plies.1.conductivity,plies.2.thickness,plies.2.resistance";
    CaseRun run =
        run(String.join("\n" + ROW, HEADER + columns, ",1,2,4,8", ",1,2,,", ",,,,", ",,,4,8"));
    assertThat(layers(run, 0)).containsExactly("1.0 2.0", "4.0 0.5");
    assertThat(layers(run, 1)).containsExactly("1.0 2.0");
    assertThat(layers(run, 2)).isEmpty();
    assertThat(run.errors().get(3)).startsWith("plies.1 is empty");
    assertThat(run.notices()).isEmpty();
  }

  @Test
  void aWrongCellOfAPathFailsItsRowAndIsNeverCarried() {
    String table = HEADER + ",plies.1.name,plies.1.thickness,plies.a.thickness\n" + ROW;
    assertThat(run(table + ",,thick,").error()).startsWith("plies.1.thickness is 'thick'");
    assertThat(run(table + ",a,1,2").error()).startsWith("plies.a.thickness is given twice");
  }

  @Test
  void aFlagReplacesOrTakesOutOneKeyOrTheWholeList() {
    String yaml = PIPE + "plies: " + TWO;
    assertThat(layers(run(yaml, "plies.glass_wool.conductivity=", "plies.2.resistance=2"), 0))
        .containsExactly("0.002 50.0", "0.03 0.015");
    assertThat(layers(run(yaml, "plies="), 0)).isEmpty();
    assertThat(layers(run(yaml, "plies=[]", "plies.1.thickness=1", "plies.1.conductivity=2"), 0))
        .containsExactly("1.0 2.0");
    assertThat(run(yaml, "plies.glass_wol.thickness=1").error())
        .isEqualTo("plies.glass_wol is no item; did you mean glass_wool?");
    assertThatThrownBy(() -> run(yaml, "plies.1.thickness=1 kg"))
        .hasMessageStartingWith("plies.1.thickness is '1 kg'");
    assertThat(run(HEADER + ",plies.1.thickness\n" + ROW + ",1", "plies=").noticed())
        .contains("--plies overrides the column 'plies.1.thickness'");
  }

  @Test
  void aMergedCaseKeepsOrChangesOrReplacesTheList() {
    CaseRun run =
        run(
            "- &a {"
                + KEYS
                + ", plies: &list "
                + TWO
                + "}\n- &b {<<: *a, plies.glass_wool.thickness: 1}\n- {<<: *b, velocity: 2}"
                + "\n- {<<: *b, plies: [{thickness: 4, conductivity: 5}]}\n- {<<: *b, plies: *list}");
    assertThat(layers(run, 1)).containsExactly("0.002 50.0", "1.0 0.04").isEqualTo(layers(run, 2));
    assertThat(layers(run, 3)).containsExactly("4.0 5.0");
    assertThat(layers(run, 4)).isEqualTo(layers(run, 0));
  }

  @Test
  void theTableOfResultsSpellsTheListOutAndCanBeReadAgain() {
    CaseRun run = run(PIPE + "plies: " + TWO);
    assertThat(run.headings()).contains("plies.2.name").doesNotContain("plies");
    assertThat(run.cells("plies.2.thickness")).containsExactly("3 cm");
    String csv = run.text(Format.CSV);
    int own = run.headings().size();
    assertTwo(run(csv.replaceAll("(?m)^((?:[^,\\n]*,){" + own + "}).*$", "$1")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      plies: [{thickness: 1 kg}] | plies.1.thickness | is '1 kg': that is a mass
      plies: [{thickness: -1 mm, conductivity: 1}] | plies.1.thickness | is -1 mm; give a value above 0
      plies: [{name: Glass wool, thickness: 1}] | plies.glass_wool.conductivity | is missing
      plies: [{name: 1.5 in, thickness: 1}] | plies.1.conductivity | is missing
      plies: [{name: a}, {name: A}] | plies.1.thickness | is missing
      plies: [{thickness: 1, conductivity: 1, resistance: 1}] | plies.1.conductivity | goes only without resistance
      plies: [{thicknes: 1}] | plies.1.thicknes | did you mean plies.1.thickness?
      plies: [{thickness: 1, Thickness: 2}] | plies.1.thickness | is given twice
      plies: [{thickness: [1, 2]}] | plies.1.thickness | give it one value
      plies: [{thickness: }] | plies.1 | 'thickness' has no value
      plies: [{thickness: 1, conductivity: 1}, {}] | plies.2 | is empty
      plies: [wool] | plies.1 | is no item
      plies: {thickness: 1} | plies | start each item with a dash
      plies: wool | plies | by a path such as plies.1.thickness
      plies.0.thickness: 1 | plies.0 | counted from 1
      plies.-1.thickness: 1 | plies.-1 | counted from 1
      plies.1001.thickness: 1 | plies.1001 | limit of 1000
      plies.99999999999.thickness: 1 | plies.99999999999 | limit of 1000
      plies: []; plies.1.thickness: 1 | plies.1.thickness | is given twice
      plies.1.thickness: 1; plies: [] | plies | is given twice
      plies.1.name: a; plies.2.name: a; plies.a.thickness: 1 | plies.a | fits the items 1 and 2
      wraps: [{name: outer, plies: [{thickness: 0}]}] | wraps.outer.plies.1.thickness | is 0 m
      wraps.1.plies.2.thickness: 1 | wraps.1.plies.1 | is empty
      wraps.1.plies.0.thickness: 1 | wraps.1.plies.0 | counted from 1
      """)
  void anErrorHasThePathAsItsQuantity(String list, String quantity, String message) {
    CaseRun run = run(PIPE + list.replace("; ", "\n"));
    assertThat(run.error()).contains(quantity, message);
    assertThat(run.outcomes().get(0).error().code()).isEqualTo(ErrorCode.INVALID_INPUT);
    assertThat(run.text(Format.JSON)).contains("\"quantity\": \"" + quantity + "\"");
  }

  @Test
  void theConditionOfAnItemsKeyMayAskAboutTheCase() {
    String list = "plies: [{thickness: 1, resistance: 1}]";
    assertThat(run(PIPE.replace("outer_coefficient: 10", "ambient_fluid: air") + list).error())
        .startsWith("plies.1.conductivity is missing");
    assertThat(run(PIPE.replace("pipe", "coil") + list).error())
        .startsWith("plies.1.resistance has no meaning for a coil");
  }

  @Test
  void aListHoldsAThousandItems() {
    String full = PIPE + "plies:\n" + "- {thickness: 1 mm, conductivity: 1}\n".repeat(1000);
    assertThat(layers(run(full), 0)).hasSize(InputLimits.LIST_ITEMS);
    assertThat(run(full + "- {name: last}").error()).contains("plies is over the limit of 1000");
  }

  @Test
  void nestingAndAliasesWithinAListKeepTheLimitsOfTheFile() {
    assertThatThrownBy(() -> run(PIPE + "plies: " + "[".repeat(100)))
        .hasMessageContaining("limit of 16 levels");
    assertThatThrownBy(() -> run("{\"plies\": " + "[".repeat(100)))
        .hasMessageContaining("limit of 16 levels");
    String many = "plies: &a [" + "{name: a}, ".repeat(1000) + "]\nwraps:\n";
    assertThatThrownBy(() -> run(PIPE + many + "- {plies: *a}\n".repeat(1000)))
        .hasMessageContaining("aliases are over the limit");
  }

  @Test
  void aPathServesLikeAKeyInACaseThatWasRead() {
    Outcome outcome = run(PIPE + "plies: " + TWO.replace("3 cm", "3 ± 0.2 cm")).outcomes().get(0);
    Case input = outcome.input();
    Key wool = SampleKeys.ALL.get("plies.Glass wool.thickness");
    assertThat(input.uncertainKeys()).containsExactly(input.numbered(wool));
    assertThat(input.numbered(wool).id()).isEqualTo("plies.2.thickness");
    assertThat(input.with(wool, 0.05).typed(wool)).isEqualTo("5 cm");
    assertThat(input.without(wool).has(wool)).isFalse();
    assertThat(input.typed(wool)).isEqualTo("3 ± 0.2 cm");
  }
}
