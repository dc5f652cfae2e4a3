package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.is;
import static org.convect.cases.internal.keys.Condition.on;
import static org.convect.cases.internal.keys.Condition.with;
import static org.convect.cases.internal.keys.Conditions.BODY;
import static org.convect.cases.internal.keys.GeometryKind.PLATE;
import static org.convect.cases.internal.keys.KeyDeclaration.length;
import static org.convect.cases.internal.keys.KeyDeclaration.number;
import static org.convect.cases.internal.keys.KeyDeclaration.temperature;
import static org.convect.cases.internal.keys.KeyDeclaration.text;
import static org.convect.cases.internal.keys.Release.V0_1;
import static org.convect.cases.internal.keys.Release.V0_2;

import org.convect.cases.internal.units.Dimension;

/** A body that cools or warms. */
public final class TransientKeys {
  static final KeyGroup GROUP = new KeyGroup();

  private static final Condition TRANSIENT = BODY.and(with("initial_temperature"));

  public static final Key INITIAL_TEMPERATURE =
      GROUP.add(
          V0_1, temperature("initial_temperature", "of a body that cools or warms").only(BODY));
  public static final Key FINAL_TEMPERATURE =
      GROUP.add(
          V0_1,
          temperature("final_temperature", "to find the time that the body takes").only(TRANSIENT));
  public static final Key FINAL_CENTRE_TEMPERATURE =
      GROUP.add(
          V0_2,
          temperature("final_centre_temperature", "to find the time that the centre takes")
              .only(TRANSIENT.and(is("method", "conduction")))
              .tolerated(TRANSIENT));
  public static final Key TIME =
      GROUP.add(
          V0_1,
          number("time", Dimension.TIME, "to find the temperature that the body reaches")
              .orZero()
              .only(TRANSIENT)
              .mistakenFor("duration"));
  public static final Key SOLID =
      GROUP.add(
          V0_2,
          text("solid", "the body's material, such as copper; `convect materials` lists them")
              .only(TRANSIENT));
  public static final Key SOLID_DENSITY =
      GROUP.add(V0_1, number("solid_density", Dimension.DENSITY, "of the body").only(TRANSIENT));
  public static final Key SOLID_SPECIFIC_HEAT =
      GROUP.add(
          V0_1,
          number("solid_specific_heat", Dimension.SPECIFIC_HEAT, "of the body").only(TRANSIENT));
  public static final Key SOLID_CONDUCTIVITY =
      GROUP.add(
          V0_1,
          number("solid_conductivity", Dimension.CONDUCTIVITY, "of the body, for the Biot check")
              .only(TRANSIENT));
  public static final Key THICKNESS =
      GROUP.add(
          V0_1,
          length("thickness", "of a plate that cools or warms through this one face")
              .only(on(PLATE).and(TRANSIENT)));

  private TransientKeys() {}
}
