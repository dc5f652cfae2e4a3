package org.convect.solvers.internal.shape;

import org.convect.base.Message;
import org.convect.correlations.Groups;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.FinnedSection;
import org.convect.solvers.internal.model.flow.Gravity;
import org.convect.solvers.internal.model.geometry.CrossSection;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.model.geometry.FinSpec;
import org.convect.solvers.internal.working.Working;
import org.jspecify.annotations.Nullable;

/**
 * A straight round pipe.
 *
 * @param areaRatio the true flow area over the empty pipe's: 1 but for fins
 * @param perimeterRatio the same for the wetted perimeter
 */
public record PipeSpec(
    double diameter,
    double flowLength,
    Bore bore,
    @Nullable InsertSpec insert,
    double areaRatio,
    double perimeterRatio)
    implements ConduitSpec {
  public static PipeSpec empty(double diameter, double length, Bore bore) {
    return new PipeSpec(diameter, length, bore, null, 1, 1);
  }

  public PipeSpec withBore(Bore changed) {
    return new PipeSpec(diameter, flowLength, changed, insert, areaRatio, perimeterRatio);
  }

  public PipeSpec withInsert(InsertSpec added) {
    if (added.surface() != Surface.FINS) {
      return new PipeSpec(diameter, flowLength, bore, added, 1, 1);
    }
    Groups fins = added.applyTo(Groups.of(Surface.FINS, 1, 1), diameter);
    return new PipeSpec(
        diameter,
        flowLength,
        bore,
        added,
        FinnedSection.flowArea(fins),
        FinnedSection.wettedPerimeter(fins));
  }

  @Override
  public PipeSpec inWallOf(double conductivity) {
    return insert != null && insert.surface() == Surface.FINS && insert.conductivity() == 0
        ? withInsert(insert.withConductivity(conductivity))
        : this;
  }

  @Override
  public @Nullable FinSpec fins() {
    if (insert == null || insert.conductivity() == 0) {
      return null;
    }
    return new StraightFins(
        insert.height(), insert.thickness(), insert.conductivity(), 1 / perimeterRatio, null);
  }

  @Override
  public @Nullable PipeSpec withoutInsert() {
    return insert == null ? null : empty(diameter, flowLength, bore);
  }

  @Override
  public Surface surface() {
    return insert == null ? Surface.PIPE : insert.surface();
  }

  @Override
  public double area() {
    return Math.PI * diameter * perimeterRatio * flowLength;
  }

  @Override
  public double lengthScale() {
    return insert == null ? diameter : diameter * areaRatio / perimeterRatio;
  }

  @Override
  public Groups groups() {
    Groups shape = bore.applyTo(ConduitSpec.super.groups(), lengthScale());
    return insert == null ? shape : insert.applyTo(shape, diameter);
  }

  @Override
  public boolean hasFins() {
    return surface() == Surface.FINS;
  }

  @Override
  public double inletArea() {
    return Math.PI * diameter * diameter / 4;
  }

  @Override
  public double reynoldsArea() {
    return inletArea() * areaRatio;
  }

  @Override
  public Face face() {
    return new RoundFace(area(), diameter, flowLength, true);
  }

  @Override
  public @Nullable CrossSection crossSection() {
    return insert == null ? CrossSection.pipe(diameter) : null;
  }

  @Override
  public boolean hasRadialProfiles() {
    return insert == null;
  }

  @Override
  public boolean hOnlyFalls() {
    return surface() != Surface.TWISTED_TAPE;
  }

  @Override
  public double laminarEnd(Groups groups) {
    return surface() == Surface.TWISTED_TAPE ? Double.NaN : ConduitSpec.super.laminarEnd(groups);
  }

  @Override
  public @Nullable Message gravityInputs() {
    return insert == null ? Gravity.DIRECTION : null;
  }

  @Override
  public void explainLength(Working working) {
    if (hasFins()) {
      ConduitSpec.super.explainLength(working);
    }
  }
}
