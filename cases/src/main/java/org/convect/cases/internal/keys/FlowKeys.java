package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.ALWAYS;
import static org.convect.cases.internal.keys.Condition.except;
import static org.convect.cases.internal.keys.Condition.is;
import static org.convect.cases.internal.keys.Condition.on;
import static org.convect.cases.internal.keys.Conditions.BODY;
import static org.convect.cases.internal.keys.Conditions.CHANNEL;
import static org.convect.cases.internal.keys.Conditions.CONDUIT;
import static org.convect.cases.internal.keys.Conditions.SINK_IN_A_FLOW;
import static org.convect.cases.internal.keys.GeometryKind.CYLINDER;
import static org.convect.cases.internal.keys.GeometryKind.JET;
import static org.convect.cases.internal.keys.GeometryKind.PACKED_BED;
import static org.convect.cases.internal.keys.GeometryKind.PLATE;
import static org.convect.cases.internal.keys.GeometryKind.TUBE_BANK;
import static org.convect.cases.internal.keys.KeyDeclaration.number;
import static org.convect.cases.internal.keys.KeyDeclaration.temperature;
import static org.convect.cases.internal.keys.KeyDeclaration.word;
import static org.convect.cases.internal.keys.Release.V0_1;
import static org.convect.cases.internal.keys.Release.V0_2;

import org.convect.cases.internal.units.Dimension;

/** The state and rate of the flow, and how it lies to gravity. */
public final class FlowKeys {
  static final KeyGroup GROUP = new KeyGroup();

  public static final Key FLUID_TEMPERATURE =
      GROUP.add(
          V0_1,
          temperature("fluid_temperature", "of the free stream, the inlet or the nozzle's exit")
              .mistakenFor(
                  "temperature inlet_temperature free_stream_temperature air_temperature water_temperature bulk_temperature"));
  public static final Key PRESSURE =
      GROUP.add(
          V0_1,
          number("pressure", Dimension.PRESSURE, "absolute, unless its unit says gauge")
              .orElse("101325")
              .mistakenFor("inlet_pressure fluid_pressure absolute_pressure"));
  public static final Key VELOCITY =
      GROUP.add(
          V0_1,
          number(
                  "velocity",
                  Dimension.VELOCITY,
                  "of the free stream, or the mean at the inlet or nozzle")
              .orZero()
              .mistakenFor("speed wind_speed air_speed flow_velocity"));
  public static final Key MASS_FLOW =
      GROUP.add(
          V0_1,
          number("mass_flow", Dimension.MASS_FLOW, "in place of velocity; a jet's is per nozzle")
              .orZero()
              .only(CHANNEL.or(on(JET)))
              .mistakenFor("mass_flow_rate mdot"));
  public static final Key VOLUME_FLOW =
      GROUP.add(
          V0_1,
          number("volume_flow", Dimension.VOLUME_FLOW, "in place of velocity, at the inlet state")
              .orZero()
              .only(CHANNEL.or(on(JET)))
              .mistakenFor("flow flow_rate volume_flow_rate volumetric_flow"));
  public static final Key FLOW_DIRECTION =
      GROUP.add(
          V0_2,
          word(
                  "flow_direction",
                  "horizontal up down",
                  "of the flow and a conduit's axis; natural convection then counts")
              .only(CONDUIT.or(BODY).or(SINK_IN_A_FLOW))
              .tolerated()
              .mistakenFor("direction"));
  public static final Key ORIENTATION =
      GROUP.add(
          V0_2,
          word(
                  "orientation",
                  "of a plate's wetted face or a cylinder's axis; natural convection then counts")
              .among(PLATE, "vertical facing-up facing-down")
              .among(CYLINDER, "horizontal vertical")
              .only(on(PLATE).or(is("shape", "circle")))
              .tolerated());
  public static final Key TILT =
      GROUP.add(
          V0_2,
          number("tilt", Dimension.ANGLE, "from the vertical [90]")
              .from(0, 90)
              .only(on(PLATE).and(is("orientation", "facing-up", "facing-down")))
              .tolerated()
              .mistakenFor("inclination"));
  public static final Key GRAVITY =
      GROUP.add(
          V0_2,
          number(
                  "gravity",
                  Dimension.ACCELERATION,
                  "natural convection counts if it is given, but never at 0 [9.80665]")
              .orZero()
              .only(except(JET, TUBE_BANK, PACKED_BED))
              .tolerated(ALWAYS));

  private FlowKeys() {}
}
