package org.convect.cli.question;

import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Messages;
import org.convect.cases.internal.read.CaseSource;
import org.convect.cases.internal.read.RawCase;
import org.convect.cli.shell.Invocation;

/** Reads the case of a command that takes just one. */
public final class SingleCase {
  private SingleCase() {}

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
      return draft.read();
    }
  }

  /** Returns a library error in the terms of the case, for the shell to report. */
  public static ConvectException reworded(ConvectException error, Case input) {
    return ConvectException.of(error.code(), Messages.of(error, input), error);
  }
}
