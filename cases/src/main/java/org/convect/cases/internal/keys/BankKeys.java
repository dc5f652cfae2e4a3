package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.on;
import static org.convect.cases.internal.keys.GeometryKind.PACKED_BED;
import static org.convect.cases.internal.keys.GeometryKind.TUBE_BANK;
import static org.convect.cases.internal.keys.KeyDeclaration.count;
import static org.convect.cases.internal.keys.KeyDeclaration.length;
import static org.convect.cases.internal.keys.KeyDeclaration.number;
import static org.convect.cases.internal.keys.Release.V0_1;

import org.convect.cases.internal.units.Dimension;

/** Tube banks and packed beds. */
public final class BankKeys {
  static final KeyGroup GROUP = new KeyGroup();

  public static final Key TRANSVERSE_PITCH =
      GROUP.add(
          V0_1,
          length("transverse_pitch", "from centre to centre within a row").only(on(TUBE_BANK)));
  public static final Key LONGITUDINAL_PITCH =
      GROUP.add(
          V0_1, length("longitudinal_pitch", "from row to row along the flow").only(on(TUBE_BANK)));
  public static final Key ROWS =
      GROUP.add(V0_1, count("rows", "of tubes, along the flow").only(on(TUBE_BANK)));
  public static final Key TUBES_PER_ROW =
      GROUP.add(V0_1, count("tubes_per_row", "across the flow").only(on(TUBE_BANK)));
  public static final Key CHART_FRICTION =
      GROUP.add(
          V0_1,
          number(
                  "chart_friction",
                  Dimension.NUMBER,
                  "f as read from Zukauskas's chart, for the pressure drop")
              .only(on(TUBE_BANK)));
  public static final Key CHART_CORRECTION =
      GROUP.add(
          V0_1,
          number("chart_correction", Dimension.NUMBER, "the correction factor from the same chart")
              .only(on(TUBE_BANK)));
  public static final Key POROSITY =
      GROUP.add(
          V0_1,
          number("porosity", Dimension.FRACTION, "the void fraction")
              .below(1)
              .only(on(PACKED_BED))
              .mistakenFor("void_fraction voidage"));

  private BankKeys() {}
}
