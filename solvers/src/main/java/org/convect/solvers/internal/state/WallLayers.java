package org.convect.solvers.internal.state;

import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.solvers.internal.model.geometry.BankSpec;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.wall.Fouling;
import org.convect.solvers.internal.model.wall.LayerSpec;

/**
 * The deposits and layers behind a channel's wetted surface, taken together.
 *
 * @param resistance per heated area, in m² K/W
 * @param outerDiameter of the outermost surface, in m; of a flat wall, that of equal girth
 * @param outerPerimeter that the outer film acts on, in m; of a flat wall, the heated one
 * @param areaRatio the outermost area over the heated one
 */
public record WallLayers(
    double resistance, double outerDiameter, double outerPerimeter, double areaRatio) {
  public static WallLayers of(SolveContext context) {
    if (!(context.geometry() instanceof ConduitSpec conduit)) {
      double diameter = context.geometry().lengthScale();
      double bareShare =
          context.geometry() instanceof BankSpec bank ? bank.bareArea() / bank.area() : 1;
      return new WallLayers(0, diameter, Math.PI * diameter, bareShare);
    }
    Fouling fouling = context.wall().fouling();
    WallLayers layers = bare(conduit);
    for (LayerSpec layer : context.wall().layers()) {
      layers = layers.plus(layer, conduit);
    }
    return new WallLayers(
        fouling.inner() + layers.resistance + fouling.outer() / layers.areaRatio,
        layers.outerDiameter,
        layers.outerPerimeter,
        layers.areaRatio);
  }

  /** Returns a conduit's wall with no layer. */
  public static WallLayers bare(ConduitSpec conduit) {
    return new WallLayers(0, conduit.wallDiameter(), conduit.area() / conduit.flowLength(), 1);
  }

  /** Returns these layers with one more behind them. */
  public WallLayers plus(LayerSpec layer, ConduitSpec conduit) {
    double thickness = layer.thickness();
    if (conduit.layerShape() == ConduitSpec.LayerShape.FLAT) {
      return new WallLayers(
          resistance + thickness / layer.conductivity(),
          outerDiameter + 2 * thickness,
          outerPerimeter,
          areaRatio);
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
    return new WallLayers(resistance + added, next, Math.PI * next, Math.PI * next / perimeter);
  }
}
