package org.convect.cli.shell;

import java.util.ArrayList;
import java.util.List;
import org.convect.cases.internal.write.Outcome;

/** How a batch of cases fared; it keeps the first few failures and counts the rest. */
final class OutcomeCounts {
  static final int FAILURES_SHOWN = 20;

  final List<Outcome> failures = new ArrayList<>();
  long cases;
  long warned;
  long failed;

  void count(List<Outcome> outcomes) {
    for (Outcome outcome : outcomes) {
      cases++;
      warned += outcome.warnings().isEmpty() ? 0 : 1;
      if (outcome.error() != null && failed++ < FAILURES_SHOWN) {
        failures.add(outcome);
      }
    }
  }

  void add(OutcomeCounts batch) {
    cases += batch.cases;
    warned += batch.warned;
    failed += batch.failed;
  }
}
