package org.convect.solvers.internal.numeric;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The places at which a profile is drawn. The very start is left out, since h is infinite there.
 */
public final class Stations {
  /** The fraction of the length that stands for the inlet itself. */
  public static final double INLET = 1e-9;

  /** The fraction of the way at which the first station lies. */
  public static final double FIRST = 0.002;

  private static final double[] NEAR_START = {FIRST, 0.005, 0.01};
  private static final int INTERVALS = 50;

  private Stations() {}

  /** Returns fractions of the way from {@code start} to 1, with the extra ones that lie on it. */
  public static double[] from(double start, double... extra) {
    DoubleStream regular =
        DoubleStream.concat(
                Arrays.stream(NEAR_START),
                IntStream.rangeClosed(1, INTERVALS).mapToDouble(i -> (double) i / INTERVALS))
            .map(share -> share == 1 ? 1 : start + (1 - start) * share);
    return DoubleStream.concat(regular, Arrays.stream(extra))
        .filter(fraction -> fraction > start && fraction <= 1)
        .sorted()
        .distinct()
        .toArray();
  }

  /**
   * Returns the usual stations that lie past a start, and more that double their distance from it.
   */
  public static double[] past(double start) {
    DoubleStream doubling = DoubleStream.iterate(start, at -> at > 0 && at < 1, at -> 2 * at);
    return Arrays.stream(from(0, doubling.toArray())).filter(at -> at > start).toArray();
  }
}
