package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.model.flow.FlowSpec;

/** A heat sink under an insulated shroud. Its grooves are rectangular ducts that share the flow. */
public record HeatSinkSpec(HeatSinkSizes sizes, Bore bore) implements ConduitSpec {
  /** The loss of a sudden contraction, over the share of the dynamic pressure that it adds. */
  public static final double CONTRACTION = 0.42;

  @Override
  public Surface surface() {
    return Surface.RECTANGLE;
  }

  @Override
  public double area() {
    return sizes.grooveArea();
  }

  @Override
  public double lengthScale() {
    return 2 / (1 / sizes.gap() + 1 / sizes.finHeight());
  }

  @Override
  public Groups groups() {
    double aspect = sizes.gap() / sizes.finHeight();
    return bore.applyTo(ConduitSpec.super.groups(), lengthScale())
        .with(Ratio.ASPECT_RATIO, Math.min(aspect, 1 / aspect));
  }

  @Override
  public FinSpec fins() {
    return sizes.fins(sizes.finHeight(), area());
  }

  @Override
  public double inletArea() {
    return sizes.width() * sizes.finHeight();
  }

  @Override
  public double reynoldsArea() {
    return opening() * inletArea();
  }

  /** Returns σ: the share of the face that is open. */
  public double opening() {
    return 1 - sizes.finCount() * sizes.finThickness() / sizes.width();
  }

  @Override
  public double flowLength() {
    return sizes.length();
  }

  @Override
  public double lossFactor(double darcyFriction) {
    return ConduitSpec.super.lossFactor(darcyFriction) + endLosses();
  }

  /** Returns the losses into and out of the grooves, over G²/2ρ. */
  public double endLosses() {
    double narrowing = 1 - opening() * opening();
    return narrowing * (CONTRACTION + narrowing);
  }

  @Override
  public double wallDiameter() {
    return 2 * (sizes.gap() + sizes.finHeight()) / Math.PI;
  }

  @Override
  public boolean isHeatSink() {
    return true;
  }

  @Override
  public GeometrySpec in(FlowSpec flow) {
    if (!flow.isStill()) {
      return this;
    }
    if (!bore.equals(Bore.PLAIN)) {
      String given =
          bore.roughness() > 0
              ? "roughness"
              : bore.entry() == Bore.PLAIN.entry() ? "friction" : "entry";
      throw refusal(given, "a forced flow");
    }
    return new OpenHeatSinkSpec(sizes);
  }

  @Override
  public String noun() {
    return "heat sink";
  }
}
