package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.isNot;
import static org.convect.cases.internal.keys.Conditions.SINK_IN_A_FLOW;
import static org.convect.cases.internal.keys.Conditions.STRAIGHT_CONDUIT;
import static org.convect.cases.internal.keys.KeyDeclaration.word;
import static org.convect.cases.internal.keys.Release.V0_1;

/** How the flow in a straight channel is modelled. */
public final class ChannelKeys {
  static final KeyGroup GROUP = new KeyGroup();

  public static final Key FRICTION =
      GROUP.add(
          V0_1,
          word("friction", "colebrook petukhov", "the turbulent friction factor")
              .orElse("colebrook")
              .only(STRAIGHT_CONDUIT.and(isNot("method", "resolve")).or(SINK_IN_A_FLOW))
              .tolerated());
  public static final Key ENTRY =
      GROUP.add(
          V0_1,
          word(
                  "entry",
                  "combined thermal developed",
                  "what is still developing where heating starts")
              .orElse("combined")
              .only(STRAIGHT_CONDUIT.or(SINK_IN_A_FLOW))
              .tolerated());

  private ChannelKeys() {}
}
