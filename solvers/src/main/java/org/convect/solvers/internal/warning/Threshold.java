package org.convect.solvers.internal.warning;

import org.convect.base.Message;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;

/**
 * A number that must stay below a limit.
 *
 * @param quantity its name in a warning's fields
 * @param label its name in a sentence
 * @param advice what it means if the number is too large, and what to do
 */
public record Threshold(WarningCode code, String quantity, String label, Message advice) {
  public Threshold(WarningCode code, String quantity, String label, String advice) {
    this(code, quantity, label, words -> advice);
  }

  Warning exceeded(double value, double max) {
    return Warning.worded(
            code,
            words ->
                label
                    + " is "
                    + Words.number(value, 3)
                    + ", above "
                    + Words.number(max)
                    + ": "
                    + advice.in(words))
        .about(quantity, value, Double.NEGATIVE_INFINITY, max);
  }
}
