package org.convect.solvers;

import java.util.Locale;

/** The numbers that a {@link Solution} can hold. Later releases may add more. */
public enum Result {
  /** Re, on the geometry's length scale. Absent in natural convection. */
  REYNOLDS(""),
  /** Pr at the reference temperature. */
  PRANDTL(""),
  /** The mean Nu. */
  NUSSELT(""),
  /** The mean convection coefficient. */
  H("W/(m2 K)"),
  /** The area that exchanges heat. */
  AREA("m2"),
  /** The heat from the surface, radiation and an annulus's other wall included. */
  HEAT_RATE("W"),
  /** The mean flux from the heated surface. */
  HEAT_FLUX("W/m2"),
  /** The mean over the heated area; with fins that at their roots, and of a heat sink its back. */
  SURFACE_TEMPERATURE("K"),
  /** The surface temperature farthest from the fluid's. */
  PEAK_SURFACE_TEMPERATURE("K"),
  /** Where the properties were taken. */
  REFERENCE_TEMPERATURE("K"),
  /** The bulk temperature at the outlet. */
  OUTLET_TEMPERATURE("K"),
  /** St = Nu/(Re Pr). */
  STANTON(""),
  /** j = St Pr^(2/3). */
  COLBURN_J(""),
  /** Gr/Re². */
  RICHARDSON(""),
  /** The part of the heat rate that is radiated. */
  RADIATION_HEAT_RATE("W"),
  /** The drag; on a plate, that of one face. */
  DRAG_FORCE("N"),
  /** Cd on the frontal area, or a plate's mean Cf. */
  DRAG_COEFFICIENT(""),
  /** Where a plate's layer turns turbulent. */
  TRANSITION_POSITION("m"),
  /** Where the layer leaves a round cylinder, from the front. */
  SEPARATION_ANGLE("deg"),
  /** How long a transient lasts. */
  TIME("s"),
  /** The mean temperature at which a transient ends. */
  FINAL_TEMPERATURE("K"),
  /** That of the centre, or of a plate's insulated back, with conduction in the body. */
  FINAL_CENTRE_TEMPERATURE("K"),
  /** That of the surface, with conduction in the body. */
  FINAL_SURFACE_TEMPERATURE("K"),
  /** h (V/A)/k of the solid, at the start. */
  BIOT(""),
  /** The flow through a channel. */
  MASS_FLOW("kg/s"),
  /** The mean, approach or superficial velocity at a channel's inlet. */
  MEAN_VELOCITY("m/s"),
  /** The heat rate over hA, or over UA with an outside; a difference, signed as the heat is. */
  LOG_MEAN_TEMPERATURE_DIFFERENCE("K"),
  /** The loss to friction. */
  PRESSURE_DROP("Pa"),
  /** Pressure drop times volume flow. */
  PUMP_POWER("W"),
  /** The mean Darcy factor, four times Fanning's. */
  DARCY_FRICTION(""),
  /** The velocity in a bank's narrowest gap, at the inlet state. */
  MAXIMUM_VELOCITY("m/s"),
  /** Four times the flow area over the wetted perimeter. */
  HYDRAULIC_DIAMETER("m"),
  /** 0.05 Re Dh if laminar; else 10 Dh, the low end of 10 to 60. */
  HYDRODYNAMIC_ENTRY_LENGTH("m"),
  /** 0.05 Re Pr Dh if laminar; else 10 Dh, the low end of 10 to 60. */
  THERMAL_ENTRY_LENGTH("m"),
  /** U between the outside and the fluid, on the heated area. */
  OVERALL_COEFFICIENT("W/(m2 K)"),
  /**
   * The convection coefficient of the ambient fluid, on the outermost surface; without radiation.
   */
  OUTER_COEFFICIENT("W/(m2 K)"),
  /** The mean over the outermost surface. */
  OUTER_SURFACE_TEMPERATURE("K"),
  /** The mean over an annulus's opposite wall. */
  OTHER_WALL_TEMPERATURE("K"),
  /** Nu of the pipe without its insert, at the same flow and temperatures. */
  PLAIN_NUSSELT(""),
  /** The Darcy factor of the pipe without its insert. */
  PLAIN_DARCY_FRICTION(""),
  /** ηhA with the insert over hA without: the ratio of Nu, except for fins. */
  HEAT_TRANSFER_RATIO(""),
  /** The pressure drop with the insert over that without: the ratio of f, except for fins. */
  PRESSURE_DROP_RATIO(""),
  /** Nu at the place asked for; on a plate, h x/k. */
  LOCAL_NUSSELT(""),
  /** h at the place asked for. */
  LOCAL_H("W/(m2 K)"),
  /** The flux at the place asked for. */
  LOCAL_HEAT_FLUX("W/m2"),
  /** The surface temperature at the place asked for. */
  LOCAL_SURFACE_TEMPERATURE("K"),
  /** The bulk temperature at the position. */
  LOCAL_BULK_TEMPERATURE("K"),
  /** Cf at the position: wall shear over ρV²/2. */
  LOCAL_FRICTION_COEFFICIENT(""),
  /** The shear at the position. */
  WALL_SHEAR_STRESS("Pa"),
  /** The velocity layer's thickness at the position. */
  BOUNDARY_LAYER_THICKNESS("m"),
  /** The thermal layer's thickness at the position. */
  THERMAL_BOUNDARY_LAYER_THICKNESS("m"),
  /** A bound on the relative error that its grid leaves in a resolved flow's results. */
  DISCRETISATION_ERROR(""),
  /**
   * The highest local temperature of any heated wall, from one hydraulic diameter past a conduit's
   * inlet or 1 % of a plate's heated length. Absent where local values are not known.
   */
  HOTTEST_SURFACE_TEMPERATURE("K"),
  /** The lowest local temperature over the same stretch. */
  COLDEST_SURFACE_TEMPERATURE("K"),
  /** The highest local temperature of a conduit's outermost surface, over the same stretch. */
  HOTTEST_OUTER_SURFACE_TEMPERATURE("K"),
  /** The lowest local temperature of a conduit's outermost surface, over the same stretch. */
  COLDEST_OUTER_SURFACE_TEMPERATURE("K"),
  /** Gr, where gravity counts: Ra over Pr. */
  GRASHOF(""),
  /** Ra of the formula that gave the natural part of h. */
  RAYLEIGH(""),
  /** The h of the forced flow alone, where natural convection joins it. */
  FORCED_H("W/(m2 K)"),
  /** The h of natural convection alone. */
  NATURAL_H("W/(m2 K)"),
  /** Sc = ν/D_AB, at the reference temperature. */
  SCHMIDT(""),
  /** The mean Sh, on the same length as Nu. */
  SHERWOOD(""),
  /** Sh D_AB/L: the mass flux of a species over its difference in mass concentration. */
  MASS_TRANSFER_COEFFICIENT("m/s"),
  /** A heat sink's base above the inlet or the still fluid, per heat rate. */
  THERMAL_RESISTANCE("K/W"),
  /** The heat of a fin over what it would give if all of it were at its root's temperature. */
  FIN_EFFICIENCY(""),
  /** The same for the fins and the surface between them together. */
  SURFACE_EFFICIENCY(""),
  /** The bulk temperature at which a second stream leaves the tubes. */
  TUBE_OUTLET_TEMPERATURE("K"),
  /** The mean convection coefficient inside the tubes. */
  TUBE_H("W/(m2 K)"),
  /** Re inside a tube. */
  TUBE_REYNOLDS(""),
  /** The loss to friction in the tubes of all passes, without bends and headers. */
  TUBE_PRESSURE_DROP("Pa"),
  /** An exchanger's heat rate over the most that its two inlets allow. */
  EFFECTIVENESS(""),
  /** An exchanger's UA over the smaller ṁ cp. */
  NTU("");

  private final String unit;

  Result(String unit) {
    this.unit = unit;
  }

  /** Returns the name as results print it, such as {@code heat_rate}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the SI unit, such as {@code W/(m2 K)}; empty for a pure number. */
  public String unit() {
    return unit;
  }
}
