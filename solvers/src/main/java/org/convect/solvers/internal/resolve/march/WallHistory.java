package org.convect.solvers.internal.resolve.march;

/** Gathers one wall's values step by step. */
final class WallHistory {
  private final WallBoundary boundary;
  private final LaminarProblem problem;
  private final Grid grid;
  private final RunningIntegral heat = new RunningIntegral();
  private final RunningIntegral excessIntegral = new RunningIntegral();
  private final double[] excesses;
  private int steps;
  private double flux;

  WallHistory(LaminarProblem problem, WallBoundary boundary, Grid grid) {
    this.problem = problem;
    this.boundary = boundary;
    this.grid = grid;
    excesses = new double[grid.steps() + 1];
    excesses[0] =
        boundary.isUniformTemperature() ? boundary.temperature() - problem.inletTemperature() : 0;
  }

  void add(BackwardDifference rule, double localFlux, double excess) {
    flux = localFlux;
    heat.add(rule, localFlux);
    excessIntegral.add(rule, excess);
    excesses[++steps] = excess;
  }

  WallTotals totals() {
    double meanFlux = heat.value() / problem.heatedLength();
    double meanExcess =
        boundary.givesFlux()
            ? excessIntegral.value() / problem.heatedLength()
            : boundary.temperature()
                - problem.inletTemperature()
                - meanFlux * boundary.resistance();
    int highest = extreme(1);
    int lowest = extreme(-1);
    return new WallTotals(
        meanFlux,
        meanExcess,
        flux,
        excesses[steps],
        vertex(highest),
        problem.heatedLength() * grid.progress(highest),
        vertex(lowest),
        problem.heatedLength() * grid.progress(lowest));
  }

  private int extreme(int sign) {
    int best = steps;
    for (int step = steps - 1; step >= 0; step--) {
      best = sign * excesses[step] > sign * excesses[best] ? step : best;
    }
    return best;
  }

  /** Returns the vertex of the parabola through an extreme value and its two neighbours. */
  private double vertex(int step) {
    if (step == 0 || step == steps) {
      return excesses[step];
    }
    double slope = (excesses[step + 1] - excesses[step - 1]) / 2;
    double curvature = excesses[step + 1] - 2 * excesses[step] + excesses[step - 1];
    return curvature == 0 ? excesses[step] : excesses[step] - slope * slope / (2 * curvature);
  }
}
