package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.is;
import static org.convect.cases.internal.keys.Condition.with;
import static org.convect.cases.internal.keys.Condition.without;
import static org.convect.cases.internal.keys.KeyDeclaration.number;
import static org.convect.cases.internal.keys.KeyDeclaration.text;
import static org.convect.cases.internal.keys.Release.V0_1;
import static org.convect.cases.internal.keys.Release.V0_2;

import org.convect.cases.internal.units.Dimension;

/** The fluid: by name, from a table, or as constants. */
public final class FluidKeys {
  static final KeyGroup GROUP = new KeyGroup();

  private static final Condition CONSTANT = without("fluid").and(without("fluid_table"));

  public static final Key FLUID =
      GROUP.add(
          V0_1,
          text("fluid", "such as air, water or ethylene-glycol 40%; `convect fluids` lists them"));
  public static final Key BACKEND =
      GROUP.add(
          V0_1,
          text("backend", "builtin or coolprop; by default the first that knows the fluid")
              .only(with("fluid", "ambient_fluid", "tube_fluid")));
  public static final Key RELATIVE_HUMIDITY =
      GROUP.add(
          V0_1,
          number("relative_humidity", Dimension.FRACTION, "at the fluid's temperature and pressure")
              .from(0, 1)
              .only(is("fluid", "humid-air", "moist-air"))
              .mistakenFor("humidity rh"));
  public static final Key FLUID_TABLE =
      GROUP.add(
          V0_1,
          text(
              "fluid_table",
              "a file of properties against temperature, relative to the case file"));
  public static final Key DENSITY =
      GROUP.add(
          V0_1,
          number("density", Dimension.DENSITY, "a constant density")
              .only(CONSTANT)
              .mistakenFor("rho"));
  public static final Key VISCOSITY =
      GROUP.add(
          V0_1,
          number("viscosity", Dimension.VISCOSITY, "a constant dynamic viscosity")
              .only(CONSTANT)
              .mistakenFor("dynamic_viscosity mu"));
  public static final Key KINEMATIC_VISCOSITY =
      GROUP.add(
          V0_1,
          number("kinematic_viscosity", Dimension.DIFFUSIVITY, "a constant, in place of viscosity")
              .only(CONSTANT));
  public static final Key CONDUCTIVITY =
      GROUP.add(
          V0_1,
          number("conductivity", Dimension.CONDUCTIVITY, "a constant thermal conductivity")
              .only(CONSTANT)
              .mistakenFor("thermal_conductivity"));
  public static final Key SPECIFIC_HEAT =
      GROUP.add(
          V0_1,
          number("specific_heat", Dimension.SPECIFIC_HEAT, "a constant cp")
              .only(CONSTANT)
              .mistakenFor("cp heat_capacity"));
  public static final Key PRANDTL =
      GROUP.add(
          V0_1,
          number("prandtl", Dimension.NUMBER, "a constant, in place of specific_heat")
              .only(CONSTANT));
  public static final Key EXPANSION =
      GROUP.add(
          V0_2,
          number("expansion", Dimension.EXPANSION, "a constant beta, for natural convection")
              .signed()
              .only(CONSTANT)
              .mistakenFor("beta expansion_coefficient"));

  private FluidKeys() {}
}
