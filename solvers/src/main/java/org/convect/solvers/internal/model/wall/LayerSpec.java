package org.convect.solvers.internal.model.wall;

import org.convect.base.internal.Require;

/** A conducting layer behind the wetted surface, named as messages name it. */
public record LayerSpec(String name, double thickness, double conductivity) {
  /** The tube's own wall, of which there is one. */
  public static final String SHELL = "wall";

  /** The insulation, of which there is one. */
  public static final String INSULATION = "insulation";

  /** Any number of other layers. */
  public static final String FURTHER = "layer";

  public LayerSpec {
    Require.notNegative(name + " thickness", thickness, "m");
    Require.positive(name + " conductivity", conductivity, "W/(m K)");
  }
}
