package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.on;
import static org.convect.cases.internal.keys.Conditions.MOVING;
import static org.convect.cases.internal.keys.GeometryKind.PLATE;
import static org.convect.cases.internal.keys.KeyDeclaration.length;
import static org.convect.cases.internal.keys.KeyDeclaration.number;
import static org.convect.cases.internal.keys.Release.V0_1;

import org.convect.cases.internal.units.Dimension;

/** The boundary layer on a plate. */
public final class PlateKeys {
  static final KeyGroup GROUP = new KeyGroup();

  public static final Key UNHEATED_LENGTH =
      GROUP.add(
          V0_1,
          length("unheated_length", "from the leading edge to where heating starts")
              .orZero()
              .orElse("0")
              .only(on(PLATE))
              .mistakenFor("unheated_starting_length"));
  public static final Key TRANSITION_REYNOLDS =
      GROUP.add(
          V0_1,
          number(
                  "transition_reynolds",
                  Dimension.NUMBER,
                  "where the layer turns turbulent; 0 if it is tripped")
              .orZero()
              .orElse("5e5")
              .only(on(PLATE).and(MOVING))
              .tolerated()
              .mistakenFor("critical_reynolds"));
  public static final Key MEASURED_DRAG =
      GROUP.add(
          V0_1,
          number("measured_drag", Dimension.FORCE, "on one face; h then follows by analogy")
              .only(on(PLATE).and(MOVING))
              .tolerated());

  private PlateKeys() {}
}
