package org.convect.cases.internal.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The names are those in the sources of each release. Older tables rely on them. */
class ReleaseTest {
  private static final String OF_0_1 =
      """
      name geometry fluid backend relative_humidity fluid_table density viscosity
      kinematic_viscosity conductivity specific_heat prandtl fluid_temperature pressure
      velocity mass_flow volume_flow shape length width height diameter perimeter flow_area
      roughness unheated_length transition_reynolds measured_drag standoff slot_width
      target_radius target_length pitch nozzles arrangement transverse_pitch
      longitudinal_pitch rows tubes_per_row chart_friction chart_correction porosity
      inner_diameter outer_diameter heated coil_diameter insert insert_pitch insert_thickness
      insert_height insert_count insert_angle friction entry surface_temperature heat_flux
      heat_rate other_wall_heat_flux ambient_temperature outer_coefficient overall_coefficient
      ambient_fluid ambient_velocity outer_surface_temperature wall_thickness
      wall_conductivity insulation_thickness insulation_conductivity emissivity
      surroundings_temperature initial_temperature final_temperature time solid_density
      solid_specific_heat solid_conductivity thickness correlation power_law_c power_law_m
      power_law_n power_law_reference method position angle find target between format_version""";
  private static final String OF_0_2 =
      """
      expansion flow_direction orientation tilt gravity pipe_size fin_shape fin_count
      fin_height fin_thickness fin_pitch fin_material fin_conductivity base_thickness
      other_wall_temperature linear_coefficient outer_emissivity burial_depth
      soil_conductivity inner_temperature wall_material insulation_material fouling
      outer_fouling tube_fluid tube_fluid_temperature tube_pressure tube_mass_flow
      tube_volume_flow tube_velocity tube_fouling tube_passes flow_arrangement
      final_centre_temperature solid schmidt mass_diffusivity""";

  private static List<String> keysOf(Release release) {
    return Keys.ALL.keys().stream().filter(key -> key.since() == release).map(Key::id).toList();
  }

  @Test
  void aReleaseNeitherGainsNorLosesAKey() {
    assertThat(keysOf(Release.V0_1)).containsExactlyInAnyOrder(OF_0_1.split("\\s+", -1));
    assertThat(keysOf(Release.V0_2)).containsExactlyInAnyOrder(OF_0_2.split("\\s+", -1));
  }
}
