package org.convect.correlations.internal;

/** Takes the lines of a working. */
public interface EquationWriter {
  /** Adds a sentence. */
  void say(String sentence);

  /**
   * Adds an equation that comes to a value in that SI unit.
   *
   * @param pattern the same equation with {@code #} in the place of each number
   */
  void equation(
      String label, String formula, double value, String unit, String pattern, double... numbers);
}
