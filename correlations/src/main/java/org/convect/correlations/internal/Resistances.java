package org.convect.correlations.internal;

import java.util.Optional;
import org.convect.correlations.Groups;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.bank.GaddisGnielinski;
import org.convect.correlations.internal.bed.Ergun;
import org.convect.correlations.internal.body.CylinderDrag;
import org.convect.correlations.internal.body.Morrison;
import org.convect.correlations.internal.coil.Coils;
import org.convect.correlations.internal.conduit.Conduits;
import org.convect.correlations.internal.fin.EsduHighFin;
import org.convect.correlations.internal.fin.WangChiChang;
import org.convect.correlations.internal.formula.SingleFormula;
import org.convect.correlations.internal.insert.Carnavos;
import org.convect.correlations.internal.insert.Garcia;
import org.convect.correlations.internal.insert.TapeFriction;
import org.convect.correlations.internal.insert.Webb;
import org.convect.correlations.internal.plate.PlateFriction;
import org.jspecify.annotations.Nullable;

/** Which formula gives the drag or friction of each surface. Thread-safe. */
public final class Resistances {
  private static final String ONLY = "It is the formula for this surface.";

  // Filled on first use. A resistance has only final fields, so a race at worst builds one twice.
  private static final @Nullable Resistance[] BY_SURFACE =
      new Resistance[2 * Surface.values().length];

  private Resistances() {}

  /**
   * Returns the drag or friction of a surface, if there is a formula for it and a flow.
   *
   * @param liquid whether a conduit's friction allows for the viscosity at the wall
   */
  @SuppressWarnings("EnumOrdinal") // An array is the fastest map, and this one is never stored.
  public static Optional<Resistance> of(Groups groups, boolean liquid) {
    int slot = 2 * groups.surface().ordinal() + (liquid ? 1 : 0);
    Resistance resistance = BY_SURFACE[slot];
    if (resistance == null) {
      resistance = create(groups.surface(), liquid);
      BY_SURFACE[slot] = resistance;
    }
    return groups.reynolds() == 0 ? Optional.empty() : Optional.ofNullable(resistance);
  }

  private static @Nullable Resistance create(Surface surface, boolean liquid) {
    Family family = liquid ? Family.LIQUID : Family.UNSTATED;
    return switch (surface) {
      case PLATE -> SingleFormula.part(new PlateFriction(), ONLY);
      case ROUND_CYLINDER -> SingleFormula.part(new CylinderDrag(), ONLY);
      case SPHERE -> SingleFormula.part(new Morrison(), ONLY);
      case ALIGNED_BANK, STAGGERED_BANK -> SingleFormula.part(new GaddisGnielinski(), ONLY);
      case ALIGNED_FINNED_BANK, STAGGERED_FINNED_BANK ->
          SingleFormula.alone(new EsduHighFin.Loss(), family, ONLY);
      case ALIGNED_PLATE_FIN_BANK, STAGGERED_PLATE_FIN_BANK ->
          SingleFormula.alone(new WangChiChang.Loss(), family, ONLY);
      case SPHERE_BED, CYLINDER_BED, CUBE_BED -> SingleFormula.part(new Ergun(), ONLY);
      case PIPE,
          RECTANGLE,
          PLATES,
          PLATES_ONE_HEATED,
          TRIANGLE,
          CUSTOM_DUCT,
          ANNULUS_INNER,
          ANNULUS_OUTER ->
          Conduits.friction(surface, liquid);
      case COIL -> Coils.friction(liquid);
      case TWISTED_TAPE -> SingleFormula.part(new TapeFriction(), ONLY);
      case WIRE_COIL -> SingleFormula.part(new Garcia.Friction(), ONLY);
      case HELICAL_RIBS -> SingleFormula.part(new Webb.Friction(), ONLY);
      case FINS -> SingleFormula.part(new Carnavos.Friction(), ONLY);
      default -> null;
    };
  }
}
