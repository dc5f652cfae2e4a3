package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.on;
import static org.convect.cases.internal.keys.Condition.with;
import static org.convect.cases.internal.keys.GeometryKind.JET;
import static org.convect.cases.internal.keys.GeometryKind.TUBE_BANK;
import static org.convect.cases.internal.keys.KeyDeclaration.count;
import static org.convect.cases.internal.keys.KeyDeclaration.length;
import static org.convect.cases.internal.keys.KeyDeclaration.word;
import static org.convect.cases.internal.keys.Release.V0_1;

/** Impinging jets and their arrays. */
public final class JetKeys {
  static final KeyGroup GROUP = new KeyGroup();

  public static final Key STANDOFF =
      GROUP.add(V0_1, length("standoff", "from the nozzle to the target").only(on(JET)));
  public static final Key SLOT_WIDTH =
      GROUP.add(V0_1, length("slot_width", "of a slot nozzle, in place of diameter").only(on(JET)));
  public static final Key TARGET_RADIUS =
      GROUP.add(
          V0_1,
          length("target_radius", "of the disc under one round jet")
              .only(on(JET).and(with("diameter"))));
  public static final Key TARGET_LENGTH =
      GROUP.add(
          V0_1,
          length("target_length", "across one slot jet, both sides together")
              .only(on(JET).and(with("slot_width"))));
  public static final Key PITCH =
      GROUP.add(
          V0_1,
          length("pitch", "between the nozzles of an array, in place of the target").only(on(JET)));
  public static final Key NOZZLES =
      GROUP.add(V0_1, count("nozzles", "in an array").orElse("1").only(on(JET).and(with("pitch"))));
  public static final Key ARRANGEMENT =
      GROUP.add(
          V0_1,
          word(
                  "arrangement",
                  "aligned staggered",
                  "of a bank's tubes, or of an array of round jets [aligned]")
              .only(on(TUBE_BANK).or(on(JET).and(with("diameter")).and(with("pitch"))))
              .mistakenFor("layout"));

  private JetKeys() {}
}
