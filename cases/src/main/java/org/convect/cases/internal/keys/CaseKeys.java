package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.KeyDeclaration.text;
import static org.convect.cases.internal.keys.KeyDeclaration.word;
import static org.convect.cases.internal.keys.Release.V0_1;

/** What a case is called, and what kind of surface it has. */
public final class CaseKeys {
  static final KeyGroup GROUP = new KeyGroup();

  public static final Key NAME = GROUP.add(V0_1, text("name", "a label for the case"));
  public static final Key GEOMETRY =
      GROUP.add(
          V0_1, word("geometry", String.join(" ", GeometryKind.ids()), "the kind of surface"));

  private CaseKeys() {}
}
