package org.convect.solvers.internal.shape;

import org.convect.base.ConvectException;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.exchanger.DoublePipe;
import org.convect.solvers.internal.model.geometry.CrossSection;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.model.geometry.SecondSide;

/** The gap between two concentric tubes, seen from its heated wall. */
public record AnnulusSpec(
    double innerDiameter, double outerDiameter, double flowLength, boolean innerHeated, Bore bore)
    implements ConduitSpec {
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

  private double wallDiameter() {
    return innerHeated ? innerDiameter : outerDiameter;
  }

  @Override
  public Face face() {
    return RoundFace.of(wallDiameter(), flowLength, !innerHeated);
  }

  @Override
  public AnnulusSpec otherWall() {
    return heatedInside(!innerHeated);
  }

  @Override
  public CrossSection crossSection() {
    return CrossSection.annulus(wallDiameter(), otherWall().wallDiameter());
  }

  @Override
  public void requireOutside(String quantity) {
    if (innerHeated) {
      throw ConvectException.invalidInput(
          quantity,
          "cannot reach an annulus's inner wall; heat the outer wall, or give an outer coefficient alone");
    }
  }

  @Override
  public boolean takesSecondStream() {
    return true;
  }

  @Override
  public SecondSide secondSide(Face inside, int passes, boolean counter) {
    if (!innerHeated) {
      throw ConvectException.invalidInput(
          "heated", "is outer, but a tube fluid flows in the inner tube; leave it out");
    }
    if (passes != 1) {
      throw refusal("tube passes", "a tube bank");
    }
    return new SecondSide(
        new TubeCircuits(inside.diameter(), flowLength, 1, 1), flowLength, new DoublePipe(counter));
  }
}
