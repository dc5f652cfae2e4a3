package org.convect.solvers.internal.resolve.march;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WallBoundaryTest {
  @Test
  void aWallDrivesUnlessItIsInBalanceWithTheFluid() {
    assertThat(WallBoundary.ofTemperature(300).drives(300)).isFalse();
    assertThat(WallBoundary.behind(1, 301).drives(300)).isTrue();
    assertThat(WallBoundary.INSULATED.drives(300)).isFalse();
    assertThat(WallBoundary.ofFlux(1).drives(300)).isTrue();
    WallBoundary lossy = WallBoundary.ofFlux(20, wall -> wall - 280);
    assertThat(lossy.drives(300)).isFalse();
    assertThat(lossy.drives(280)).isTrue();
  }

  @Test
  void onlyAWallWithNoFluxAndNoLossIsInsulated() {
    assertThat(WallBoundary.INSULATED.isInsulated()).isTrue();
    assertThat(
            List.of(
                WallBoundary.ofFlux(1),
                WallBoundary.ofFlux(0, wall -> 1),
                WallBoundary.behind(1, 300)))
        .noneMatch(WallBoundary::isInsulated);
  }
}
