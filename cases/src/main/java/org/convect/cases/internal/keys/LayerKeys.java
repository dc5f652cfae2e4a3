package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.on;
import static org.convect.cases.internal.keys.Condition.with;
import static org.convect.cases.internal.keys.Conditions.BODY;
import static org.convect.cases.internal.keys.Conditions.CONDUIT;
import static org.convect.cases.internal.keys.Conditions.EXCHANGER;
import static org.convect.cases.internal.keys.GeometryKind.ANNULUS;
import static org.convect.cases.internal.keys.GeometryKind.TUBE_BANK;
import static org.convect.cases.internal.keys.KeyDeclaration.length;
import static org.convect.cases.internal.keys.KeyDeclaration.number;
import static org.convect.cases.internal.keys.KeyDeclaration.text;
import static org.convect.cases.internal.keys.Release.V0_1;
import static org.convect.cases.internal.keys.Release.V0_2;

import org.convect.cases.internal.units.Dimension;

/** The layers and deposits behind the wetted face. */
public final class LayerKeys {
  static final KeyGroup GROUP = new KeyGroup();

  private static final Condition CONDUIT_WITH_OUTSIDE =
      CONDUIT.and(
          with("outer_surface_temperature", "outer_coefficient", "ambient_fluid", "burial_depth"));
  private static final Condition LAGGED_BODY = BODY.and(with("inner_temperature"));
  private static final Condition TUBE_WALL =
      CONDUIT_WITH_OUTSIDE.or(EXCHANGER.and(with("tube_fluid")));
  private static final Condition LAGGED = CONDUIT_WITH_OUTSIDE.or(LAGGED_BODY);
  private static final Condition INSULATED =
      CONDUIT.and(with("insulation_thickness")).or(LAGGED_BODY);

  // Here the library refuses a layer, and accepts a deposit of 0.
  private static final Condition BANK_WITH_FILM = on(TUBE_BANK).and(with("outer_coefficient"));
  private static final Condition BODY_WITH_FILM = BODY.and(with("outer_coefficient"));
  private static final Condition NOT_LAGGED =
      BODY_WITH_FILM.or(on(ANNULUS).and(with("tube_fluid")));

  public static final Key WALL_THICKNESS =
      GROUP.add(
          V0_1,
          length("wall_thickness", "of the tube's own wall")
              .orZero()
              .only(TUBE_WALL)
              .tolerated(BANK_WITH_FILM));
  public static final Key WALL_MATERIAL =
      GROUP.add(
          V0_2,
          text(
                  "wall_material",
                  "of that wall, such as carbon-steel; `convect materials` lists them")
              .only(TUBE_WALL)
              .tolerated(BANK_WITH_FILM)
              .mistakenFor("pipe_material tube_material"));
  public static final Key WALL_CONDUCTIVITY =
      GROUP.add(
          V0_1,
          number("wall_conductivity", Dimension.CONDUCTIVITY, "of the tube's own wall")
              .only(TUBE_WALL)
              .tolerated(BANK_WITH_FILM));
  public static final Key INSULATION_THICKNESS =
      GROUP.add(
          V0_1,
          length("insulation_thickness", "of a layer outside the wall")
              .orZero()
              .only(LAGGED)
              .tolerated(NOT_LAGGED));
  public static final Key INSULATION_MATERIAL =
      GROUP.add(
          V0_2,
          text("insulation_material", "of that layer, such as mineral-wool")
              .only(INSULATED)
              .tolerated(LAGGED.or(NOT_LAGGED)));
  public static final Key INSULATION_CONDUCTIVITY =
      GROUP.add(
          V0_1,
          number("insulation_conductivity", Dimension.CONDUCTIVITY, "of that layer")
              .only(INSULATED)
              .tolerated(LAGGED.or(NOT_LAGGED)));
  public static final Key FOULING =
      GROUP.add(
          V0_2,
          number(
                  "fouling",
                  Dimension.FOULING,
                  "the deposit on the innermost surface; with tube_fluid, on the outside of the tubes")
              .orZero()
              .only(TUBE_WALL.or(LAGGED_BODY))
              .tolerated(BANK_WITH_FILM.or(BODY_WITH_FILM))
              .mistakenFor("fouling_factor fouling_resistance"));
  public static final Key OUTER_FOULING =
      GROUP.add(
          V0_2,
          number("outer_fouling", Dimension.FOULING, "the deposit on the outermost surface")
              .orZero()
              .only(LAGGED)
              .tolerated(NOT_LAGGED));

  private LayerKeys() {}
}
