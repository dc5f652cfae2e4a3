package org.convect.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.properties.Checks.ATMOSPHERE;
import static org.convect.properties.Checks.assertLimit;
import static org.convect.properties.Checks.assertNear;
import static org.convect.properties.Checks.assertRefused;
import static org.convect.properties.Checks.at;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Locale;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** States on which other tools fail. Expected values are CoolProp 8.0.0's, from Python. */
abstract class BothBackendsTest {
  private final Fluids fluids = Fluids.standard();

  abstract String backend();

  private Fluid fluid(String name) {
    return fluids.get(name, backend());
  }

  @ParameterizedTest
  @CsvSource({
    "AIR, air",
    "H2O, water",
    "Steam, steam",
    "n2, nitrogen",
    "O2, oxygen",
    "Ar, argon",
    "HE, helium",
    "h2, hydrogen",
    "CH4, methane",
    "co2, carbon-dioxide",
    "Carbon Dioxide, carbon-dioxide",
    "CarbonDioxide, carbon-dioxide",
    "T66, therminol-66",
    "Therminol 66, therminol-66",
    "mpg-25%, propylene-glycol 25%",
    "Na, sodium",
    "DOWTHERM™ J, dowtherm-j",
    "INCOMP::TVP1, therminol-vp1",
    "Aspen Temper -20, aspen-temper-20",
    "Tyfoxit 1.10, tyfoxit-1.10",
    "Pekasol 2000 50%, pekasol-2000 50 vol%",
    "Antifrogen N 34 % v/v, antifrogen-n 34 vol%",
    "ammonia 10%, ammonia 10%",
    "INCOMP::NaK, solar-salt",
    "INCOMP::H2O, water-incompressible",
    "sea water 7 %, seawater 7%"
  })
  void aliasesInAnyLetterCase(String alias, String name) {
    assertThat(fluid(alias).name()).isEqualTo(name);
    assertThat(fluid(alias).backend()).isEqualTo(backend());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ethylene-glycol 30%", "MEG-30%", "INCOMP::MEG[0.3]", "30 % Ethylene Glycol"})
  void glycolSolutionByEachSpelling(String name) {
    FluidProperties glycol = at(fluid(name), ATMOSPHERE, 300);
    assertNear(glycol.density(), 1035.13, 1e-5);
    assertNear(glycol.viscosity(), 1.7821e-3, 5e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"MEG", "INCOMP::MEG", "MPG-%", "MITSW", "mpg"})
  void solutionNeverRunsWithoutItsConcentration(String name) {
    assertThrows(ConvectException.class, () -> fluid(name));
  }

  @Test
  void concentrationIsAskedForAndChecked() {
    assertRefused(() -> fluid("MEG"), ErrorCode.INVALID_INPUT, "needs a concentration");
    assertRefused(() -> fluid("MEG-70%"), ErrorCode.PROPERTY_RANGE, "60% by mass");
    assertRefused(() -> fluid("ethylene-glycol -30%"), ErrorCode.PROPERTY_RANGE, "-30%");
    assertRefused(() -> fluid("MEG[30]"), ErrorCode.PROPERTY_RANGE, "3000%");
  }

  @ParameterizedTest
  @CsvSource({
    "Dowtherm J, 20, 0.9121",
    "Syltherm 800, 20, 10.77",
    "Therminol VP-1, 76.85, 1.385",
    "CaCl2 20%, 20, 1.913"
  })
  void tradeAndChemicalNames(String name, double celsius, double millipascalSeconds) {
    assertNear(
        1e3 * at(fluid(name), ATMOSPHERE, celsius + 273.15).viscosity(), millipascalSeconds, 5e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "ethylene glycol 50% vol, 3.884",
    "ethylene glycol 50 vol%, 3.884",
    "50 Vol.-% ethylene glycol, 3.884",
    "MEG 50% by volume, 3.884",
    "50% (v/v) EG, 3.884",
    "AEG-50%, 3.884",
    "ethylene glycol 50 wt%, 3.693",
    "ethylene glycol 50% w/w, 3.693",
    "50% by mass MEG, 3.693",
    "ethylene glycol 50%, 3.693"
  })
  void glycolByVolumeOrByMass(String name, double millipascalSeconds) {
    Fluid glycol = fluid(name);
    assertNear(1e3 * at(glycol, ATMOSPHERE, 293.15).viscosity(), millipascalSeconds, 5e-4);
    assertThat(fluid(glycol.name())).isEqualTo(glycol);
  }

  @Test
  void basisThatTheDataLackIsRefused() {
    assertRefused(
        () -> fluid("CaCl2 20 vol%"), ErrorCode.INVALID_INPUT, "by mass, not by volume", "wt%");
    assertRefused(
        () -> fluid("Antifrogen N 30 wt%"), ErrorCode.INVALID_INPUT, "by volume, not by mass");
    assertRefused(
        () -> fluid("INCOMP::MEG 30 vol%"), ErrorCode.INVALID_INPUT, "by mass, not by volume");
    assertRefused(() -> fluid("MEG 30 mol%"), ErrorCode.UNKNOWN_FLUID, "is unknown");
  }

  @Test
  void oilBoilsAtItsVapourPressure() {
    assertLimit(
        fluid("therminol-vp1").isobar(100599.3, 400).upper(), Limit.Kind.BOILING, 530, 0.01);
    assertThat(fluid("syltherm-xlt").source()).contains("boiling is not checked");
  }

  @Test
  void decimalConcentrationUnderAGermanLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Fluid glycol = fluid("ethylene-glycol 30.5%");
      assertThat(glycol.name()).isEqualTo("ethylene-glycol 30.5%");
      assertNear(at(glycol, ATMOSPHERE, 300).viscosity(), 1.8048e-3, 5e-5);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void glycolFreezesAtItsFreezingPointAndBoilsWithWater() {
    Fluid glycol = fluid("MEG-30%");
    assertLimit(glycol.isobar(ATMOSPHERE, 300).lower(), Limit.Kind.FREEZING, 258.57, 0.01);
    assertLimit(glycol.isobar(2e4, 300).upper(), Limit.Kind.BOILING, 333.208, 0.005);
    assertLimit(glycol.isobar(3e5, 300).upper(), Limit.Kind.END_OF_DATA, 373.15, 0);
    assertRefused(() -> glycol.isobar(ATMOSPHERE, 250), ErrorCode.PHASE_CHANGE, "freezing point");
    assertRefused(() -> glycol.isobar(2e4, 340), ErrorCode.PHASE_CHANGE, "boiling point");
    assertRefused(() -> glycol.isobar(10, 300), ErrorCode.PHASE_CHANGE, "boiling point");
  }

  @Test
  void seawaterAndTherminolBoil() {
    assertLimit(
        fluid("seawater").isobar(ATMOSPHERE, 300).upper(), Limit.Kind.BOILING, 373.124, 0.005);
    assertNear(at(fluid("seawater"), ATMOSPHERE, 300).density(), 1022.98, 2e-5);
    assertLimit(fluid("T66").isobar(4942.09, 400).upper(), Limit.Kind.BOILING, 500, 0.01);
  }

  @Test
  void liquidIsobarNeverGivesSteam() {
    Isobar water = fluid("water").isobar(ATMOSPHERE, 333.15);
    assertLimit(water.upper(), Limit.Kind.BOILING, 373.1243, 0.001);
    assertNear(water.at(water.upper().temperature()).density(), 958.37, 1e-4);
    assertRefused(() -> water.at(374.15), ErrorCode.PROPERTY_RANGE, "boiling at 373.12 K");
    assertLimit(fluid("water").isobar(5e5, 333.15).upper(), Limit.Kind.BOILING, 424.981, 0.001);
  }

  @Test
  void stateOnTheSaturationLineSaysSo() {
    Fluid water = fluid("water");
    assertRefused(() -> water.isobar(5677200, 545.15), ErrorCode.PHASE_CHANGE, "saturation line");
    assertRefused(
        () -> water.isobar(ATMOSPHERE, 373.15), ErrorCode.PHASE_CHANGE, "saturation line");
    assertThat(water.isobar(ATMOSPHERE, 373.07).phase()).isEqualTo(Phase.LIQUID);
    assertThat(water.isobar(ATMOSPHERE, 373.17).phase()).isEqualTo(Phase.GAS);
  }

  @Test
  void waterIsLiquidAtZeroCelsius() {
    assertNear(at(fluid("water"), ATMOSPHERE, 273.15).density(), 999.843, 1e-5);
    assertRefused(() -> fluid("water").isobar(ATMOSPHERE, 273), ErrorCode.PHASE_CHANGE, "freezing");
    assertLimit(fluid("water").isobar(2e7, 300).lower(), Limit.Kind.FREEZING, 271.612, 0.006);
  }

  @Test
  void steamIsNeverLiquid() {
    Fluid steam = fluid("steam");
    assertNear(at(steam, ATMOSPHERE, 373.15).density(), 0.597612, 1e-4);
    assertRefused(() -> steam.isobar(ATMOSPHERE, 350), ErrorCode.PHASE_CHANGE, "373.12 K", "water");
    assertLimit(steam.isobar(2e4, 350).lower(), Limit.Kind.CONDENSATION, 333.208, 0.001);
    assertLimit(fluid("water").isobar(200, 300).lower(), Limit.Kind.END_OF_DATA, 273.16, 0.001);
  }

  @Test
  void airAtTwoBarGaugeButNotAtNoPressure() {
    assertNear(at(fluid("air"), 301325, 293.15).density(), 3.585, 2e-4);
    assertRefused(() -> fluid("air").isobar(0, 293.15), ErrorCode.INVALID_INPUT, "pressure is 0");
  }

  @Test
  void onlyASupercriticalIsobarHasACriticalTemperature() {
    assertThat(fluid("nitrogen").isobar(3e6, 300).criticalTemperature()).isEmpty();
    assertNear(
        fluid("nitrogen").isobar(4e6, 300).criticalTemperature().orElseThrow(), 126.192, 1e-5);
  }
}
