package org.convect.solvers.internal.model;

import org.convect.base.ConvectException;
import org.convect.correlations.Boundary;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.flow.Gravity;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.BoundaryLayer;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.model.geometry.SecondSide;
import org.convect.solvers.internal.path.Element;
import org.convect.solvers.internal.path.PathSpec;
import org.convect.solvers.internal.path.SecondStream;
import org.convect.solvers.internal.path.StoredHeat;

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
  public static ProblemSpec of(GeometrySpec shape, FlowSpec flow, WallSpec wall) {
    flow.requireRate();
    GeometrySpec geometry = shape.in(flow);

    Gravity gravity = flow.gravity();
    boolean underGravity =
        (gravity.isGiven() || geometry.asksForGravity(flow)) && gravity.acceleration() > 0;
    if (flow.isStill()) {
      geometry.requireStillFit(flow, underGravity);
    }
    wall.requireFit(geometry);
    if (underGravity) {
      geometry.requireGravityFit(flow);
      for (Element element : wall.path().elements()) {
        element.requireFit(flow);
      }
    }
    ProblemSpec problem =
        new ProblemSpec(
            wall.path().exposed(geometry), flow, wall, SolveOptions.DEFAULT, underGravity);
    SecondStream stream = wall.path().secondStream();
    if (stream != null) {
      // The geometry refuses a stream that it cannot arrange.
      problem.secondSide(stream);
    }
    return problem;
  }

  /** Returns whether the geometry is a body in a free stream. If not, it is a channel. */
  public boolean isBody() {
    return geometry instanceof BodySpec;
  }

  public BodySpec body() {
    return (BodySpec) geometry;
  }

  public ChannelSpec channel() {
    return (ChannelSpec) geometry;
  }

  /** Returns the passage of an exchanger's second stream. */
  public SecondSide secondSide(SecondStream stream) {
    return channel().secondSide(wall.path().lastFace(geometry), stream.passes(), stream.counter());
  }

  /** Returns the second side of this exchanger as a problem of its own, in forced flow. */
  public ProblemSpec onSecondSide(ChannelSpec passage, SecondStream stream) {
    boolean weightless = flow.gravity().acceleration() == 0;
    FlowSpec inside = weightless ? stream.flow().withGravity(new Gravity(0, null)) : stream.flow();
    return new ProblemSpec(
        passage, inside, WallSpec.of(PathSpec.of(stream)), SolveOptions.DEFAULT, false);
  }

  /**
   * Returns what is uniform along the wall, as correlations know it. A base evens out its
   * temperature.
   */
  public Boundary boundary() {
    return wall.path().end().givesHeat() && !geometry.hasBase()
        ? Boundary.FLUX
        : Boundary.TEMPERATURE;
  }

  /**
   * Returns where on a body local values are asked for, as its {@link BoundaryLayer} counts places;
   * else NaN.
   */
  public double askedPlace() {
    return options.hasAngle() ? options.angle() : options.position() / geometry.lengthScale();
  }

  /** Returns whether a method that goes along the length can solve it. */
  public boolean canMarch() {
    return !isBody()
        && channel().hasLocalValues()
        && !geometry.hasBase()
        && wall.path().secondStream() == null;
  }

  public ProblemSpec with(SolveOptions changed) {
    boolean mean = changed.method().equals(SolveOptions.MEAN);
    if (geometry.hasBase() && !mean) {
      throw ConvectException.invalidInput(
          "method",
          "is "
              + changed.method()
              + ", but a "
              + geometry.noun()
              + " has only the mean method; leave it out");
    }
    if (isBody() && geometry.hasBase() && changed.hasPosition()) {
      throw geometry.refusal("position", "a forced flow");
    }
    if (wall.path().secondStream() != null && (!mean || changed.hasPosition())) {
      throw ConvectException.invalidInput(
          mean ? "position" : "method",
          "does not go with a "
              + wall.path().quantity()
              + ", which is solved with one mean h on each side; leave it out");
    }
    if (underGravity && isBody()) {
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
    } else if (wall.hasOtherWallFlux() && boundary() != Boundary.FLUX) {
      requireMethod(
          SolveOptions.RESOLVE,
          "other wall heat flux",
          ", or else a heat flux or heat rate on the heated wall too");
    }
    StoredHeat stored = wall.path().storedHeat();
    if (stored != null && stored.until() == StoredHeat.Until.CENTRE_TEMPERATURE) {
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
