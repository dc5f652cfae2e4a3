package org.convect.correlations;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.convect.correlations.internal.CylinderFront;
import org.convect.correlations.internal.FinnedSection;
import org.convect.correlations.internal.PlateLayer;
import org.junit.jupiter.api.Test;

/** Expected values are the formulas worked at round numbers. */
class LocalShapesTest {
  @Test
  void aPlatesLayersThickenAsTheirRegimeSays() {
    Groups plate = Cases.groups("plate reynolds=4e6 prandtl=8 transition-reynolds=1e6");
    assertThat(PlateLayer.thickness(plate, 0.25)).isCloseTo(0.25 * 5 / 1e3, within(1e-15));
    assertThat(PlateLayer.thermalThickness(plate, 0.25)).isCloseTo(0.25 * 2.5 / 1e3, within(1e-15));
    assertThat(PlateLayer.thickness(plate, 0.8)).isCloseTo(0.8 * 0.37 / 20, within(1e-15));
    assertThat(PlateLayer.thermalThickness(plate, 0.8)).isCloseTo(0.8 * 0.37 / 20, within(1e-15));
  }

  @Test
  void theThermalLayerStartsWhereTheHeatingDoes() {
    Groups plate =
        Cases.groups(
            "plate reynolds=4e6 prandtl=8 transition-reynolds=1e6 unheated-fraction=0.015625");
    assertThat(PlateLayer.thermalThickness(plate, 0.01)).isZero();
    assertThat(PlateLayer.thermalThickness(plate, 0.25))
        .isCloseTo(6.25e-4 * Math.cbrt(7.0 / 8), within(1e-15));
    assertThat(PlateLayer.thermalThickness(plate.with(Ratio.UNHEATED_FRACTION, 0.4), 0.8))
        .isCloseTo(0.0148 * pow(1 - pow(0.5, 0.9), 7.0 / 9), within(1e-15));
  }

  /** In slug flow θ = erf(η √Pr/2), which is 0.99 at η √Pr = 3.643. */
  @Test
  void aLiquidMetalsThermalLayerGoesAsTheSquareRootOfPrandtl() {
    Groups plate = Cases.groups("plate reynolds=1e4 prandtl=1e-4");
    assertThat(PlateLayer.thermalThickness(plate, 1))
        .isCloseTo(0.05 * 364.3 / 4.91, withinPercentage(0.5));
    assertThat(PlateLayer.thermalThickness(plate.withFlow(1e4, 0.6), 1))
        .isCloseTo(0.05 / Math.cbrt(0.6), within(1e-15));
  }

  @Test
  void theFrontOfACylinder() {
    Groups cylinder = Cases.groups("round-cylinder reynolds=1e4 prandtl=32");
    assertThat(CylinderFront.nusselt(cylinder, 0)).isCloseTo(456, within(1e-10));
    assertThat(CylinderFront.nusselt(cylinder, 45)).isCloseTo(399, within(1e-10));
    assertThatThrownBy(() -> CylinderFront.nusselt(cylinder, 81))
        .hasMessage("angle is 81 degrees; give a value from 0 to 80 degrees");
    assertThat(CylinderFront.separationAngle(2e5)).isEqualTo(80);
    assertThat(CylinderFront.separationAngle(200001)).isEqualTo(140);
  }

  @Test
  void finsNarrowTheSectionAndLengthenItsWall() {
    Groups fins =
        Cases.groups("fins insert-count=10 insert-height-ratio=0.1 insert-thickness-ratio=0.02");
    assertThat(FinnedSection.flowArea(fins)).isCloseTo(1 - 0.08 / PI, within(1e-15));
    assertThat(FinnedSection.wettedPerimeter(fins)).isCloseTo(1 + 2 / PI, within(1e-15));
    assertThat(FinnedSection.flowArea(fins.with(Ratio.INSERT_COUNT, 125))).isPositive();
    assertThatThrownBy(() -> FinnedSection.flowArea(fins.with(Ratio.INSERT_COUNT, 126)))
        .hasMessageContaining("tips of the fins meet");
  }

  /** The limits by which the formulas that rest on a single copy were checked. */
  @Test
  void formulasWithOneSourceMeetTheirNeighbours() {
    for (String area : List.of("0.025", "0.05")) {
      String jet = " reynolds=2e4 prandtl=0.7 standoff-ratio=6 area-ratio=" + area;
      assertThat(Cases.value("auto", "slot-jet-array" + jet))
          .isCloseTo(Cases.value("auto", "slot-jet" + jet), withinPercentage(25));
    }
    for (String shape : List.of("cylinder-bed", "cube-bed")) {
      String bed = shape + " reynolds=500 prandtl=0.7 porosity=0.4";
      assertThat(Cases.value("bed-colburn", bed))
          .isCloseTo(Cases.value("wakao-kaguei", bed), withinPercentage(35));
    }
    String flow = " reynolds=3e4 prandtl=5";
    double plain = Cases.value("dittus-boelter", "pipe" + flow);
    assertThat(
            Cases.value(
                "auto",
                "fins insert-count=8 insert-height-ratio=0 insert-thickness-ratio=0.01" + flow))
        .isCloseTo(plain, withinPercentage(1e-12));
    for (String ribs :
        List.of(
            "insert-count=18 insert-height-ratio=0.021 insert-angle=25",
            "insert-count=45 insert-height-ratio=0.035 insert-angle=45")) {
      assertThat(Cases.value("auto", "helical-ribs " + ribs + flow) / plain).isBetween(1.0, 4.0);
    }
  }

  @Test
  void aCylindersLowestValueIsThatAt80DegreesWithinLimits() {
    String cylinder = "round-cylinder prandtl=1 reynolds=";
    assertThat(Cases.value("auto at peak", cylinder + 1e4))
        .isCloseTo(114 * 217.0 / 729, within(1e-10));
    assertThat(Cases.value("auto at peak", cylinder + 1e6))
        .isCloseTo(0.4 * Cases.value("auto", cylinder + 1e6), within(1e-10));
  }

  /** At H/D 6, Nu goes as s (1 - 2.2 s) with s = √Ar, so d(A Nu)/dA is Nu (1/2)/(1 - 2.2 s). */
  @Test
  void aSingleJetsLowestValueIsAtTheRimOfItsTarget() {
    String jet = " reynolds=2e4 prandtl=0.7 standoff-ratio=6 area-ratio=0.01";
    assertThat(
            Cases.value("auto at peak", "round-jet" + jet) / Cases.value("auto", "round-jet" + jet))
        .isCloseTo(0.5 / 0.78, within(1e-8));
    assertThat(Cases.value("auto at peak", "slot-jet" + jet))
        .isLessThan(0.5 * Cases.value("auto", "slot-jet" + jet));
    assertThat(Cases.value("auto at peak", "round-jet-array" + jet))
        .isEqualTo(Cases.value("auto", "round-jet-array" + jet));
  }
}
