package org.convect.solvers.internal.warning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.convect.base.FluidSide;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.jspecify.annotations.Nullable;

/** Collects the warnings of one solve, and the checks that it had to skip. */
public final class WarningLog implements Consumer<Warning> {
  /** A number that was held against its limit. */
  public record Compared(String label, double value, double max) {}

  private final @Nullable List<Compared> comparisons;
  private List<Warning> warnings = List.of();
  private List<WarningCode> skipped = List.of();

  /** Takes the list in which to note each comparison, or null if no working is wanted. */
  public WarningLog(@Nullable List<Compared> comparisons) {
    this.comparisons = comparisons;
  }

  @Override
  public void accept(Warning warning) {
    warnings = plus(warnings, warning);
  }

  /** Adds a warning unless one against the same limit is there, from another place or time. */
  public void acceptIfNew(Warning warning) {
    for (Warning known : warnings) {
      if (known.code() == warning.code()
          && known.side().equals(warning.side())
          && known.quantity().equals(warning.quantity())
          && known.min().equals(warning.min())
          && known.max().equals(warning.max())) {
        return;
      }
    }
    accept(warning);
  }

  /** Warns if a number is above its limit. */
  public void compare(Threshold threshold, double value, double max) {
    if (comparisons != null) {
      comparisons.add(new Compared(threshold.label(), value, max));
    }
    if (value > max) {
      acceptIfNew(threshold.exceeded(value, max));
    }
  }

  /** Notes that the fluid's data cannot support a check. */
  public void skip(WarningCode code) {
    if (!skipped.contains(code)) {
      skipped = plus(skipped, code);
    }
  }

  /** Takes over what was logged about another fluid. */
  public void relay(WarningLog other, FluidSide side) {
    other.warnings.forEach(warning -> acceptIfNew(warning.on(side)));
    other.skipped.forEach(this::skip);
  }

  public List<Warning> warnings() {
    return warnings;
  }

  public List<WarningCode> skipped() {
    return skipped;
  }

  private static <T> List<T> plus(List<T> items, T item) {
    if (items.isEmpty()) {
      return List.of(item);
    }
    List<T> longer = new ArrayList<>(items);
    longer.add(item);
    return List.copyOf(longer);
  }
}
