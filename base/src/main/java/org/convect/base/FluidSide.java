package org.convect.base;

import org.convect.base.internal.Words;

/** Which fluid a warning or an error is about, where there are two. Later releases may add more. */
public enum FluidSide {
  /** The ambient fluid around a conduit. */
  OUTSIDE("outside", "outer "),
  /** The second stream, in the tubes of an exchanger. */
  TUBE("tube side", "tube ");

  private final String label;
  private final String quantityPrefix;

  FluidSide(String label, String quantityPrefix) {
    this.label = label;
    this.quantityPrefix = quantityPrefix;
  }

  /** Returns the side as results print it, such as {@code outside}. */
  public String id() {
    return Words.id(this);
  }

  Message opening(Message message) {
    return words -> label + ": " + message.in(words);
  }

  String qualify(String quantity) {
    return quantityPrefix + quantity;
  }
}
