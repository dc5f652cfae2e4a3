package org.convect.properties.internal.coolprop;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The panels of one isobar. They are built only where they save time.
 *
 * <p>A span of temperature goes to CoolProp directly until it has cost as much as a panel would.
 * Then it gets one, or is halved if none fits. So a pressure that is seen once builds nothing, and
 * no run asks CoolProp for more than twice as many states as it would without panels.
 *
 * <p>Nothing is locked. Threads that race may lose a count or fit a span twice; what they publish
 * has only final fields, or fields whose defaults are right.
 */
final class Panels {
  static final int DIRECT_CALLS_BEFORE_FIT = 20;
  static final int MOST_SPANS = 255;

  private static final int DEEPEST = 20;
  private static final int STEPS = 256;
  private static final @Nullable Panel[] NO_SHORTCUTS = new Panel[STEPS + 1];

  private final Sampler coolProp;
  private final Span whole;
  private final double start;
  private final double stepsPerKelvin;
  private int spans = 1;

  /** The panel that covers each of the isobar's equal steps, where a single one does. */
  private @Nullable Panel[] shortcuts = NO_SHORTCUTS;

  Panels(Sampler coolProp, double low, double high) {
    this.coolProp = coolProp;
    whole = new Span(low, high, 0);
    start = low;
    stepsPerKelvin = STEPS / (high - low);
  }

  /** Returns the panel at a temperature on the isobar, if it has been built. */
  @Nullable Panel find(double temperature) {
    Panel panel = shortcuts[(int) ((temperature - start) * stepsPerKelvin)];
    return panel != null ? panel : narrowest(temperature).panel;
  }

  /** Counts a direct call, and fits a panel to its span once enough calls have fallen there. */
  void countDirectCall(double temperature) {
    Span span = narrowest(temperature);
    if (span.settled || ++span.directCalls < DIRECT_CALLS_BEFORE_FIT) {
      return;
    }
    span.settled = true;
    Panel panel = Panel.fit(coolProp, span.low, span.high);
    if (panel != null) {
      span.panel = panel;
      addShortcuts(span, panel);
    } else if (span.depth < DEEPEST && spans < MOST_SPANS) {
      spans += 2;
      double middle = (span.low + span.high) / 2;
      span.halves =
          new Halves(
              new Span(span.low, middle, span.depth + 1),
              new Span(middle, span.high, span.depth + 1));
    }
  }

  private void addShortcuts(Span span, Panel panel) {
    int steps = STEPS >> span.depth;
    if (steps > 0) {
      @Nullable Panel[] table = shortcuts;
      if (table == NO_SHORTCUTS) {
        table = new Panel[STEPS + 1];
        shortcuts = table;
      }
      int first = (int) Math.round((span.low - start) * stepsPerKelvin);
      Arrays.fill(table, first, first + steps, panel);
    }
  }

  private Span narrowest(double temperature) {
    Span span = whole;
    for (Halves halves = span.halves; halves != null; halves = span.halves) {
      span = temperature < halves.upper.low ? halves.lower : halves.upper;
    }
    return span;
  }

  private record Halves(Span lower, Span upper) {}

  private static final class Span {
    final double low;
    final double high;
    final int depth;
    int directCalls;
    boolean settled;
    @Nullable Panel panel;
    @Nullable Halves halves;

    Span(double low, double high, int depth) {
      this.low = low;
      this.high = high;
      this.depth = depth;
    }
  }
}
