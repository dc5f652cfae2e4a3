package org.convect.solvers.internal.model;

import org.convect.base.ConvectException;
import org.convect.correlations.Boundary;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.model.wall.StoredHeat;
import org.convect.solvers.internal.model.wall.WallSpec;

/** A geometry, a flow and a wall that go together, and how to solve them. */
public record ProblemSpec(
    GeometrySpec geometry, FlowSpec flow, WallSpec wall, SolveOptions options) {
  /**
   * Returns a problem with the default options.
   *
   * @throws ConvectException if the wall or the flow makes no sense on that geometry
   */
  public static ProblemSpec of(GeometrySpec geometry, FlowSpec flow, WallSpec wall) {
    flow.requireRate(geometry.mayBeStill());
    wall.requireFit(geometry);
    return new ProblemSpec(geometry, flow, wall, SolveOptions.DEFAULT);
  }

  public ProblemSpec with(SolveOptions changed) {
    return new ProblemSpec(geometry, flow, wall, changed);
  }

  /** Returns whether the laminar equations stand in for every correlation. */
  public boolean isResolved() {
    return asksMethod(SolveOptions.RESOLVE);
  }

  /** Throws if the wall has an input that only another method can use. */
  public void requireMethodFit() {
    if (wall.hasOtherWallTemperature()) {
      requireMethod(SolveOptions.RESOLVE, "other wall temperature", "");
    } else if (wall.hasOtherWallFlux() && wall.condition().boundary() != Boundary.FLUX) {
      requireMethod(
          SolveOptions.RESOLVE,
          "other wall heat flux",
          ", or else a heat flux or heat rate on the heated wall too");
    }
    if (wall.condition() instanceof StoredHeat stored
        && stored.endsAt() == StoredHeat.End.CENTRE_TEMPERATURE) {
      requireMethod(
          SolveOptions.CONDUCTION,
          "final centre temperature",
          ", since a lumped body has one temperature throughout");
    }
  }

  private void requireMethod(String name, String quantity, String remark) {
    if (!asksMethod(name)) {
      throw ConvectException.invalidWorded(
          quantity, words -> "needs " + words.setting("method", name) + remark);
    }
  }

  public boolean asksMethod(String name) {
    return options.method().equals(name);
  }
}
