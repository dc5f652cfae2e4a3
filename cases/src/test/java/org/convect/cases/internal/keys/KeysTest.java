package org.convect.cases.internal.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.convect.base.ErrorCode;
import org.convect.cases.CaseRun;
import org.convect.cases.internal.write.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class KeysTest {
  private static final String AIR = "fluid: air; fluid_temperature: 20 C; velocity: 10; ";
  private static final String PLATE = AIR + "geometry: plate; length: 1; ";
  private static final String PIPE = AIR + "geometry: pipe; diameter: 0.05; length: 3; ";
  private static final String SOLID =
      "initial_temperature: 90 C; solid_density: 8000; solid_specific_heat: 400; solid_conductivity: 50; ";

  /** Between them these cases give every key that bears on an answer. */
  static List<String> cases() {
    String flow = "fluid_temperature: 20 C; velocity: 2; geometry: sphere; diameter: 0.01; ";
    String jet = AIR + "geometry: jet; standoff: 0.04; ";
    return List.of(
        PLATE
            + "width: 2; unheated_length: 0.1; transition_reynolds: 1e5; roughness: 0.001; position: 0.5; pressure: 2e5; heat_flux: 100",
        PLATE
            + "measured_drag: 0.2; surface_temperature: 400 K; emissivity: 0.5; surroundings_temperature: 280 K",
        PLATE + SOLID + "thickness: 0.002; time: 30",
        AIR
            + "geometry: cylinder; diameter: 0.02; angle: 30; "
            + SOLID
            + "final_temperature: 320 K",
        AIR
            + "geometry: cylinder; shape: custom; diameter: 0.1; perimeter: 0.25; length: 2; heat_rate: 5; correlation: power-law; power_law_c: 0.1; power_law_m: 0.6; power_law_n: 0.4; power_law_reference: fluid",
        flow + "density: 900; viscosity: 0.01; conductivity: 0.2; specific_heat: 2000",
        flow + "density: 900; kinematic_viscosity: 1e-5; conductivity: 0.2; prandtl: 90",
        AIR
            + "geometry: sphere; diameter: 0.05; "
            + SOLID
            + "final_centre_temperature: 320 K; method: conduction",
        "fluid: air; fluid_temperature: 20 C; velocity: 0.5; geometry: annulus; inner_diameter: 0.01; outer_diameter: 0.02; length: 0.1; method: resolve; surface_temperature: 320 K; other_wall_temperature: 300 K",
        PLATE + "schmidt: 2",
        PIPE + "mass_diffusivity: 2.5e-5",
        jet + "diameter: 0.008; target_radius: 0.04",
        jet + "diameter: 0.008; pitch: 0.06; nozzles: 10; arrangement: staggered",
        jet + "slot_width: 0.005; target_length: 0.1; width: 0.5",
        AIR
            + "geometry: tube-bank; diameter: 0.02; arrangement: staggered; transverse_pitch: 0.04; longitudinal_pitch: 0.04; rows: 10; tubes_per_row: 10; chart_friction: 0.3; chart_correction: 1.1",
        AIR
            + "geometry: tube-bank; diameter: 0.02; arrangement: aligned; transverse_pitch: 0.04; longitudinal_pitch: 0.04; rows: 10; tubes_per_row: 10",
        "fluid: air; fluid_temperature: 20 C; mass_flow: 0.1; geometry: packed-bed; shape: cube; diameter: 0.01; porosity: 0.4; length: 1; flow_area: 0.2",
        PIPE + "insert: twisted-tape; insert_pitch: 0.2; insert_thickness: 0.001",
        PIPE + "insert: wire-coil; insert_pitch: 0.1; insert_thickness: 0.004",
        PIPE + "insert: helical-ribs; insert_height: 0.001; insert_count: 30; insert_angle: 30",
        PIPE
            + "insert: fins; insert_height: 0.005; insert_count: 10; insert_thickness: 0.001; fin_conductivity: 20",
        AIR
            + "geometry: heat-sink; length: 0.1; width: 0.1; fin_count: 20; fin_height: 0.03; fin_thickness: 0.001; fin_conductivity: 200; base_thickness: 0.005; entry: developed; heat_rate: 50",
        AIR
            + "geometry: tube-bank; diameter: 0.01; arrangement: staggered; transverse_pitch: 0.025; longitudinal_pitch: 0.022; rows: 4; tubes_per_row: 10; fin_shape: plate; fin_thickness: 0.0002; fin_pitch: 0.002; fin_conductivity: 200; tube_fluid: water; tube_fluid_temperature: 60 C; tube_velocity: 1; tube_passes: 2; flow_arrangement: parallel; fouling: 0.001; tube_fouling: 0.0002; wall_thickness: 0.001; wall_conductivity: 15",
        AIR
            + "geometry: annulus; inner_diameter: 0.02; outer_diameter: 0.05; length: 2; tube_fluid: air; tube_fluid_temperature: 60 C; tube_pressure: 3e5; tube_volume_flow: 0.003",
        AIR
            + "geometry: annulus; inner_diameter: 0.02; outer_diameter: 0.05; length: 2; tube_fluid: water; tube_fluid_temperature: 60 C; tube_mass_flow: 0.1",
        PIPE
            + "friction: petukhov; entry: developed; method: march; ambient_temperature: 350 K; overall_coefficient: 5",
        PIPE
            + "outer_surface_temperature: 350 K; wall_thickness: 0.003; wall_conductivity: 1; insulation_thickness: 0.02; insulation_conductivity: 0.05",
        PIPE + "ambient_temperature: 280 K; ambient_fluid: air; ambient_velocity: 5",
        PIPE
            + "ambient_temperature: 260 K; ambient_fluid: air; outer_emissivity: 0.8; surroundings_temperature: 250 K; fouling: 0.001; outer_fouling: 0.002",
        PIPE + "ambient_temperature: 280 K; burial_depth: 1; soil_conductivity: 1.5",
        PIPE + "ambient_temperature: 280 K; linear_coefficient: 0.3",
        AIR
            + "geometry: sphere; diameter: 1; inner_temperature: 400 K; insulation_thickness: 0.05; insulation_conductivity: 0.04; flow_direction: up",
        "fluid_temperature: 20 C; velocity: 0.01; geometry: plate; length: 0.5; density: 900; viscosity: 0.01; conductivity: 0.2; specific_heat: 2000; expansion: 0.0007; orientation: facing-down; tilt: 30; flow_direction: up; gravity: 9; surface_temperature: 330 K",
        AIR
            + "geometry: duct; shape: plates; heated: one; width: 1; height: 0.02; length: 2; roughness: 1e-4",
        AIR + "geometry: duct; shape: triangle; width: 0.1; length: 2",
        AIR + "geometry: duct; shape: custom; flow_area: 0.01; perimeter: 0.5; length: 2",
        AIR
            + "geometry: annulus; inner_diameter: 0.02; outer_diameter: 0.05; length: 2; heated: outer; heat_flux: 500; other_wall_heat_flux: 200",
        "fluid: water; fluid_temperature: 20 C; volume_flow: 1e-4; geometry: coil; diameter: 0.01; coil_diameter: 0.2; length: 2; ambient_temperature: 330 K; outer_coefficient: 500");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyNumberAndEveryOptionalWordReachesTheAnswer(String keys) {
    CaseRun base = CaseRun.solve(keys);
    assertThat(base.error()).isEmpty();
    for (String pair : keys.split("; ", -1)) {
      String[] parts = pair.split("[: ]+", -1);
      Key key = Keys.ALL.get(parts[0]);
      if (key.isNumber()) {
        String larger =
            key.id()
                + ": "
                + Math.rint(Double.parseDouble(parts[1]) * (key.isWhole() ? 2e9 : 1.1e9)) / 1e9
                + (parts.length > 2 ? parts[2] : "");
        CaseRun changed = CaseRun.solve(keys.replace(pair, larger));
        assertThat(changed.error()).isEmpty();
        assertThat(changed.results(0)).as(pair).isNotEqualTo(base.results(0));
      } else if (!key.choices().isEmpty()) {
        assertThat(CaseRun.solve(keys.replace(pair, key.id() + ": ~")).text(Format.JSON))
            .as(pair)
            .isNotEqualTo(base.text(Format.JSON));
      }
    }
  }

  @Test
  void thoseCasesLeaveOutNoNumberButHumidity() {
    String all = "; " + String.join("; ", cases());
    assertThat(
            Keys.ALL.keys().stream()
                .filter(key -> key.isNumber() && !all.contains("; " + key.id() + ":")))
        .containsExactly(FluidKeys.RELATIVE_HUMIDITY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      plate | lenght: 2 | 'lenght' is not a key; did you mean length?
      plate | wall_temperature: 50 C | did you mean surface_temperature?
      plate | Length: 2 | length is given twice
      plate | diameter: 2 | diameter has no meaning for a plate
      plate | mass_flow: 2 | mass_flow has no meaning for a plate
      plate | thickness: 0.01 | only with initial_temperature
      plate | surroundings_temperature: 0 C | only with emissivity
      plate | density: 1.2 | only without fluid or fluid_table
      plate | relative_humidity: 50% | only with fluid: humid-air
      plate | correlation: plate-laminar; power_law_c: 1 | only with correlation: power-law
      plate | surface_temperature: 50 C; heat_flux: 5 | heat_flux and surface_temperature are both given
      plate | fluid_table: oil.csv | fluid_table and fluid are both given
      plate | ambient_temperature: 5 C | give outer_coefficient or overall_coefficient
      plate | emissivity: 80; heat_flux: 1 | or a percentage with its % sign
      plate | surface_temperature: | 'surface_temperature' has no value
      plate | width: [1, 2] | give each key one value
      plate | novelty: 1; format_version: 2 | install a newer Convect
      pipe | emissivity: 0.5 | emissivity has no meaning for a pipe
      pipe | volume_flow: 0.1 | volume_flow and velocity are both given
      pipe | insert_pitch: 0.1 | only with insert: twisted-tape or wire-coil
      pipe | outer_coefficient: 10 | only with ambient_temperature
      pipe | heat_flux: 1; wall_thickness: 0.01 | only with outer_surface_temperature
      pipe | outer_surface_temperature: 9 C; wall_thickness: 0.01 | wall_conductivity is missing
      pipe | ambient_temperature: 9 C; ambient_velocity: 3 | ambient_fluid is missing
      pipe | insert: fins; insert_height: 0.005; insert_thickness: 0.001; insert_count: 2.5 | insert_count is 2.5; give a whole number
      none | geometry: duct; shape: triangle; width: 1; height: 1; length: 1 | height would have no effect
      none | geometry: duct; shape: cube; length: 1 | give rectangle, plates, triangle or custom
      none | geometry: annulus; diameter: 1 | did you mean inner_diameter?
      none | geometry: sphere | diameter is missing
      none | diameter: 1 | geometry is missing
      """)
  void noKeyIsIgnored(String base, String more, String message) {
    CaseRun run =
        CaseRun.solve(Map.of("plate", PLATE, "pipe", PIPE).getOrDefault(base, AIR) + more);
    assertThat(run.error()).contains(message);
    assertThat(run.outcomes().get(0).error().code()).isEqualTo(ErrorCode.INVALID_INPUT);
  }

  @Test
  void aPressureThatChangesNoPropertyIsPointedOut() {
    String constants =
        PLATE.replace(
            "fluid: air", "density: 1; viscosity: 2e-5; conductivity: 0.03; prandtl: 0.7");
    assertThat(CaseRun.solve(constants + "pressure: 2 bar").noticed())
        .contains("pressure does not change");
  }
}
