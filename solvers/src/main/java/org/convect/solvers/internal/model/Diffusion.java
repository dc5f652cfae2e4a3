package org.convect.solvers.internal.model;

import org.convect.base.ConvectException;
import org.convect.base.Message;
import org.convect.base.internal.Require;

/**
 * How a dilute species diffuses in the fluid.
 *
 * @param value the Schmidt number, or else the mass diffusivity in m²/s
 */
public record Diffusion(boolean isSchmidt, double value) {
  public Diffusion {
    Require.positive(quantity(isSchmidt), value, isSchmidt ? "" : "m2/s");
  }

  /** Returns Sc = ν/D_AB. */
  public double schmidt(double kinematicViscosity) {
    return isSchmidt ? value : kinematicViscosity / value;
  }

  /** Throws if a problem has no forced Nusselt formula that could stand for its Sherwood number. */
  void requireFit(ProblemSpec problem) {
    if (problem.geometry().hasFins()) {
      throw misfit(words -> "fins");
    }
    if (problem.underGravity()) {
      throw misfit(words -> "natural convection");
    }
    String method = problem.options().method();
    if (method.equals(SolveOptions.MARCH) || method.equals(SolveOptions.RESOLVE)) {
      throw misfit(words -> words.setting("method", method));
    }
  }

  private ConvectException misfit(Message other) {
    return ConvectException.invalidWorded(
        quantity(isSchmidt),
        words ->
            "does not go with "
                + other.in(words)
                + ": mass transfer follows by analogy from one forced correlation on a plain surface; leave one of them out");
  }

  private static String quantity(boolean isSchmidt) {
    return isSchmidt ? "schmidt" : "mass diffusivity";
  }
}
