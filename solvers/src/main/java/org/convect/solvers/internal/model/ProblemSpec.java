package org.convect.solvers.internal.model;

import org.convect.base.ConvectException;
import org.convect.correlations.Boundary;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.flow.Gravity;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.model.geometry.OpenHeatSinkSpec;
import org.convect.solvers.internal.model.geometry.TubeCircuits;
import org.convect.solvers.internal.model.wall.SecondStream;
import org.convect.solvers.internal.model.wall.StoredHeat;
import org.convect.solvers.internal.model.wall.WallSpec;

/**
 * A geometry, a flow and a wall that go together, and how to solve them.
 *
 * @param geometry what the fluid meets; of a lagged body, its outermost layer
 * @param underGravity whether natural convection is counted
 */
public record ProblemSpec(
    GeometrySpec geometry,
    FlowSpec flow,
    WallSpec wall,
    SolveOptions options,
    boolean underGravity) {
  /**
   * Returns a problem with the default options.
   *
   * @throws ConvectException if the wall or the flow makes no sense on that geometry
   */
  public static ProblemSpec of(GeometrySpec shape, FlowSpec flow, WallSpec given) {
    flow.requireRate();
    GeometrySpec geometry = shape.in(flow);
    WallSpec wall = geometry.isHeatSink() ? given.onHeatSink() : given;
    Gravity gravity = flow.gravity();
    boolean underGravity =
        (gravity.isGiven() || geometry.asksForGravity(flow)) && gravity.acceleration() > 0;
    if (flow.isStill()) {
      geometry.requireStillFit(flow, underGravity);
    }
    wall.requireFit(geometry);
    if (underGravity) {
      geometry.requireGravityFit(flow);
      wall.condition().requireFit(flow);
    }
    return new ProblemSpec(wall.exposed(geometry), flow, wall, SolveOptions.DEFAULT, underGravity);
  }

  /** Returns the inside of this exchanger's tubes as a problem of its own, in forced flow. */
  public ProblemSpec inTubes(TubeCircuits tubes, SecondStream stream) {
    boolean weightless = flow.gravity().acceleration() == 0;
    FlowSpec inside = weightless ? stream.flow().withGravity(new Gravity(0, null)) : stream.flow();
    return new ProblemSpec(tubes, inside, WallSpec.of(stream), SolveOptions.DEFAULT, false);
  }

  /** Returns whether a method that goes along the length can solve it. */
  public boolean canMarch() {
    return geometry instanceof ConduitSpec
        && !geometry.isHeatSink()
        && wall.condition().hasLocalBalance();
  }

  public ProblemSpec with(SolveOptions changed) {
    boolean mean = changed.method().equals(SolveOptions.MEAN);
    if (geometry.isHeatSink() && !mean) {
      throw ConvectException.invalidInput(
          "method",
          "is " + changed.method() + ", but a heat sink has only the mean method; leave it out");
    }
    if (geometry instanceof OpenHeatSinkSpec && changed.hasPosition()) {
      throw geometry.refusal("position", "a forced flow");
    }
    if (!wall.condition().hasLocalBalance() && (!mean || changed.hasPosition())) {
      throw ConvectException.invalidInput(
          mean ? "position" : "method",
          "does not go with a "
              + wall.condition().quantity()
              + ", which is solved with one mean h on each side; leave it out");
    }
    if (underGravity && geometry instanceof BodySpec) {
      if (changed.hasPosition() || changed.hasAngle()) {
        throw withoutGravityOnly(changed.hasAngle() ? "angle" : "position");
      }
    }
    return new ProblemSpec(geometry, flow, wall, changed, underGravity);
  }

  private static ConvectException withoutGravityOnly(String quantity) {
    return ConvectException.invalidWorded(
        quantity,
        words ->
            "asks for local values, which are not known where gravity counts; leave it out, or give "
                + words.setting("gravity", "0"));
  }

  /** Returns whether the laminar equations stand in for every correlation. */
  public boolean isResolved() {
    return asksMethod(SolveOptions.RESOLVE);
  }

  /** Throws if there is an input that only another method can use. */
  public void requireMethodFit() {
    Diffusion diffusion = options.diffusion();
    if (diffusion != null) {
      diffusion.requireFit(this);
    }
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
