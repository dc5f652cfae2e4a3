package org.convect.solvers.design.internal.uncertainty;

import java.util.Arrays;
import java.util.OptionalDouble;

/** The values that one output took in a Monte Carlo run. */
public final class Samples {
  /** A smaller deviation, as a part of the nominal value, is only the solver's rounding. */
  private static final double ROUNDING = 1e-8;

  private final double nominal;

  /** The first {@code count} are the departures from the nominal value, in order. */
  private final float[] sorted;

  private final int count;
  private final double mean;
  private final double deviation;

  /** Sorts and keeps the departures, among which NaN stands for a sample that has none. */
  Samples(double nominal, float[] departures) {
    Arrays.sort(departures);
    int present = 0;
    double sum = 0;
    while (present < departures.length && !Float.isNaN(departures[present])) {
      sum += departures[present++];
    }
    double shift = sum / Math.max(1, present);
    double squares = 0;
    for (int i = 0; i < present; i++) {
      squares += (departures[i] - shift) * (departures[i] - shift);
    }
    double scatter = Math.sqrt(squares / Math.max(1, present - 1));
    this.nominal = nominal;
    this.sorted = departures;
    this.count = present;
    this.mean = nominal + shift;
    this.deviation = scatter > ROUNDING * Math.abs(nominal) ? scatter : 0;
  }

  int count() {
    return count;
  }

  public double mean() {
    return mean;
  }

  double deviation() {
    return deviation;
  }

  /** Interpolates between the two nearest ranks. */
  public OptionalDouble percentile(double percent) {
    if (count == 0) {
      return OptionalDouble.empty();
    }
    double rank = percent / 100 * (count - 1);
    int below = (int) rank;
    double low = sorted[below];
    double high = sorted[Math.min(below + 1, count - 1)];
    return OptionalDouble.of(nominal + low + (rank - below) * (high - low));
  }
}
