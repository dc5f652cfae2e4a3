package org.convect.solvers.internal.resolve.march;

import java.util.function.DoubleFunction;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.model.geometry.CrossSection;

/** Laminar flows for the tests of the march, with an inlet at 300 K. */
final class Flows {
  static final CrossSection PIPE = CrossSection.pipe(0.01);
  static final CrossSection ANNULUS = CrossSection.annulus(0.01, 0.02);

  private Flows() {}

  /** ρ 2, μ 2e-5, k 0.02 and cp 1000: at 1 m/s on 10 mm, Re is 1000 and Pr is 1. */
  static IsobarTable constant() {
    return table(t -> FluidProperties.of(2, 2e-5, 0.02, 1000));
  }

  /** The same at 300 K, with every property changing. */
  static IsobarTable varying() {
    return table(t -> FluidProperties.of(600 / t, 2e-5 * t / 300, 0.02 * t / 300, 700 + t));
  }

  static IsobarTable table(DoubleFunction<FluidProperties> formulas) {
    return new IsobarTable(formulas, 100, 1000, 300);
  }

  /** Returns a flow of constant properties at 1 m/s, which enters developed. */
  static LaminarProblem developed(
      CrossSection section, double length, WallBoundary wall, WallBoundary far) {
    return new LaminarProblem(section, constant(), 300, 1, true, 0, length, wall, far);
  }

  static LaminarProblem developed(double length, WallBoundary wall) {
    return developed(PIPE, length, wall, WallBoundary.INSULATED);
  }
}
