package org.convect.solvers;

import org.convect.solvers.internal.path.LayerSpec;
import org.jspecify.annotations.Nullable;

/** A conducting layer behind the wetted surface of a {@link Wall}. Immutable. */
public final class Layer {
  private final LayerSpec spec;

  Layer(LayerSpec spec) {
    this.spec = spec;
  }

  /** Returns the thickness in m. */
  public double thickness() {
    return spec.thickness();
  }

  /** Returns the conductivity in W/(m K). */
  public double conductivity() {
    return spec.conductivity();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Layer layer && spec.equals(layer.spec);
  }

  @Override
  public int hashCode() {
    return spec.hashCode();
  }

  @Override
  public String toString() {
    return new ValueText(spec.name())
        .add("thickness", thickness(), "m")
        .add("conductivity", conductivity(), "W/(m K)")
        .toString();
  }
}
