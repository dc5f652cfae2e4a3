package org.convect.solvers.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StationsTest {
  @Test
  void aProfileHasFiftyStepsAndThreeMoreNearItsStart() {
    assertThat(Stations.from(0))
        .hasSize(53)
        .startsWith(0.002, 0.005, 0.01, 0.02, 0.04)
        .endsWith(0.98, 1);
    assertThat(Stations.from(0.5, 0.5, 0.7531, 1.5, Double.NaN))
        .hasSize(54)
        .isSorted()
        .startsWith(0.501)
        .contains(0.7531)
        .endsWith(1);
  }

  @Test
  void pastAStartTheDistanceDoubles() {
    assertThat(Stations.past(0.0003))
        .startsWith(0.0006, 0.0012, 0.002, 0.0024)
        .contains(0.6144)
        .endsWith(1);
    assertThat(Stations.past(0)).isEqualTo(Stations.from(0));
    assertThat(Stations.past(0.96)).containsExactly(0.98, 1);
    assertThat(Stations.past(1)).isEmpty();
  }
}
