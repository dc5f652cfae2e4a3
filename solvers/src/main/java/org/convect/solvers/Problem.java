package org.convect.solvers;

import java.util.Objects;
import java.util.OptionalDouble;
import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.correlations.Correlation;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.model.Diffusion;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.jspecify.annotations.Nullable;

/** A geometry, a flow and a wall that go together, and how to solve them. Immutable. */
public final class Problem {
  private static final double FRONT_DEGREES = 80;

  private final Geometry geometry;
  private final Flow flow;
  private final Wall wall;
  private final ProblemSpec spec;

  private Problem(Geometry geometry, Flow flow, Wall wall, ProblemSpec spec) {
    this.geometry = geometry;
    this.flow = flow;
    this.wall = wall;
    this.spec = spec;
  }

  /**
   * Returns a problem to be solved with the best correlation, at one reference temperature.
   *
   * @throws ConvectException if the wall or the flow makes no sense on that geometry
   */
  public static Problem of(Geometry geometry, Flow flow, Wall wall) {
    return new Problem(
        geometry, flow, wall, ProblemSpec.of(geometry.spec(), flow.spec(), wall.spec()));
  }

  /** Returns this problem with a correlation named by id and used as printed, or {@code auto}. */
  public Problem correlation(String id) {
    return with(spec.options().withCorrelation(id.equals("auto") ? null : id, null));
  }

  /** Returns this problem with that correlation, registered or not, such as a power law. */
  public Problem correlation(Correlation correlation) {
    Objects.requireNonNull(correlation, "correlation");
    return with(spec.options().withCorrelation(null, correlation));
  }

  /** Returns the id of the correlation that was named or given, or else {@code auto}. */
  public String correlationId() {
    Correlation given = spec.options().correlation();
    return given != null
        ? given.description().id()
        : Objects.requireNonNullElse(spec.options().correlationId(), "auto");
  }

  /** Returns this problem also asking for local values, in m from the leading edge or inlet. */
  public Problem position(double position) {
    double start = 0;
    double end;
    if (geometry instanceof Conduit conduit) {
      end = conduit.length();
    } else if (geometry instanceof Plate plate) {
      start = plate.unheatedLength();
      end = plate.length();
    } else {
      throw geometry.spec().refusal("position", "a plate, pipe, duct, annulus or coil");
    }
    if (!(position / end > start / end && position <= end)) {
      throw Require.refusal(
          "position",
          position,
          "m",
          "a place on the heated length, beyond "
              + Words.amount(start, "m")
              + " and up to "
              + Words.amount(end, "m"));
    }
    return with(spec.options().withPlace(position, Double.NaN));
  }

  /** Returns where local values are asked for, in m. */
  public OptionalDouble position() {
    return ValueText.ifGiven(spec.options().position());
  }

  /** Returns this problem also asking for local values on a round cylinder, 0 to 80° from front. */
  public Problem angle(double degrees) {
    if (geometry.surface() != Surface.ROUND_CYLINDER) {
      throw geometry.spec().refusal("angle", "a round cylinder");
    }
    Require.between("angle", degrees, "degrees", 0, FRONT_DEGREES);
    return with(spec.options().withPlace(Double.NaN, degrees));
  }

  /** Returns where on a cylinder local values are asked for, in degrees from the front. */
  public OptionalDouble angle() {
    return ValueText.ifGiven(spec.options().angle());
  }

  /** Returns this problem to be integrated along its length, with local properties. */
  public Problem march() {
    if (!(geometry instanceof Conduit)) {
      throw geometry.spec().refusal("method", GeometrySpec.CONDUITS);
    }
    return with(spec.options().withMethod(SolveOptions.MARCH));
  }

  /**
   * Returns this problem to be solved by the laminar boundary-layer equations, with properties at
   * the local temperature and no correlation. Solving it is {@code invalid-input} unless it is a
   * smooth, steady and laminar flow in an empty pipe, in an annulus, between parallel plates or
   * along a plate.
   */
  public Problem resolve() {
    return with(spec.options().withMethod(SolveOptions.RESOLVE));
  }

  /**
   * Returns this transient to be solved with conduction inside the body, which then has a centre, a
   * mean and a surface temperature. A plate's centre is its insulated back.
   *
   * @throws ConvectException unless it is a transient of a plate, a round cylinder or a sphere
   */
  public Problem conduction() {
    Surface surface = geometry.surface();
    if (surface != Surface.PLATE
        && surface != Surface.ROUND_CYLINDER
        && surface != Surface.SPHERE) {
      throw ConvectException.invalidInput(
          "method",
          "conduction is for a plate, a round cylinder or a sphere; leave it out of this "
              + surface.id());
    }
    if (wall.initialTemperature().isEmpty()) {
      throw ConvectException.invalidWorded(
          "method",
          words ->
              "conduction is for a body that cools or warms; give its "
                  + words.input("initial temperature")
                  + ", or leave it out");
    }
    return with(spec.options().withMethod(SolveOptions.CONDUCTION));
  }

  /**
   * Returns this problem to be solved by a correlation at one reference temperature, as it is at
   * first.
   */
  public Problem mean() {
    return with(spec.options().withMethod(SolveOptions.MEAN));
  }

  /**
   * Returns this problem also asking for dilute mass transfer, by analogy: Sh is its own Nusselt
   * formula for a uniform wall temperature, with Sc for Pr and no property factor. No other result
   * changes. Solving it is {@code invalid-input} with gravity, fins, a march or the laminar
   * equations.
   */
  public Problem schmidt(double schmidt) {
    return with(spec.options().withDiffusion(new Diffusion(true, schmidt)));
  }

  /** Returns the Schmidt number, if that was given. */
  public OptionalDouble schmidt() {
    return diffusion(true);
  }

  /** Returns the same as {@link #schmidt(double)} for a diffusivity in m²/s, which replaces it. */
  public Problem massDiffusivity(double diffusivity) {
    return with(spec.options().withDiffusion(new Diffusion(false, diffusivity)));
  }

  /** Returns the mass diffusivity in m²/s, if that was given. */
  public OptionalDouble massDiffusivity() {
    return diffusion(false);
  }

  private OptionalDouble diffusion(boolean asSchmidt) {
    Diffusion given = spec.options().diffusion();
    return given != null && given.isSchmidt() == asSchmidt
        ? OptionalDouble.of(given.value())
        : OptionalDouble.empty();
  }

  /** Returns the name of the solution method, such as {@code mean} or {@code march}. */
  public String method() {
    return spec.options().method();
  }

  private Problem with(SolveOptions changed) {
    return new Problem(geometry, flow, wall, spec.with(changed));
  }

  /** Returns the geometry. */
  public Geometry geometry() {
    return geometry;
  }

  /** Returns the flow. */
  public Flow flow() {
    return flow;
  }

  /** Returns the wall. */
  public Wall wall() {
    return wall;
  }

  ProblemSpec spec() {
    return spec;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem problem && spec.equals(problem.spec);
  }

  @Override
  public int hashCode() {
    return spec.hashCode();
  }

  @Override
  public String toString() {
    return new ValueText("Problem")
        .add(geometry)
        .add(flow)
        .add(wall)
        .add("correlation " + correlationId())
        .add("method " + method())
        .add("position", position(), "m")
        .add("angle", angle(), "degrees")
        .add("schmidt", schmidt(), "")
        .add("mass diffusivity", massDiffusivity(), "m2/s")
        .toString();
  }
}
