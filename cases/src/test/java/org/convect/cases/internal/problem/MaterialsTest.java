package org.convect.cases.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.convect.cases.CaseRun;
import org.convect.solvers.Result;
import org.junit.jupiter.api.Test;

class MaterialsTest {
  private static final String BALL =
      "geometry: sphere\ndiameter: 10 mm\nfluid: air\nfluid_temperature: 20 degC\nvelocity: 10 m/s\ninitial_temperature: 80 degC\nfinal_temperature: 40 degC\n";
  private static final String PIPE =
      "geometry: pipe\ndiameter: 50 mm\nlength: 10 m\nfluid: air\nfluid_temperature: 80 degC\nvelocity: 10 m/s\nambient_temperature: 10 degC\nouter_coefficient: 10\nwall_thickness: 4 mm\ninsulation_thickness: 30 mm\n";

  @Test
  void aNameStandsForItsNumbers() {
    assertThat(CaseRun.of(BALL + "solid: Aluminum").result(Result.TIME))
        .isEqualTo(
            CaseRun.of(
                    BALL + "solid_density: 2702\nsolid_specific_heat: 903\nsolid_conductivity: 237")
                .result(Result.TIME));
    assertThat(
            CaseRun.of(PIPE + "wall_material: PVC\ninsulation_material: mineral wool")
                .result(Result.HEAT_RATE))
        .isEqualTo(
            CaseRun.of(PIPE + "wall_conductivity: 0.17\ninsulation_conductivity: 0.035")
                .result(Result.HEAT_RATE));
  }

  @Test
  void aNumberBesideTheNameWins() {
    assertThat(CaseRun.of(BALL + "solid: copper\nsolid_density: 4000").result(Result.TIME))
        .isEqualTo(
            CaseRun.of(
                    BALL + "solid_density: 4000\nsolid_specific_heat: 385\nsolid_conductivity: 401")
                .result(Result.TIME));
  }

  @Test
  void errorsNameTheKeyAndTheCure() {
    assertThat(CaseRun.of(BALL + "solid: coper").error())
        .contains("solid 'coper' is unknown; did you mean 'copper'?");
    assertThat(CaseRun.of(PIPE + "wall_material: pvc").error())
        .contains("insulation_conductivity is missing", "insulation_material");
  }

  @Test
  void namedInsulationOnAHotPipeGetsANotice() {
    String named = PIPE + "wall_material: carbon-steel\ninsulation_material: mineral-wool\n";
    String hot = named.replace("80 degC", "300 degC");
    assertThat(CaseRun.of(named).noticed()).isEmpty();
    assertThat(CaseRun.of(hot).noticed()).contains("room temperature");
    assertThat(CaseRun.of(hot + "insulation_conductivity: 0.06").noticed()).isEmpty();
  }

  @Test
  void namedInsulationOnAHotVesselGetsANotice() {
    String vessel =
        BALL.substring(0, BALL.indexOf("initial"))
            + "insulation_thickness: 30 mm\ninsulation_material: mineral-wool\ninner_temperature: ";
    assertThat(CaseRun.of(vessel + "80 degC").noticed()).isEmpty();
    assertThat(CaseRun.of(vessel + "184 degC").noticed()).contains("room temperature");
  }

  @Test
  void aNamedSolidFarFromRoomTemperatureGetsANotice() {
    String named = BALL + "solid: copper\n";
    String hot = named.replace("80 degC", "850 degC");
    assertThat(CaseRun.of(named).noticed()).isEmpty();
    assertThat(CaseRun.of(hot).noticed()).contains("room temperature");
    assertThat(CaseRun.of(named.replace("80 degC", "77 K").replace("40 degC", "0 degC")).noticed())
        .contains("room temperature");
    assertThat(CaseRun.of(hot + "solid_specific_heat: 430").noticed()).isEmpty();
  }
}
