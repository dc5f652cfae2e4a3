package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.is;
import static org.convect.cases.internal.keys.Condition.on;
import static org.convect.cases.internal.keys.Condition.with;
import static org.convect.cases.internal.keys.Conditions.CHANNEL;
import static org.convect.cases.internal.keys.Conditions.MOVING;
import static org.convect.cases.internal.keys.Conditions.STRAIGHT_CONDUIT;
import static org.convect.cases.internal.keys.GeometryKind.COIL;
import static org.convect.cases.internal.keys.GeometryKind.CYLINDER;
import static org.convect.cases.internal.keys.GeometryKind.DUCT;
import static org.convect.cases.internal.keys.GeometryKind.HEAT_SINK;
import static org.convect.cases.internal.keys.GeometryKind.JET;
import static org.convect.cases.internal.keys.GeometryKind.PACKED_BED;
import static org.convect.cases.internal.keys.GeometryKind.PIPE;
import static org.convect.cases.internal.keys.GeometryKind.PLATE;
import static org.convect.cases.internal.keys.GeometryKind.SPHERE;
import static org.convect.cases.internal.keys.GeometryKind.TUBE_BANK;
import static org.convect.cases.internal.keys.KeyDeclaration.length;
import static org.convect.cases.internal.keys.KeyDeclaration.number;
import static org.convect.cases.internal.keys.KeyDeclaration.text;
import static org.convect.cases.internal.keys.KeyDeclaration.word;
import static org.convect.cases.internal.keys.Release.V0_1;
import static org.convect.cases.internal.keys.Release.V0_2;

import org.convect.cases.internal.units.Dimension;

/** The shape and the sizes that several geometries share. */
public final class SizeKeys {
  static final KeyGroup GROUP = new KeyGroup();

  public static final Key SHAPE =
      GROUP.add(
          V0_1,
          word("shape", "of the section or the particles; the first is the default")
              .among(CYLINDER, "circle square diamond hexagon-face hexagon-corner strip custom")
              .among(PACKED_BED, "sphere cylinder cube")
              .among(DUCT, "rectangle plates triangle custom")
              .orElseFirst());
  public static final Key LENGTH =
      GROUP.add(
          V0_1,
          length(
                  "length",
                  "along the flow, or of a cylinder or a bank's tubes, where the default is 1 m")
              .only(CHANNEL.or(on(PLATE, CYLINDER))));
  public static final Key WIDTH =
      GROUP.add(
          V0_1,
          length("width", "across the flow; for a plate or a slot jet the default is 1 m")
              .only(
                  on(PLATE, HEAT_SINK)
                      .or(on(JET).and(with("slot_width")))
                      .or(on(DUCT).and(is("shape", "rectangle", "plates", "triangle")))));
  public static final Key HEIGHT =
      GROUP.add(
          V0_1,
          length("height", "a duct's other side, or the gap between plates")
              .only(on(DUCT).and(is("shape", "rectangle", "plates"))));
  public static final Key DIAMETER =
      GROUP.add(
          V0_1,
          length("diameter", "of the body, nozzle or particle; inside a pipe or a coil's tube")
              .only(on(CYLINDER, SPHERE, JET, TUBE_BANK, PACKED_BED, PIPE, COIL)));
  public static final Key PIPE_SIZE =
      GROUP.add(
          V0_2,
          text("pipe_size", "a steel pipe in place of diameter, such as 3 in sch 40 or DN80 sch 40")
              .only(on(PIPE, COIL)));
  public static final Key PERIMETER =
      GROUP.add(
          V0_1,
          length("perimeter", "wetted, of a custom section")
              .only(on(CYLINDER, DUCT).and(is("shape", "custom"))));
  public static final Key FLOW_AREA =
      GROUP.add(
          V0_1,
          number(
                  "flow_area",
                  Dimension.AREA,
                  "the section of a custom duct, or of a bed's empty vessel")
              .only(on(PACKED_BED).or(on(DUCT).and(is("shape", "custom")))));
  public static final Key ROUGHNESS =
      GROUP.add(
          V0_1,
          length("roughness", "the equivalent sand roughness")
              .orZero()
              .orElse("0")
              .only(STRAIGHT_CONDUIT.or(on(PLATE, HEAT_SINK).and(MOVING)))
              .tolerated()
              .mistakenFor("surface_roughness wall_roughness"));

  private SizeKeys() {}
}
