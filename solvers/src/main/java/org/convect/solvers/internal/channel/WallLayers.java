package org.convect.solvers.internal.channel;

import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.wall.LayerSpec;
import org.convect.solvers.internal.state.SolveContext;

/**
 * The layers behind a channel's wetted surface, taken together.
 *
 * @param resistance per heated area, in m² K/W
 * @param outerDiameter of the outermost surface, in m; of a flat wall, that of equal girth
 * @param areaRatio the outermost area over the heated one
 */
record WallLayers(double resistance, double outerDiameter, double areaRatio) {
  static WallLayers of(SolveContext context) {
    if (!(context.geometry() instanceof ConduitSpec conduit)) {
      return new WallLayers(0, context.geometry().lengthScale(), 1);
    }
    WallLayers layers = new WallLayers(0, conduit.wallDiameter(), 1);
    for (LayerSpec layer : context.wall().layers()) {
      layers = layers.plus(layer, conduit);
    }
    return layers;
  }

  private WallLayers plus(LayerSpec layer, ConduitSpec conduit) {
    double thickness = layer.thickness();
    if (conduit.layerShape() == ConduitSpec.LayerShape.FLAT) {
      return new WallLayers(
          resistance + thickness / layer.conductivity(), outerDiameter + 2 * thickness, areaRatio);
    }
    boolean outward = conduit.layerShape() == ConduitSpec.LayerShape.OUTWARD;
    double next = outerDiameter + (outward ? 2 : -2) * thickness;
    if (next <= 0) {
      throw Require.refusal(
          layer.name() + " thickness",
          thickness,
          "m",
          "less than " + Words.amount(outerDiameter / 2, "m") + ", or it fills the inner tube");
    }
    double perimeter = conduit.area() / conduit.flowLength();
    double added =
        perimeter * Math.abs(Math.log(next / outerDiameter)) / (2 * Math.PI * layer.conductivity());
    return new WallLayers(resistance + added, next, Math.PI * next / perimeter);
  }
}
