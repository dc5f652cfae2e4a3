package org.convect.correlations.internal;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Regime;
import org.convect.correlations.internal.conduit.Transition;
import org.convect.correlations.internal.fin.BarCohenRohsenow;
import org.convect.correlations.internal.insert.TapeShape;

/** Where each surface's flow turns from laminar to turbulent. */
final class Regimes {
  private Regimes() {}

  static Regime of(Groups groups) {
    double re = groups.reynolds();
    return switch (groups.surface()) {
      case PLATE -> {
        double transition = groups.get(Ratio.TRANSITION_REYNOLDS);
        yield re <= transition ? Regime.LAMINAR : transition == 0 ? Regime.TURBULENT : Regime.MIXED;
      }
      case ROUND_CYLINDER,
          SQUARE_CYLINDER,
          DIAMOND_CYLINDER,
          HEXAGON_FACE_CYLINDER,
          HEXAGON_CORNER_CYLINDER,
          STRIP,
          CUSTOM_CYLINDER,
          CUSTOM_BODY,
          SPHERE ->
          re <= CylinderFront.CRITICAL_REYNOLDS ? Regime.LAMINAR : Regime.TURBULENT;
      case ROUND_JET, ROUND_JET_ARRAY, SLOT_JET, SLOT_JET_ARRAY -> between(re, 1e3, 3e3);
      // In Žukauskas's third band, laminar layers on the tubes lie in a turbulent stream.
      case ALIGNED_BANK,
          STAGGERED_BANK,
          ALIGNED_FINNED_BANK,
          STAGGERED_FINNED_BANK,
          ALIGNED_PLATE_FIN_BANK,
          STAGGERED_PLATE_FIN_BANK ->
          re <= 1e3 ? Regime.LAMINAR : re <= 2e5 ? Regime.MIXED : Regime.TURBULENT;
      // Where one of Ergun's two terms is about a tenth of the other.
      case SPHERE_BED, CYLINDER_BED, CUBE_BED ->
          between(re / (1 - groups.get(Ratio.POROSITY)), 10, 1e3);
      case UPRIGHT_PLATE, STABLE_PLATE, HORIZONTAL_CYLINDER, VERTICAL_CYLINDER, NATURAL_SPHERE ->
          groups.rayleigh() <= 1e9 ? Regime.LAMINAR : Regime.TURBULENT;
      case OPEN_HEAT_SINK ->
          BarCohenRohsenow.plateRayleigh(groups) <= 1e9 ? Regime.LAMINAR : Regime.TURBULENT;
      case UNSTABLE_PLATE -> groups.rayleigh() <= 1e7 ? Regime.LAMINAR : Regime.TURBULENT;
      case TWISTED_TAPE -> TapeShape.of(groups).regime(re);
      case COIL -> between(re, Transition.laminarEnd(groups), Transition.turbulentStart(groups));
      case PIPE,
          WIRE_COIL,
          HELICAL_RIBS,
          FINS,
          RECTANGLE,
          PLATES,
          PLATES_ONE_HEATED,
          TRIANGLE,
          CUSTOM_DUCT,
          CUSTOM_CHANNEL,
          ANNULUS_INNER,
          ANNULUS_OUTER ->
          between(re, Transition.LAMINAR_END, Transition.FULLY_TURBULENT);
    };
  }

  private static Regime between(double reynolds, double laminar, double turbulent) {
    if (reynolds <= laminar) {
      return Regime.LAMINAR;
    }
    return reynolds < turbulent ? Regime.TRANSITIONAL : Regime.TURBULENT;
  }
}
