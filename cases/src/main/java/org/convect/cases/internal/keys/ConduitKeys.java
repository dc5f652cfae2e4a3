package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.is;
import static org.convect.cases.internal.keys.Condition.on;
import static org.convect.cases.internal.keys.Condition.without;
import static org.convect.cases.internal.keys.GeometryKind.ANNULUS;
import static org.convect.cases.internal.keys.GeometryKind.COIL;
import static org.convect.cases.internal.keys.GeometryKind.DUCT;
import static org.convect.cases.internal.keys.GeometryKind.PIPE;
import static org.convect.cases.internal.keys.KeyDeclaration.count;
import static org.convect.cases.internal.keys.KeyDeclaration.length;
import static org.convect.cases.internal.keys.KeyDeclaration.number;
import static org.convect.cases.internal.keys.KeyDeclaration.word;
import static org.convect.cases.internal.keys.Release.V0_1;

import org.convect.cases.internal.units.Dimension;

/** The annulus, the coil, and the inserts of a pipe. */
public final class ConduitKeys {
  static final KeyGroup GROUP = new KeyGroup();

  public static final Key INNER_DIAMETER =
      GROUP.add(V0_1, length("inner_diameter", "the outside of the inner tube").only(on(ANNULUS)));
  public static final Key OUTER_DIAMETER =
      GROUP.add(V0_1, length("outer_diameter", "the inside of the outer tube").only(on(ANNULUS)));
  public static final Key HEATED =
      GROUP.add(
          V0_1,
          word("heated", "which of the two walls; the first is the default")
              .among(DUCT, "both one")
              .among(ANNULUS, "inner outer")
              .orElseFirst()
              .only(on(DUCT).and(is("shape", "plates")).or(on(ANNULUS).and(without("tube_fluid"))))
              .tolerated(on(ANNULUS)));
  public static final Key COIL_DIAMETER =
      GROUP.add(
          V0_1,
          length("coil_diameter", "of the helix that the tube's axis follows").only(on(COIL)));
  public static final Key INSERT =
      GROUP.add(
          V0_1,
          word("insert", "twisted-tape wire-coil helical-ribs fins", "a device inside the pipe")
              .only(on(PIPE)));
  public static final Key INSERT_PITCH =
      GROUP.add(
          V0_1,
          length("insert_pitch", "a tape's half turn, or a wire's pitch")
              .only(on(PIPE).and(is("insert", "twisted-tape", "wire-coil"))));
  public static final Key INSERT_THICKNESS =
      GROUP.add(
          V0_1,
          length("insert_thickness", "of a tape, wire or fin")
              .orZero()
              .only(on(PIPE).and(is("insert", "twisted-tape", "wire-coil", "fins"))));
  public static final Key INSERT_HEIGHT =
      GROUP.add(
          V0_1,
          length("insert_height", "of a rib or fin")
              .only(on(PIPE).and(is("insert", "helical-ribs", "fins"))));
  public static final Key INSERT_COUNT =
      GROUP.add(
          V0_1,
          count("insert_count", "of rib starts or fins")
              .only(on(PIPE).and(is("insert", "helical-ribs", "fins"))));
  public static final Key INSERT_ANGLE =
      GROUP.add(
          V0_1,
          number("insert_angle", Dimension.ANGLE, "of the ribs to the axis")
              .below(90)
              .only(on(PIPE).and(is("insert", "helical-ribs"))));

  private ConduitKeys() {}
}
