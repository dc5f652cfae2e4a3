package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.on;
import static org.convect.cases.internal.keys.Condition.with;
import static org.convect.cases.internal.keys.Conditions.EXCHANGER;
import static org.convect.cases.internal.keys.GeometryKind.TUBE_BANK;
import static org.convect.cases.internal.keys.KeyDeclaration.count;
import static org.convect.cases.internal.keys.KeyDeclaration.number;
import static org.convect.cases.internal.keys.KeyDeclaration.temperature;
import static org.convect.cases.internal.keys.KeyDeclaration.text;
import static org.convect.cases.internal.keys.KeyDeclaration.word;
import static org.convect.cases.internal.keys.Release.V0_2;

import org.convect.cases.internal.units.Dimension;

/** A second stream, in a bank's tubes or an annulus's inner tube. */
public final class TubeKeys {
  static final KeyGroup GROUP = new KeyGroup();

  private static final Condition SECOND_STREAM = EXCHANGER.and(with("tube_fluid"));

  public static final Key TUBE_FLUID =
      GROUP.add(
          V0_2,
          text("tube_fluid", "a second stream, in a bank's tubes or an annulus's inner tube")
              .only(EXCHANGER));
  public static final Key TUBE_FLUID_TEMPERATURE =
      GROUP.add(
          V0_2,
          temperature("tube_fluid_temperature", "of that stream at its inlet")
              .only(SECOND_STREAM)
              .mistakenFor("tube_temperature tube_inlet_temperature"));
  public static final Key TUBE_PRESSURE =
      GROUP.add(
          V0_2,
          number("tube_pressure", Dimension.PRESSURE, "of that stream at its inlet")
              .orElse("101325")
              .only(SECOND_STREAM));
  public static final Key TUBE_MASS_FLOW =
      GROUP.add(
          V0_2,
          number("tube_mass_flow", Dimension.MASS_FLOW, "through all the tubes")
              .only(SECOND_STREAM));
  public static final Key TUBE_VOLUME_FLOW =
      GROUP.add(
          V0_2,
          number(
                  "tube_volume_flow",
                  Dimension.VOLUME_FLOW,
                  "in place of tube_mass_flow, at the inlet state")
              .only(SECOND_STREAM));
  public static final Key TUBE_VELOCITY =
      GROUP.add(
          V0_2,
          number(
                  "tube_velocity",
                  Dimension.VELOCITY,
                  "in place of tube_mass_flow, in one tube at the inlet")
              .only(SECOND_STREAM));
  public static final Key TUBE_FOULING =
      GROUP.add(
          V0_2,
          number("tube_fouling", Dimension.FOULING, "the deposit inside the tubes")
              .orZero()
              .orElse("0")
              .only(SECOND_STREAM));
  public static final Key TUBE_PASSES =
      GROUP.add(
          V0_2,
          count("tube_passes", "how often that stream crosses the bank; it must divide rows")
              .orElse("1")
              .only(on(TUBE_BANK).and(SECOND_STREAM))
              .mistakenFor("passes"));
  public static final Key FLOW_ARRANGEMENT =
      GROUP.add(
          V0_2,
          word(
                  "flow_arrangement",
                  "counter parallel",
                  "whether that stream enters where the other leaves, or where it enters")
              .orElse("counter")
              .only(SECOND_STREAM));

  private TubeKeys() {}
}
