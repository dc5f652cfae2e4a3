package org.convect.solvers.internal.model.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Expected values are elementary geometry. */
class CrossSectionTest {
  @Test
  void theHydraulicDiameterCountsEveryWall() {
    assertThat(CrossSection.pipe(6).hydraulicDiameter()).isEqualTo(6);
    assertThat(CrossSection.annulus(4, 10).hydraulicDiameter()).isEqualTo(6);
    assertThat(CrossSection.annulus(10, 4).hydraulicDiameter()).isEqualTo(6);
    assertThat(CrossSection.plates(3, true).hydraulicDiameter()).isEqualTo(6);
    assertThat(CrossSection.plates(3, false).hydraulicDiameter()).isEqualTo(6);
    assertThat(CrossSection.flatPlate().hydraulicDiameter()).isInfinite();
  }

  @Test
  void aCoordinateEnclosesAnAreaPerRadian() {
    assertThat(CrossSection.pipe(10).coordinate(8)).isEqualTo(3);
    assertThat(CrossSection.pipe(10).coordinate(12.500001)).isZero();
    assertThat(CrossSection.annulus(6, 20).coordinate(8)).isEqualTo(5);
    assertThat(CrossSection.flatPlate().coordinate(8)).isEqualTo(8);
  }
}
