package org.convect.solvers.internal.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.convect.solvers.internal.state.WallExtremes;

/**
 * The sections of a conduit that have been worked out, among which its hottest and coldest places
 * are sought.
 *
 * @param <S> what is known of one section
 */
final class WallSamples<S> {
  /** Each one halves the stretch in which a turning point lies. */
  private static final int HALVINGS = 16;

  /** In kelvin. A smaller bump is the noise of a section's own iteration. */
  private static final double LEAST_BUMP = 1e-7;

  /** By x/L. */
  private final NavigableMap<Double, S> sections = new TreeMap<>();

  void add(double fraction, S section) {
    sections.put(fraction, section);
  }

  /**
   * Adds sections around each place where a temperature turns, as where the flow turns turbulent.
   *
   * @param at solves the section at x/L
   */
  void closeInOnTurns(ToDoubleFunction<S> temperature, DoubleFunction<S> at) {
    List<Map.Entry<Double, S>> known = new ArrayList<>(sections.entrySet());
    double[] kelvin = known.stream().map(Map.Entry::getValue).mapToDouble(temperature).toArray();
    double[] places = known.stream().mapToDouble(Map.Entry::getKey).toArray();
    for (int i = 1; i + 1 < kelvin.length; i++) {
      double rise = kelvin[i] - kelvin[i - 1];
      double fall = kelvin[i] - kelvin[i + 1];
      if (rise * fall >= 0 && Math.abs(rise + fall) > LEAST_BUMP) {
        double sign = Math.signum(rise + fall);
        closeIn(places[i], section -> sign * temperature.applyAsDouble(section), at);
      }
    }
  }

  private void closeIn(double start, ToDoubleFunction<S> height, DoubleFunction<S> at) {
    double best = start;
    double highest = height.applyAsDouble(at.apply(best));
    for (int i = 0; i < HALVINGS; i++) {
      double[] between = {
        (sections.lowerKey(best) + best) / 2, (sections.higherKey(best) + best) / 2
      };
      for (double fraction : between) {
        double found = height.applyAsDouble(sections.computeIfAbsent(fraction, at::apply));
        if (found > highest) {
          highest = found;
          best = fraction;
        }
      }
    }
  }

  /** Returns the extremes of a temperature from x/L to the outlet. */
  WallExtremes from(double fraction, ToDoubleFunction<S> temperature) {
    double hottest = Double.NEGATIVE_INFINITY;
    double coldest = Double.POSITIVE_INFINITY;
    for (S section : sections.tailMap(fraction, true).values()) {
      double kelvin = temperature.applyAsDouble(section);
      hottest = Math.max(hottest, kelvin);
      coldest = Math.min(coldest, kelvin);
    }
    return new WallExtremes(hottest, coldest);
  }
}
