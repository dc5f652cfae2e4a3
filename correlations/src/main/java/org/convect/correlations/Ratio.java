package org.convect.correlations;

import java.util.Locale;

/**
 * The dimensionless numbers that describe a {@link Surface}, or a supercritical fluid at it. Later
 * releases may add more.
 */
public enum Ratio {
  /** Plate: the Reynolds number at which the layer turns turbulent; 0 if tripped. */
  TRANSITION_REYNOLDS("Re_c"),
  /** Plate: unheated starting length over length, ξ/L. */
  UNHEATED_FRACTION("ξ/L"),
  /** Sand roughness over the length scale: ks/L on a plate, e/Dh in a conduit. */
  RELATIVE_ROUGHNESS("e/D"),
  /** Plate: a measured mean Cf, for the analogies. */
  FRICTION_COEFFICIENT("Cf_m"),
  /** Jet: standoff over nozzle diameter or slot width, H/D or H/W. */
  STANDOFF_RATIO("H/D"),
  /** Jet: nozzle area over target area, Ar. For one slot, x/W = 1/(2 Ar). */
  AREA_RATIO("Ar"),
  /** Tube bank: a = S_T/D. */
  TRANSVERSE_PITCH_RATIO("a"),
  /** Tube bank: b = S_L/D. */
  LONGITUDINAL_PITCH_RATIO("b"),
  /** Tube bank: the number of rows along the flow. */
  ROWS("n"),
  /** Packed bed: the void fraction ε. */
  POROSITY("ε"),
  /**
   * Conduit or bed: length over the length scale, L/Dh. Vertical cylinder: L/D. Open heat sink: L
   * over the gap.
   */
  LENGTH_RATIO("L/D"),
  /** Rectangular duct: short side over long side. */
  ASPECT_RATIO("w_1/w_2"),
  /** Annulus: Di/Do. */
  DIAMETER_RATIO("D_i/D_o"),
  /** Annulus with a flux on both walls: the viscosity over that at the other wall. */
  OTHER_WALL_VISCOSITY_RATIO("μ/μ_o"),
  /** Coil: tube diameter over coil diameter. */
  CURVATURE_RATIO("r"),
  /** Insert: a tape's half turn, or a wire's pitch, over the pipe's diameter. */
  INSERT_PITCH_RATIO("p/D"),
  /** Insert: the thickness of a tape, wire or fin over the pipe's diameter. */
  INSERT_THICKNESS_RATIO("t/D"),
  /** Insert: the height of a rib or fin over the pipe's diameter. */
  INSERT_HEIGHT_RATIO("h/D"),
  /** Insert: the number of rib starts or fins. */
  INSERT_COUNT("N"),
  /** Insert: the helix angle of ribs, in degrees. */
  INSERT_ANGLE("α"),
  /** Fins: their height over a bank's root diameter, or over a heat sink's gap. */
  FIN_HEIGHT_RATIO("H_f/D"),
  /** Fins: their thickness over the same length. */
  FIN_THICKNESS_RATIO("t_f/D"),
  /** Finned bank: the distance from one fin's centre to the next one's, over the root diameter. */
  FIN_PITCH_RATIO("p_f/D"),
  /** Heat sink: the number of fins. */
  FIN_COUNT("N_f"),
  /**
   * Finned bank: the root diameter over 1 mm. It serves only to check ranges that are printed as
   * sizes.
   */
  ROOT_MILLIMETRES("D_mm"),
  /** Supercritical: the density at the wall over the bulk's. */
  DENSITY_RATIO("ρ_s/ρ"),
  /** Supercritical: the mean specific heat between bulk and wall over the bulk's. */
  SPECIFIC_HEAT_RATIO("c_m/c_p"),
  /** Supercritical: the bulk temperature over that at which cp peaks; 0 if it has no peak. */
  PSEUDOCRITICAL_RATIO("T/T_pc");

  private final String symbol;

  Ratio(String symbol) {
    this.symbol = symbol;
  }

  /** Returns what stands for it in formulas and ranges, such as {@code L/D}. */
  public String symbol() {
    return symbol;
  }

  String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
