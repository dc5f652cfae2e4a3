package org.convect.solvers.internal.shape;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.BoundaryLayer;

/**
 * One jet or an array of jets, on a flat target.
 *
 * @param opening a round nozzle's diameter, or a slot's width
 * @param extent an array's pitch; of one jet, the target's radius or its length across the slot
 * @param width along a slot; 0 for round jets
 * @param staggered whether a round array's grid is triangular
 */
public record JetSpec(
    Surface surface,
    double opening,
    double standoff,
    double extent,
    double width,
    int nozzles,
    boolean staggered)
    implements BodySpec {
  /** The formula of one jet gives h at the edge of its target, where it is lowest. */
  private static final BoundaryLayer UNDER_ONE_JET =
      new BoundaryLayer() {
        @Override
        public boolean knowsLowestH(Groups groups) {
          return true;
        }
      };

  public boolean isSlot() {
    return surface == Surface.SLOT_JET || surface == Surface.SLOT_JET_ARRAY;
  }

  public boolean isArray() {
    return surface == Surface.ROUND_JET_ARRAY || surface == Surface.SLOT_JET_ARRAY;
  }

  private double nozzleArea() {
    return isSlot() ? opening * width : Math.PI * opening * opening / 4;
  }

  /** Returns the part of the target that one nozzle serves. */
  private double cellArea() {
    if (isSlot()) {
      return extent * width;
    }
    if (isArray()) {
      return extent * (staggered ? extent * Math.sqrt(3) / 2 : extent);
    }
    return Math.PI * extent * extent;
  }

  @Override
  public double area() {
    return nozzles * cellArea();
  }

  @Override
  public double lengthScale() {
    return isSlot() ? 2 * opening : opening;
  }

  @Override
  public Groups groups() {
    return BodySpec.super
        .groups()
        .with(Ratio.STANDOFF_RATIO, standoff / opening)
        .with(Ratio.AREA_RATIO, nozzleArea() / cellArea());
  }

  @Override
  public double flowScale(FlowSpec flow, double inletDensity) {
    return flow.massFlowThrough(nozzleArea(), inletDensity) / (inletDensity * nozzleArea());
  }

  @Override
  public double volumePerArea() {
    throw noVolume("give the target's surface temperature or heat flux instead");
  }

  @Override
  public BoundaryLayer boundaryLayer() {
    return isArray() ? BoundaryLayer.UNKNOWN : UNDER_ONE_JET;
  }
}
