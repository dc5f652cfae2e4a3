package org.convect.solvers.design;

import org.convect.base.ConvectException;
import org.convect.solvers.design.internal.search.SearchRange;

/**
 * The input that an {@link Inverse} looks for, and the kind of value that it can have. Immutable.
 * Its name and SI unit serve messages alone.
 */
public final class Unknown {
  private final SearchRange range;

  private Unknown(SearchRange range) {
    this.range = range;
  }

  /** Returns a size, a flow or the like, to be sought from 1e-12 to 1e12. */
  public static Unknown positive(String name, String unit) {
    return new Unknown(SearchRange.positive(name, unit));
  }

  /** Returns a heat flux or the like, to be sought from −1e12 to 1e12. */
  public static Unknown anySign(String name, String unit) {
    return new Unknown(SearchRange.anySign(name, unit));
  }

  /** Returns an absolute temperature, to be sought from 1 K to 10,000 K. */
  public static Unknown temperature(String name) {
    return new Unknown(SearchRange.temperature(name));
  }

  /** Returns a whole number, to be sought from 1 to a million. */
  public static Unknown count(String name) {
    return new Unknown(SearchRange.count(name));
  }

  /**
   * Returns this unknown to be sought in an interval instead, both ends included.
   *
   * @throws ConvectException if an end is not finite, or the interval holds fewer than two values
   */
  public Unknown between(double low, double high) {
    return new Unknown(range.between(low, high));
  }

  /**
   * Returns this unknown with values at which the problem may start or stop making sense, such as
   * its other lengths. A search needs none, but with them it finds a valid stretch however narrow.
   */
  public Unknown landmarks(double... values) {
    return new Unknown(range.landmarks(values));
  }

  SearchRange range() {
    return range;
  }

  @Override
  public String toString() {
    return range.toString();
  }
}
