package org.convect.correlations;

import org.convect.base.internal.Words;

/**
 * The shapes that a correlation can apply to. Each fixes the length and the flow that its Reynolds
 * (or Rayleigh) and Nusselt numbers are built on. Later releases may add shapes.
 */
public enum Surface {
  /** One face of a flat plate; on its length and the free-stream velocity. */
  PLATE("plate"),
  /** A round cylinder in cross flow; on its diameter. */
  ROUND_CYLINDER("cylinder"),
  /** A square bar with a face upstream; like the other bars, on its width across the flow. */
  SQUARE_CYLINDER("cylinder"),
  /** A square bar with a corner upstream. */
  DIAMOND_CYLINDER("cylinder"),
  /** A hexagonal bar with a face upstream. */
  HEXAGON_FACE_CYLINDER("cylinder"),
  /** A hexagonal bar with a corner upstream. */
  HEXAGON_CORNER_CYLINDER("cylinder"),
  /** A thin strip across the flow, both faces. */
  STRIP("cylinder"),
  /** Any other section, such as an airfoil; on its chord. */
  CUSTOM_CYLINDER("cylinder"),
  /** A sphere; on its diameter. */
  SPHERE("sphere"),
  /** One round jet; on the nozzle diameter and exit velocity. */
  ROUND_JET("jet"),
  /** An array of round jets; on the nozzle diameter and exit velocity. */
  ROUND_JET_ARRAY("jet"),
  /** One slot jet; on twice the slot width. */
  SLOT_JET("jet"),
  /** An array of slot jets; on twice the slot width. */
  SLOT_JET_ARRAY("jet"),
  /** Tubes in line; on the tube diameter and the greatest mass flux. */
  ALIGNED_BANK("tube-bank"),
  /** Staggered tubes; on the tube diameter and the greatest mass flux. */
  STAGGERED_BANK("tube-bank"),
  /**
   * Tubes in line with annular fins; like the other finned banks, on the fins' root diameter and
   * the greatest mass flux.
   */
  ALIGNED_FINNED_BANK("tube-bank"),
  /** Staggered tubes with annular fins. */
  STAGGERED_FINNED_BANK("tube-bank"),
  /** Tubes in line through continuous plate fins. */
  ALIGNED_PLATE_FIN_BANK("tube-bank"),
  /** Staggered tubes through continuous plate fins. */
  STAGGERED_PLATE_FIN_BANK("tube-bank"),
  /** A bed of spheres; like the other beds, on the particle diameter and superficial mass flux. */
  SPHERE_BED("packed-bed"),
  /** A bed of short cylinders. */
  CYLINDER_BED("packed-bed"),
  /** A bed of cubes. */
  CUBE_BED("packed-bed"),
  /** A round pipe; on its diameter. */
  PIPE("pipe"),
  /** A pipe with a twisted tape; on the empty pipe's diameter and mass flux. */
  TWISTED_TAPE("pipe"),
  /** A pipe with a wire coil; on the empty pipe's diameter and mass flux. */
  WIRE_COIL("pipe"),
  /** A pipe with helical ribs; on the root diameter and the empty pipe's mass flux. */
  HELICAL_RIBS("pipe"),
  /** A pipe with straight inner fins; on the true hydraulic diameter and mass flux. */
  FINS("pipe"),
  /** A rectangular duct; like the other ducts and the annuli, on the hydraulic diameter. */
  RECTANGLE("duct"),
  /** Parallel plates, both heated. */
  PLATES("duct"),
  /** Parallel plates, one heated and one insulated. */
  PLATES_ONE_HEATED("duct"),
  /** An equilateral triangular duct. */
  TRIANGLE("duct"),
  /** Any other section; turbulent flow only. */
  CUSTOM_DUCT("duct"),
  /** The inner wall of an annulus. */
  ANNULUS_INNER("annulus"),
  /** The outer wall of an annulus. */
  ANNULUS_OUTER("annulus"),
  /** A helical coil; on the tube diameter. */
  COIL("coil"),
  /** A consumer's own body in a stream; on its length scale and the free-stream velocity. */
  CUSTOM_BODY("body"),
  /** A consumer's own channel; on its hydraulic diameter and the mass flux in its flow area. */
  CUSTOM_CHANNEL("channel"),
  /** Natural convection on one face of a vertical plate; on its height. */
  UPRIGHT_PLATE("plate", true),
  /** Natural convection above a warm level plate, or below a cold one; on area over perimeter. */
  UNSTABLE_PLATE("plate", true),
  /** Natural convection below a warm level plate, or above a cold one; on area over perimeter. */
  STABLE_PLATE("plate", true),
  /** Natural convection around a horizontal round cylinder; on its diameter. */
  HORIZONTAL_CYLINDER("cylinder", true),
  /** Natural convection along a vertical round cylinder; on its length. */
  VERTICAL_CYLINDER("cylinder", true),
  /** Natural convection around a sphere; on its diameter. */
  NATURAL_SPHERE("sphere", true),
  /** Natural convection on the open, vertical fins of a heat sink; on the gap between two fins. */
  OPEN_HEAT_SINK("heat-sink", true);

  private final String geometry;
  private final boolean natural;

  Surface(String geometry) {
    this(geometry, false);
  }

  Surface(String geometry, boolean natural) {
    this.geometry = geometry;
    this.natural = natural;
  }

  /** Returns the name as it is printed, such as {@code round-cylinder}. */
  public String id() {
    return Words.id(this);
  }

  /** Returns the family that this shape belongs to, such as {@code tube-bank}. */
  public String geometry() {
    return geometry;
  }

  /** Returns whether buoyancy drives the flow, so that its formulas take Ra in place of Re. */
  public boolean isNatural() {
    return natural;
  }
}
