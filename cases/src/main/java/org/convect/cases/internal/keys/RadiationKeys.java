package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.is;
import static org.convect.cases.internal.keys.Condition.on;
import static org.convect.cases.internal.keys.Condition.with;
import static org.convect.cases.internal.keys.Conditions.BODY;
import static org.convect.cases.internal.keys.Conditions.CONDUIT;
import static org.convect.cases.internal.keys.GeometryKind.HEAT_SINK;
import static org.convect.cases.internal.keys.GeometryKind.JET;
import static org.convect.cases.internal.keys.KeyDeclaration.number;
import static org.convect.cases.internal.keys.KeyDeclaration.temperature;
import static org.convect.cases.internal.keys.Release.V0_1;

import org.convect.cases.internal.units.Dimension;

/** Radiation beside convection. */
public final class RadiationKeys {
  static final KeyGroup GROUP = new KeyGroup();

  public static final Key EMISSIVITY =
      GROUP.add(
          V0_1,
          number(
                  "emissivity",
                  Dimension.FRACTION,
                  "of the surface, for radiation beside convection")
              .from(0, 1)
              .orElse("0")
              .only(BODY.or(on(JET)).or(on(HEAT_SINK).and(is("velocity", "0"))))
              .tolerated()
              .mistakenFor("emittance"));
  public static final Key SURROUNDINGS_TEMPERATURE =
      GROUP.add(
          V0_1,
          temperature(
                  "surroundings_temperature",
                  "what the surface radiates to [the temperature of the fluid around it]")
              .only(
                  BODY.or(on(JET, HEAT_SINK))
                      .and(with("emissivity"))
                      .or(CONDUIT.and(with("outer_emissivity")))));

  private RadiationKeys() {}
}
