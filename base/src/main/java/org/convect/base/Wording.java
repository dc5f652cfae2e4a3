package org.convect.base;

import org.convect.base.internal.Words;

/**
 * How a front end spells the parts of a message that depend on it. The defaults are the library's
 * own: SI, kelvin and plain words. Later releases may add default methods.
 *
 * <pre>{@code
 * Wording celsius = new Wording() {
 *   public String temperature(double kelvin) {
 *     return Math.round(Kelvin.toCelsius(kelvin)) + " °C";
 *   }
 * };
 * String text = warning.message(celsius);
 * }</pre>
 */
public interface Wording {
  /** The library's own wording. */
  Wording PLAIN = new Wording() {};

  /** Spells an absolute temperature, given in K. */
  default String temperature(double kelvin) {
    return Words.kelvin(kelvin);
  }

  /** Spells the name of an input, given in lower-case words such as {@code unheated length}. */
  default String input(String quantity) {
    return quantity;
  }

  /**
   * Spells the value that an input was given.
   *
   * @param plain the value in SI with its unit, which a front end may replace by what was typed
   */
  default String given(String quantity, String plain) {
    return plain;
  }

  /** Spells an input together with the value that a cure proposes for it. */
  default String setting(String quantity, String value) {
    return quantity + " '" + value + "'";
  }

  /** Says, as a clause, where to find the names of some things, such as {@code fluids}. */
  default String listing(String things) {
    return "the manual lists the " + things;
  }
}
