package org.convect.properties.internal.coolprop;

import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Message;

/** CoolProp's refusal, or an answer that cannot be right. It never leaves this package. */
final class CoolPropException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CoolPropException(String reason) {
    super(reason.replace('\n', ' ').strip());
  }

  /** Returns the error for a state, given in words, that has no properties for this reason. */
  ConvectException at(Message state) {
    return ConvectException.worded(
        ErrorCode.PROPERTY_RANGE,
        words ->
            "CoolProp has no sound properties for "
                + state.in(words)
                + " ("
                + getMessage()
                + "); change the state, or give a fluid table",
        this);
  }
}
