package org.convect.properties;

import java.util.Objects;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.jspecify.annotations.Nullable;

/** One end of an {@link Isobar}, and what lies beyond it. */
public final class Limit {
  /** What ends an isobar. */
  public enum Kind {
    /** The liquid boils. */
    BOILING,
    /** The gas condenses. */
    CONDENSATION,
    /** The fluid freezes. */
    FREEZING,
    /** The data stop. */
    END_OF_DATA
  }

  private final Kind kind;
  private final double temperature;

  private Limit(Kind kind, double temperature) {
    this.kind = kind;
    this.temperature = temperature;
  }

  /** Returns a limit at a finite temperature of 0 K or more. */
  public static Limit of(Kind kind, double temperature) {
    return new Limit(kind, Require.notNegative("limit temperature", temperature, "kelvin"));
  }

  /** Returns what lies beyond. */
  public Kind kind() {
    return kind;
  }

  /** Returns the last temperature at which the isobar answers, in K. */
  public double temperature() {
    return temperature;
  }

  @Override
  public String toString() {
    return Words.id(kind) + " at " + Words.kelvin(temperature);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Limit that
        && kind == that.kind
        && Double.compare(temperature, that.temperature) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, temperature);
  }
}
