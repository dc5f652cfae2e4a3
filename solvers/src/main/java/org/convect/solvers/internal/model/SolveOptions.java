package org.convect.solvers.internal.model;

import org.convect.correlations.Correlation;
import org.jspecify.annotations.Nullable;

/**
 * How a problem is to be solved, and what else is asked of it.
 *
 * @param correlationId null for auto, or if the correlation itself is given
 * @param method the name of a solution method, such as {@link #MEAN}
 * @param position where local values are asked for, in m; or NaN
 * @param angle the same on a cylinder, in degrees from the front; or NaN
 * @param diffusion null unless mass transfer is asked for
 */
public record SolveOptions(
    @Nullable String correlationId,
    @Nullable Correlation correlation,
    String method,
    double position,
    double angle,
    @Nullable Diffusion diffusion) {
  /** Properties at one mean temperature. */
  public static final String MEAN = "mean";

  /** Integration along a conduit. */
  public static final String MARCH = "march";

  /** The laminar boundary-layer equations, in place of a correlation. */
  public static final String RESOLVE = "resolve";

  /** Conduction inside a body that cools or warms. */
  public static final String CONDUCTION = "conduction";

  public static final SolveOptions DEFAULT =
      new SolveOptions(null, null, MEAN, Double.NaN, Double.NaN, null);

  public SolveOptions withCorrelation(@Nullable String id, @Nullable Correlation own) {
    return new SolveOptions(id, own, method, position, angle, diffusion);
  }

  public SolveOptions withMethod(String name) {
    return new SolveOptions(correlationId, correlation, name, position, angle, diffusion);
  }

  public SolveOptions withPlace(double newPosition, double newAngle) {
    return new SolveOptions(correlationId, correlation, method, newPosition, newAngle, diffusion);
  }

  public SolveOptions withDiffusion(Diffusion given) {
    return new SolveOptions(correlationId, correlation, method, position, angle, given);
  }

  public boolean hasPosition() {
    return !Double.isNaN(position);
  }

  public boolean hasAngle() {
    return !Double.isNaN(angle);
  }
}
