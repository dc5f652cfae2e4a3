package org.convect.cli.web.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.convect.cases.internal.keys.FlowKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.keys.SizeKeys;
import org.convect.cli.web.http.Resources;
import org.convect.cli.web.page.FormLayout.Field;
import org.convect.cli.web.page.FormLayout.Row;
import org.junit.jupiter.api.Test;

class FormLayoutTest {
  private static List<Key> keys(List<Row> rows) {
    return rows.stream().flatMap(row -> row.fields().stream()).map(Field::key).toList();
  }

  @Test
  void everyKeyHasOneField() {
    List<Row> rows =
        FormLayout.of(Resources.text("form-layout.txt")).values().stream()
            .flatMap(List::stream)
            .toList();
    assertThat(keys(rows))
        .containsExactlyInAnyOrderElementsOf(
            Keys.ALL.keys().stream()
                .filter(key -> !FormLayout.ELSEWHERE.contains(key) && !key.isList())
                .toList());
  }

  @Test
  void aKeyThatIsNotListedIsFoldedAwayBesideItsNeighbour() {
    Map<String, List<Row>> sections = FormLayout.of("[Flow]\nvelocity\n[Body]\nshape");
    assertThat(keys(sections.get("Flow"))).startsWith(FlowKeys.VELOCITY, FlowKeys.MASS_FLOW);
    assertThat(sections.get("Flow")).extracting(Row::rare).startsWith(false, true);
    assertThat(keys(sections.get("Body"))).contains(SizeKeys.LENGTH);
  }

  @Test
  void aSlipInTheLayoutIsAnError() {
    assertThatThrownBy(() -> FormLayout.of("[A]\nhieght")).hasMessageContaining("hieght");
    assertThatThrownBy(() -> FormLayout.of("[A]\nheight\nheight")).hasMessageContaining("twice");
    assertThatThrownBy(() -> FormLayout.of("[A]\nheight | when shape"))
        .hasMessageContaining("when");
  }
}
