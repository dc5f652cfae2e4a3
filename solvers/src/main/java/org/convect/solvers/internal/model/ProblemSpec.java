package org.convect.solvers.internal.model;

import org.convect.base.ConvectException;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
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

  public boolean asksMethod(String name) {
    return options.method().equals(name);
  }
}
