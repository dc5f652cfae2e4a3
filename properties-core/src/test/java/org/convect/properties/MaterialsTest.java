package org.convect.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.properties.Checks.assertRefused;

import java.util.List;
import org.convect.base.ErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialsTest {
  /** Mechanical Engineers' Handbook, vol. 4, Heat-Transfer Fundamentals, Table 1. */
  @Test
  void copperHasItsPublishedValuesAndSource() {
    Material copper = Materials.get("copper");
    assertThat(List.of(copper.density(), copper.specificHeat(), copper.conductivity()))
        .containsExactly(8933.0, 385.0, 401.0);
    assertThat(copper.source())
        .startsWith("Mechanical Engineers' Handbook, vol. 4")
        .endsWith("(300 K)");
  }

  @ParameterizedTest
  @CsvSource({
    "Aluminum, aluminium",
    "aluminum 6061, aluminium-6061",
    "Stainless_Steel, stainless-steel",
    "PVC, pvc"
  })
  void spellingMayVary(String typed, String name) {
    assertThat(Materials.get(typed).name()).isEqualTo(name);
  }

  @Test
  void everyListedMaterialIsFoundByItsName() {
    assertThat(Materials.all())
        .hasSize(23)
        .allMatch(material -> Materials.get(material.name()).equals(material));
  }

  @Test
  void unknownNameGetsAHint() {
    assertRefused(
        () -> Materials.get("coper"),
        ErrorCode.INVALID_INPUT,
        "material 'coper'",
        "did you mean 'copper'?");
    assertRefused(
        () -> Materials.get("steel"),
        ErrorCode.INVALID_INPUT,
        "'carbon-steel' or 'stainless-steel'");
    assertRefused(() -> Materials.get("cheese"), ErrorCode.INVALID_INPUT, "lists the materials");
  }
}
