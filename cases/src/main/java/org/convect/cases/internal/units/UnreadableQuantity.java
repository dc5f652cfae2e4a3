package org.convect.cases.internal.units;

import org.convect.base.ConvectException;

/** Text that is no number or unit. The caller knows whose value it was, and words the error. */
final class UnreadableQuantity extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnreadableQuantity(String causeAndCure) {
    super(causeAndCure, null, false, false);
  }

  ConvectException of(String name, String text) {
    return ConvectException.invalidInput(name, "is " + UserText.quote(text) + ": " + getMessage());
  }
}
