package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MaterialsTest {
  private static final String BALL =
      "geometry: sphere\ndiameter: 10 mm\nfluid: air\nfluid_temperature: 20 degC\nvelocity: 10 m/s\ninitial_temperature: 80 degC\nfinal_temperature: 40 degC\n";
  private static final String PIPE =
      "geometry: pipe\ndiameter: 50 mm\nlength: 10 m\nfluid: air\nfluid_temperature: 80 degC\nvelocity: 10 m/s\nambient_temperature: 10 degC\nouter_coefficient: 10\nwall_thickness: 4 mm\ninsulation_thickness: 30 mm\n";

  private static Console solve(String yaml) {
    return Console.feed(yaml, "solve", "-", "--format=json");
  }

  @Test
  void aNameStandsForItsNumbers() {
    assertThat(solve(BALL + "solid: Aluminum").result("time"))
        .isEqualTo(
            solve(BALL + "solid_density: 2702\nsolid_specific_heat: 903\nsolid_conductivity: 237")
                .result("time"));
    assertThat(
            solve(PIPE + "wall_material: PVC\ninsulation_material: mineral wool")
                .result("heat_rate"))
        .isEqualTo(
            solve(PIPE + "wall_conductivity: 0.17\ninsulation_conductivity: 0.035")
                .result("heat_rate"));
  }

  @Test
  void aNumberBesideTheNameWins() {
    assertThat(solve(BALL + "solid: copper\nsolid_density: 4000").result("time"))
        .isEqualTo(
            solve(BALL + "solid_density: 4000\nsolid_specific_heat: 385\nsolid_conductivity: 401")
                .result("time"));
  }

  @Test
  void errorsNameTheKeyAndTheCure() {
    assertThat(solve(BALL + "solid: coper").out())
        .contains("solid 'coper' is unknown; did you mean 'copper'?");
    assertThat(solve(PIPE + "wall_material: pvc").out())
        .contains("insulation_conductivity is missing", "insulation_material");
  }

  @Test
  void namedInsulationOnAHotPipeGetsANotice() {
    String named = PIPE + "wall_material: carbon-steel\ninsulation_material: mineral-wool\n";
    String hot = named.replace("80 degC", "300 degC");
    assertThat(solve(named).err()).isEmpty();
    assertThat(solve(hot).err()).contains("room temperature");
    assertThat(solve(hot + "insulation_conductivity: 0.06").err()).isEmpty();
  }

  @Test
  void namedInsulationOnAHotVesselGetsANotice() {
    String vessel =
        BALL.substring(0, BALL.indexOf("initial"))
            + "insulation_thickness: 30 mm\ninsulation_material: mineral-wool\ninner_temperature: ";
    assertThat(solve(vessel + "80 degC").err()).isEmpty();
    assertThat(solve(vessel + "184 degC").err()).contains("room temperature");
  }

  @Test
  void aNamedSolidFarFromRoomTemperatureGetsANotice() {
    String named = BALL + "solid: copper\n";
    String hot = named.replace("80 degC", "850 degC");
    assertThat(solve(named).err()).isEmpty();
    assertThat(solve(hot).err()).contains("room temperature");
    assertThat(solve(named.replace("80 degC", "77 K").replace("40 degC", "0 degC")).err())
        .contains("room temperature");
    assertThat(solve(hot + "solid_specific_heat: 430").err()).isEmpty();
  }

  @Test
  void theCommandListsValuesAndSources() {
    assertThat(Console.run("materials").out())
        .contains("copper: 8933", "401", "Mechanical Engineers' Handbook");
    assertThat(Console.run("materials", "--format=csv").column("name"))
        .contains("copper", "calcium-silicate");
  }
}
