package org.convect.cases.internal.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.convect.cases.CaseRun;
import org.convect.cases.internal.problem.SampleKeys;
import org.convect.cases.internal.units.DisplayUnits;
import org.junit.jupiter.api.Test;

/** The sample's result of a ply is its thickness over its conductivity. */
class ItemResultsTest {
  private static final String PIPE =
      "geometry: pipe\nfluid: water\nfluid_temperature: 350 K\nvelocity: 1\ndiameter: 0.02\nlength: 3\nambient_temperature: 290 K\nouter_coefficient: 10\n";

  private final CaseRun run =
      SampleKeys.run(
          PIPE
              + "plies: [{thickness: 1, conductivity: 4}, {name: Wool, thickness: 1, conductivity: 0.5}]",
          Map.of());

  private static String json(CaseRun run) {
    return run.text(Format.JSON).replaceAll("\\s", "").replace('"', '\'');
  }

  @Test
  void jsonHasAnArrayOfNamedItemsBesideTheResults() {
    assertThat(json(run))
        .endsWith(
            ",'plies':[{'name':'1','results':{'thermal_resistance':0.25}},{'name':'Wool','results':{'thermal_resistance':2.0}}]}");
  }

  @Test
  void anAnswerWithoutItemsHasNoArray() {
    assertThat(json(SampleKeys.run(PIPE, Map.of()))).contains("'results'").doesNotContain("plies");
  }

  @Test
  void aTableHasAColumnForEachPath() {
    assertThat(run.text(Format.CSV))
        .contains(
            ",plies.1.thermal_resistance [K/W],plies.2.thermal_resistance [K/W],", ",0.25,2,");
  }

  @Test
  void textHasARowForEachItem() {
    assertThat(run.outcomes().get(0).supplements().get(0).lines(DisplayUnits.SI))
        .map(line -> line.replaceAll(" +", " "))
        .containsExactly("plies thermal_resistance", " K/W", "1 0.25", "Wool 2");
  }

  @Test
  void anItemThatIsACaseHasAllThatACaseHas() {
    Outcome outcome = run.outcomes().get(0);
    Outcome whole =
        outcome.with(new ItemResults("parts", List.of(ItemResults.Item.of("riser", outcome))));
    CaseRun nested = new CaseRun(run.form(), run.headings(), List.of(whole), List.of());
    String alone = json(run).substring(json(run).indexOf("'status'"));
    assertThat(json(nested)).endsWith(",'parts':[{'name':'riser'," + alone + "]}");
    assertThat(nested.text(Format.CSV))
        .contains("parts.1.heat_rate [W]", "parts.1.plies.2.thermal_resistance [K/W]");
  }
}
