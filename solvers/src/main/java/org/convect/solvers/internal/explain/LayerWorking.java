package org.convect.solvers.internal.explain;

import static org.convect.solvers.internal.explain.WorkingWriter.amount;

import org.convect.correlations.Surface;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.wall.Fouling;
import org.convect.solvers.internal.model.wall.LayerSpec;
import org.convect.solvers.internal.model.wall.WallSpec;
import org.convect.solvers.internal.state.WallLayers;

/** Writes out the resistance of each layer and deposit of a wall. */
final class LayerWorking {
  static final String RESISTANCE = "m2 K/W";

  private LayerWorking() {}

  /** Goes outward from the wetted surface of a conduit. */
  static void ofConduit(WorkingWriter working, ConduitSpec conduit, double outerAreaRatio) {
    WallSpec wall = working.context().wall();
    double perimeter = conduit.area() / conduit.flowLength();
    WallLayers inside = WallLayers.bare(conduit);
    for (LayerSpec layer : wall.layers()) {
      WallLayers outside = inside.plus(layer, conduit);
      double resistance = outside.resistance() - inside.resistance();
      if (conduit.layerShape() == ConduitSpec.LayerShape.FLAT) {
        flat(working, layer);
      } else {
        working.equation(
            "The " + layer.name() + "'s resistance per heated area, P being the heated perimeter",
            "R = P ln(D_o/D_i)/(2 π k)",
            resistance,
            RESISTANCE,
            "R = # × ln(#/#)/(2 × π × #)",
            perimeter,
            Math.max(inside.outerDiameter(), outside.outerDiameter()),
            Math.min(inside.outerDiameter(), outside.outerDiameter()),
            layer.conductivity());
      }
      inside = outside;
    }
    Fouling fouling = wall.fouling();
    deposits(working, fouling.inner() + fouling.outer() / outerAreaRatio, "heated");
  }

  /** Goes outward from a lagged body to the surface that the fluid meets. */
  static void ofBody(WorkingWriter working, BodySpec exposed) {
    WallSpec wall = working.context().wall();
    double depth = wall.layers().stream().mapToDouble(LayerSpec::thickness).sum();
    double ownAreaRatio = exposed.area() / exposed.grown(-depth).area();
    for (LayerSpec layer : wall.layers()) {
      depth -= layer.thickness();
      if (exposed.surface() == Surface.PLATE) {
        flat(working, layer);
      } else {
        round(working, layer, exposed, depth);
      }
    }
    deposits(working, wall.fouling().outer() + wall.fouling().inner() * ownAreaRatio, "outer");
  }

  private static void flat(WorkingWriter working, LayerSpec layer) {
    working.equation(
        "The " + layer.name() + "'s resistance",
        "R = t/k",
        layer.thickness() / layer.conductivity(),
        RESISTANCE,
        "R = #/#",
        layer.thickness(),
        layer.conductivity());
  }

  private static void round(WorkingWriter working, LayerSpec layer, BodySpec body, double depth) {
    boolean sphere = body.surface() == Surface.SPHERE;
    double outer = body.lengthScale() - 2 * depth;
    double inner = outer - 2 * layer.thickness();
    working.equation(
        "The " + layer.name() + "'s resistance per outer area, D being the outermost diameter",
        sphere ? "R = D^2 (1/D_i − 1/D_o)/(2 k)" : "R = D ln(D_o/D_i)/(2 k)",
        body.layerResistance(depth, layer.thickness(), layer.conductivity()),
        RESISTANCE,
        sphere ? "R = #^2 × (1/# − 1/#)/(2 × #)" : "R = # × ln(#/#)/(2 × #)",
        body.lengthScale(),
        sphere ? inner : outer,
        sphere ? outer : inner,
        layer.conductivity());
  }

  private static void deposits(WorkingWriter working, double resistance, String area) {
    if (resistance > 0) {
      working.say("Fouling adds " + amount(resistance, RESISTANCE) + " per " + area + " area.");
    }
  }
}
