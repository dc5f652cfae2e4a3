package org.convect.solvers.internal.model.geometry;

import org.convect.base.ConvectException;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.exchanger.DoublePipe;
import org.convect.correlations.internal.exchanger.FlowPattern;

/** The gap between two concentric tubes, seen from its heated wall. */
public record AnnulusSpec(
    double innerDiameter, double outerDiameter, double flowLength, boolean innerHeated, Bore bore)
    implements ConduitSpec, TubeHolder {
  public AnnulusSpec withBore(Bore changed) {
    return new AnnulusSpec(innerDiameter, outerDiameter, flowLength, innerHeated, changed);
  }

  public AnnulusSpec heatedInside(boolean inside) {
    return new AnnulusSpec(innerDiameter, outerDiameter, flowLength, inside, bore);
  }

  @Override
  public Surface surface() {
    return innerHeated ? Surface.ANNULUS_INNER : Surface.ANNULUS_OUTER;
  }

  @Override
  public double area() {
    return Math.PI * wallDiameter() * flowLength;
  }

  @Override
  public double lengthScale() {
    return outerDiameter - innerDiameter;
  }

  @Override
  public Groups groups() {
    return bore.applyTo(ConduitSpec.super.groups(), lengthScale())
        .with(Ratio.DIAMETER_RATIO, innerDiameter / outerDiameter);
  }

  @Override
  public double inletArea() {
    return Math.PI * (outerDiameter + innerDiameter) * (outerDiameter - innerDiameter) / 4;
  }

  @Override
  public LayerShape layerShape() {
    return innerHeated ? LayerShape.INWARD : LayerShape.OUTWARD;
  }

  @Override
  public double wallDiameter() {
    return innerHeated ? innerDiameter : outerDiameter;
  }

  @Override
  public double tubeDiameter() {
    return innerDiameter;
  }

  @Override
  public TubeCircuits circuits(double inside, int passes) {
    if (!innerHeated) {
      throw ConvectException.invalidInput(
          "heated", "is outer, but a tube fluid flows in the inner tube; leave it out");
    }
    if (passes != 1) {
      throw refusal("tube passes", "a tube bank");
    }
    return new TubeCircuits(inside, flowLength, 1, 1);
  }

  @Override
  public FlowPattern pattern(int passes, boolean counter) {
    return new DoublePipe(counter);
  }
}
