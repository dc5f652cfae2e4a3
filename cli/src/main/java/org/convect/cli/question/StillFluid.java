package org.convect.cli.question;

import java.util.List;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.FlowKeys;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.WallKeys;

/**
 * A velocity of 0 switches natural convection on. Unless the case counts gravity at every velocity,
 * h therefore steps at 0, which a search must avoid and a sweep must point out.
 */
public final class StillFluid {
  /** In m/s: the lowest velocity that a search tries where 0 is left out. */
  static final double SLOWEST = 1e-9;

  private StillFluid() {}

  /** Returns whether h steps where this key is 0. */
  public static boolean stepsAtZero(Key key, Case input) {
    if (input.typed(CaseKeys.GEOMETRY).equals(GeometryKind.HEAT_SINK.id())) {
      return key.equals(FlowKeys.VELOCITY);
    }
    boolean body =
        List.of(GeometryKind.PLATE.id(), GeometryKind.CYLINDER.id())
            .contains(input.typed(CaseKeys.GEOMETRY));
    boolean counted =
        input
            .quantity(FlowKeys.GRAVITY)
            .map(gravity -> gravity.value() > 0)
            .orElse(input.has(FlowKeys.ORIENTATION) || input.has(FlowKeys.FLOW_DIRECTION));
    return !counted
        && (key.equals(WallKeys.AMBIENT_VELOCITY) || (key.equals(FlowKeys.VELOCITY) && body));
  }

  /** Returns the notice for a sweep of such a key from 0. */
  public static String notice(Key key, Case input) {
    if (input.typed(CaseKeys.GEOMETRY).equals(GeometryKind.HEAT_SINK.id())) {
      return "at velocity = 0 the heat sink is open and cooled by natural convection, and at any other velocity it is ducted, so h steps there";
    }
    boolean plate = input.typed(CaseKeys.GEOMETRY).equals(GeometryKind.PLATE.id());
    return "natural convection is counted only at "
        + key.id()
        + " = 0, so h steps there; to count it at every point, give "
        + (plate
            ? "orientation (and flow_direction, unless the plate is level)"
            : "flow_direction");
  }
}
