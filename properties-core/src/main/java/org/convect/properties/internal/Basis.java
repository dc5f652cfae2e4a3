package org.convect.properties.internal;

/** What a solution's concentration is a share of. */
public enum Basis {
  /** Not stated in a name; or, of a liquid, that it is no solution. */
  NONE,
  MASS,
  VOLUME;

  /** Returns {@code by mass} or {@code by volume}. */
  public String words() {
    return this == VOLUME ? "by volume" : "by mass";
  }
}
