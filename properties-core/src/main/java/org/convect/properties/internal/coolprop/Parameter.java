package org.convect.properties.internal.coolprop;

import com.sun.jna.NativeLong;

/** CoolProp's parameters and input pairs. Their numbers differ by version, so names find them. */
@SuppressWarnings("ImmutableEnumChecker") // A NativeLong can be set, but these never are.
enum Parameter {
  PRESSURE_AND_TEMPERATURE("PT_INPUTS"),
  PRESSURE_AND_QUALITY("PQ_INPUTS"),
  QUALITY_AND_TEMPERATURE("QT_INPUTS"),
  TEMPERATURE("T"),
  PRESSURE("P"),
  DENSITY("Dmass"),
  MOLAR_DENSITY("Dmolar"),
  VISCOSITY("viscosity"),
  CONDUCTIVITY("conductivity"),
  SPECIFIC_HEAT("Cpmass"),
  EXPANSION("isobaric_expansion_coefficient"),
  SPEED_OF_SOUND("speed_of_sound"),
  ENTHALPY("Hmass"),
  MIN_TEMPERATURE("T_min"),
  MAX_TEMPERATURE("T_max"),
  MAX_PRESSURE("P_max"),
  CRITICAL_TEMPERATURE("T_critical"),
  CRITICAL_PRESSURE("p_critical"),
  TRIPLE_PRESSURE("p_triple"),
  FREEZING_POINT("T_freeze"),
  MIN_FRACTION("fraction_min"),
  MAX_FRACTION("fraction_max");

  final NativeLong index;

  Parameter(String name) {
    index =
        name.endsWith("_INPUTS")
            ? CoolPropApi.get_input_pair_index(name)
            : CoolPropApi.get_param_index(name);
  }
}
