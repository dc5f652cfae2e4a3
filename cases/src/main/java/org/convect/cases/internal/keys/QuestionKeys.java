package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.with;
import static org.convect.cases.internal.keys.KeyDeclaration.text;
import static org.convect.cases.internal.keys.Release.V0_1;

/** An input to solve for. */
public final class QuestionKeys {
  static final KeyGroup GROUP = new KeyGroup();

  public static final Key FIND =
      GROUP.add(
          V0_1,
          text("find", "an input key to solve for, which is then left out").only(with("target")));
  public static final Key TARGET =
      GROUP.add(
          V0_1,
          text("target", "the result to reach, such as outlet_temperature = 80 degC")
              .only(with("find")));
  public static final Key BETWEEN =
      GROUP.add(V0_1, text("between", "where to look, such as 0.1 .. 20 m").only(with("find")));

  private QuestionKeys() {}
}
