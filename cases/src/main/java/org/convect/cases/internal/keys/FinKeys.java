package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.is;
import static org.convect.cases.internal.keys.Condition.on;
import static org.convect.cases.internal.keys.Condition.with;
import static org.convect.cases.internal.keys.Condition.without;
import static org.convect.cases.internal.keys.GeometryKind.HEAT_SINK;
import static org.convect.cases.internal.keys.GeometryKind.PIPE;
import static org.convect.cases.internal.keys.GeometryKind.TUBE_BANK;
import static org.convect.cases.internal.keys.KeyDeclaration.count;
import static org.convect.cases.internal.keys.KeyDeclaration.length;
import static org.convect.cases.internal.keys.KeyDeclaration.number;
import static org.convect.cases.internal.keys.KeyDeclaration.text;
import static org.convect.cases.internal.keys.KeyDeclaration.word;
import static org.convect.cases.internal.keys.Release.V0_2;

import org.convect.cases.internal.units.Dimension;

/** The fins of a heat sink, a tube bank or a pipe. */
public final class FinKeys {
  static final KeyGroup GROUP = new KeyGroup();

  private static final Condition FINNED_BANK = on(TUBE_BANK).and(with("fin_thickness"));
  private static final Condition FINNED =
      on(HEAT_SINK).or(FINNED_BANK).or(on(PIPE).and(is("insert", "fins")));

  public static final Key FIN_SHAPE =
      GROUP.add(
          V0_2,
          word(
                  "fin_shape",
                  "annular plate",
                  "rings on each tube, or plates that all tubes pass through")
              .orElse("annular")
              .only(FINNED_BANK));
  public static final Key FIN_COUNT =
      GROUP.add(
          V0_2,
          count("fin_count", "across the width, with one at each edge")
              .from(2, 1e6)
              .only(on(HEAT_SINK))
              .mistakenFor("fins number_of_fins"));
  public static final Key FIN_HEIGHT =
      GROUP.add(
          V0_2,
          length("fin_height", "above the base or the tube")
              .only(on(HEAT_SINK).or(FINNED_BANK.and(is("fin_shape", "annular"))))
              .tolerated(on(TUBE_BANK).and(without("fin_thickness"))));
  public static final Key FIN_THICKNESS =
      GROUP.add(V0_2, length("fin_thickness", "of one fin").only(on(HEAT_SINK, TUBE_BANK)));
  public static final Key FIN_PITCH =
      GROUP.add(
          V0_2,
          length(
                  "fin_pitch",
                  "from the centre of one fin to the next; 12 fins per inch are 1/12 in")
              .only(FINNED_BANK)
              .tolerated()
              .mistakenFor("fin_spacing"));
  public static final Key FIN_MATERIAL =
      GROUP.add(
          V0_2,
          text("fin_material", "of the fins and a heat sink's base, such as aluminium")
              .only(FINNED)
              .tolerated(on(TUBE_BANK)));
  public static final Key FIN_CONDUCTIVITY =
      GROUP.add(
          V0_2,
          number("fin_conductivity", Dimension.CONDUCTIVITY, "of the fins and a heat sink's base")
              .only(FINNED)
              .tolerated(on(TUBE_BANK)));
  public static final Key BASE_THICKNESS =
      GROUP.add(
          V0_2,
          length("base_thickness", "from the back of the base to the fins' roots")
              .orZero()
              .orElse("0")
              .only(on(HEAT_SINK)));

  private FinKeys() {}
}
