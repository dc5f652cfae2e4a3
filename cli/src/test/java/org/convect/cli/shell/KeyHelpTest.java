package org.convect.cli.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.convect.cli.SampleKeys;
import org.junit.jupiter.api.Test;

class KeyHelpTest {
  @Test
  void aListNamesTheKeysOfItsItemsAndHowToGiveThem() {
    assertThat(KeyHelp.text(SampleKeys.ALL.get("plies")))
        .contains("--set plies.ITEM.KEY=VALUE", "name, thickness, resistance or conductivity")
        .endsWith("(pipe)");
  }

  @Test
  void aCurveShowsHowItIsTyped() {
    assertThat(KeyHelp.text(SampleKeys.ALL.get("plies.1.conductivity")))
        .isEqualTo("of the ply; or a curve, as in x K: y W/mK; ... (without resistance)");
  }
}
