package org.convect.cli.question;

import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.read.CaseSource;
import org.convect.cases.internal.read.RawCase;
import org.convect.cli.shell.Invocation;

/** Reads the case of a command that takes just one. */
public final class SingleCase {
  private SingleCase() {}

  /** Returns the case, in whose terms any later error is then worded. */
  public static Case read(Invocation call, String command) {
    try (CaseSource cases = call.cases()) {
      RawCase draft = cases.next();
      if (draft == null || cases.next() != null) {
        throw InputErrors.invalid(
            "`convect "
                + command
                + "` takes one case, and this input holds "
                + (draft == null ? "none" : "several; give it one at a time"));
      }
      Case input = draft.read();
      call.wordErrors(new CaseWording(call.display().following(input.temperatureUnit()), input));
      return input;
    }
  }
}
