package org.convect.solvers.internal.path;

import org.convect.base.internal.Require;
import org.convect.solvers.internal.model.geometry.Face;

/** A solid layer, named as messages name it. */
public record LayerSpec(String name, double thickness, double conductivity) implements Element {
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

  @Override
  public String quantity() {
    return name + " thickness";
  }

  @Override
  public Position position() {
    return name.equals(SHELL) ? Position.SHELL : Position.LAYER;
  }

  @Override
  public PlacedElement on(Face face, Site site) {
    double area = site.heatedArea();
    return new ConstantResistance(
        area * face.layerResistance(thickness, conductivity),
        working -> face.explainLayer(working, name, thickness, conductivity, area));
  }
}
