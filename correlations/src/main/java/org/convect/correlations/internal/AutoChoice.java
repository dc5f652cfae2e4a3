package org.convect.correlations.internal;

import java.util.List;
import org.convect.base.ConvectException;
import org.convect.correlations.Correlation;
import org.convect.correlations.Description;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.coil.Coils;
import org.convect.correlations.internal.conduit.Conduits;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.SingleFormula;
import org.convect.correlations.internal.plate.PlateChoice;

/** What auto stands for on each surface. */
record AutoChoice(Registry registry, Surface surface, Family family, PrandtlClass prandtl) {
  private static final String ONLY = "It is the formula for this surface.";

  Model heat() {
    boolean metal = prandtl == PrandtlClass.LIQUID_METAL;
    return switch (surface) {
      case PLATE -> new PlateChoice(this::formula, metal || prandtl == PrandtlClass.LOW, metal);
      case ROUND_CYLINDER ->
          only("churchill-bernstein", "One formula covers a round cylinder at every Re and Pr.");
      case SQUARE_CYLINDER,
          DIAMOND_CYLINDER,
          HEXAGON_FACE_CYLINDER,
          HEXAGON_CORNER_CYLINDER,
          STRIP ->
          only("hilpert", "It has constants for this section.");
      case CUSTOM_CYLINDER, CUSTOM_BODY, CUSTOM_CHANNEL -> consumers();
      case SPHERE -> only("whitaker", "It covers a sphere in both gases and liquids.");
      case ROUND_JET -> only("martin-round", ONLY);
      case ROUND_JET_ARRAY -> only("martin-round-array", ONLY);
      case SLOT_JET -> only("martin-slot", ONLY);
      case SLOT_JET_ARRAY -> only("martin-slot-array", ONLY);
      case ALIGNED_BANK, STAGGERED_BANK ->
          only("zukauskas-bank", "It covers a bank over the widest span of Re.");
      case STAGGERED_FINNED_BANK ->
          only("esdu-high-fin", "It is for annular fins on staggered tubes.");
      case ALIGNED_FINNED_BANK, ALIGNED_PLATE_FIN_BANK ->
          only("ganguli", "It is the one formula for finned tubes in line.");
      case STAGGERED_PLATE_FIN_BANK ->
          only("wang-chi-chang", "It is for plain plate fins on staggered tubes.");
      case OPEN_HEAT_SINK -> only("bar-cohen-rohsenow", ONLY);
      case SPHERE_BED, CYLINDER_BED, CUBE_BED ->
          prandtl == PrandtlClass.GAS_LIKE
              ? only("bed-colburn", "The inlet Pr is that of the gases it was measured in.")
              : only("wakao-kaguei", "The inlet Pr is not that of a common gas.");
      case PIPE,
          RECTANGLE,
          PLATES,
          PLATES_ONE_HEATED,
          TRIANGLE,
          CUSTOM_DUCT,
          ANNULUS_INNER,
          ANNULUS_OUTER ->
          Conduits.heat(this::formula, surface, family, metal);
      case COIL -> Coils.heat(this::formula, metal ? Family.UNSTATED : family);
      case TWISTED_TAPE -> only("manglik-bergles", ONLY);
      case WIRE_COIL -> only("garcia", ONLY);
      case HELICAL_RIBS -> only("webb", ONLY);
      case FINS -> only("carnavos", ONLY);
      case UPRIGHT_PLATE ->
          only("churchill-chu", "One formula covers an upright plate at every Ra and Pr.");
      case UNSTABLE_PLATE ->
          only(
              "raithby-hollands",
              "Buoyancy carries the fluid away from this face, so the layer on it is unstable.");
      case STABLE_PLATE ->
          only(
              "vdi-stable",
              "Buoyancy holds the fluid against this face, so the layer on it is stable.");
      case HORIZONTAL_CYLINDER ->
          only("raithby-churchill", "It covers a horizontal cylinder from a fine wire to a tank.");
      case VERTICAL_CYLINDER ->
          only("slender-cylinder", "It allows for the curvature of a vertical cylinder.");
      case NATURAL_SPHERE ->
          only("churchill-sphere", "One formula covers a sphere at every Ra and Pr.");
    };
  }

  /** Convect has no formula for a custom shape, but a consumer may have registered one. */
  private SingleFormula consumers() {
    List<String> ids =
        registry.all().stream()
            .map(Correlation::description)
            .filter(each -> each.surfaces().contains(surface))
            .map(Description::id)
            .toList();
    if (ids.isEmpty()) {
      throw ConvectException.invalidInput(
          "correlation",
          "must be power-law for a custom shape, which no published formula covers; give its C and m");
    }
    if (ids.size() > 1) {
      throw ConvectException.invalidInput(
          "correlation",
          "must be named for a custom shape that several are registered for; choose from "
              + String.join(", ", ids));
    }
    return only(ids.get(0), "It is the one correlation that is registered for this shape.");
  }

  private SingleFormula only(String id, String reason) {
    return SingleFormula.alone(formula(id), family, reason);
  }

  private Formula formula(String id) {
    return registry.forAuto(id, surface).suitedTo(family).inAuto(surface);
  }
}
