package org.convect.properties.internal;

import java.util.Objects;
import org.convect.properties.Fluid;
import org.jspecify.annotations.Nullable;

/**
 * A fluid of a standard backend. Two are equal if they have the same name, backend and composition,
 * even if they come from different registries.
 */
public abstract class StandardFluid implements Fluid {
  private final String name;
  private final String backend;
  private final String source;
  private final double composition;

  protected StandardFluid(String name, String backend, String source) {
    this(name, backend, source, 0);
  }

  /**
   * Creates a fluid that its name does not fully define.
   *
   * @param composition the exact concentration or relative humidity
   */
  protected StandardFluid(String name, String backend, String source, double composition) {
    this.name = name;
    this.backend = backend;
    this.source = source;
    this.composition = composition;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String backend() {
    return backend;
  }

  @Override
  public final String source() {
    return source;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof StandardFluid that
        && getClass() == that.getClass()
        && name.equals(that.name)
        && backend.equals(that.backend)
        && source.equals(that.source)
        && Double.compare(composition, that.composition) == 0;
  }

  @Override
  public final int hashCode() {
    return Objects.hash(name, backend, composition);
  }

  @Override
  public String toString() {
    return name + " (" + backend + ")";
  }
}
