package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.isNot;
import static org.convect.cases.internal.keys.Condition.on;
import static org.convect.cases.internal.keys.GeometryKind.ANNULUS;
import static org.convect.cases.internal.keys.GeometryKind.COIL;
import static org.convect.cases.internal.keys.GeometryKind.CYLINDER;
import static org.convect.cases.internal.keys.GeometryKind.DUCT;
import static org.convect.cases.internal.keys.GeometryKind.HEAT_SINK;
import static org.convect.cases.internal.keys.GeometryKind.PACKED_BED;
import static org.convect.cases.internal.keys.GeometryKind.PIPE;
import static org.convect.cases.internal.keys.GeometryKind.PLATE;
import static org.convect.cases.internal.keys.GeometryKind.SPHERE;
import static org.convect.cases.internal.keys.GeometryKind.TUBE_BANK;

/** The conditions that several groups of keys share. */
final class Conditions {
  static final Condition BODY = on(PLATE, CYLINDER, SPHERE);
  static final Condition STRAIGHT_CONDUIT = on(PIPE, DUCT, ANNULUS);
  static final Condition CONDUIT = STRAIGHT_CONDUIT.or(on(COIL));
  static final Condition CHANNEL = CONDUIT.or(on(TUBE_BANK, PACKED_BED, HEAT_SINK));
  static final Condition EXCHANGER = on(TUBE_BANK, ANNULUS);

  /** The flow is forced, and the fluid not still. */
  static final Condition MOVING = isNot("velocity", "0");

  static final Condition SINK_IN_A_FLOW = on(HEAT_SINK).and(MOVING);

  private Conditions() {}
}
