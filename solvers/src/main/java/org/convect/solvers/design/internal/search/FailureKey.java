package org.convect.solvers.design.internal.search;

import java.util.Optional;
import org.convect.base.ErrorCode;

/**
 * Equal for two trials that gave the same error. The text is compared whole and never taken apart:
 * it stands for the numbers of an error that has no fields for them.
 */
record FailureKey(ErrorCode code, String text) {
  static Optional<FailureKey> of(TrialPoint trial) {
    return Optional.ofNullable(trial.failure()).map(e -> new FailureKey(e.code(), e.toString()));
  }
}
