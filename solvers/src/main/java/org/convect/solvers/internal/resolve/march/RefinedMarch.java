package org.convect.solvers.internal.resolve.march;

/**
 * A march on two grids, extrapolated to a grid of no size by Richardson's rule. Both grids are
 * halved until the finer one is accurate enough.
 *
 * @param grid the finer of the last two
 * @param error the largest relative error of the finer grid's results. The extrapolated ones are
 *     nearer, as a rule by a factor of 3 to 20
 */
public record RefinedMarch(
    MarchTotals totals, MarchTotals coarse, MarchTotals fine, Grid grid, double error) {
  /** The error to which a march is refined. */
  public static final double TOLERANCE = 2e-3;

  private static final int FINEST_LEVEL = 4;

  /**
   * Marches until the means and extremes are accurate, and the values at the end too if asked.
   *
   * @throws org.convect.base.ConvectException with {@code no-solution} if a step does not converge
   */
  public static RefinedMarch of(LaminarProblem problem, boolean endValues) {
    Grid grid = new Grid(0);
    MarchTotals coarse = TubeMarch.totals(problem, grid);
    while (true) {
      grid = grid.finer();
      MarchTotals fine = TubeMarch.totals(problem, grid);
      // The scheme is of second order, so the finer grid has a quarter of the coarser one's error.
      double error = difference(problem, fine, coarse, endValues) / 3;
      if (error <= TOLERANCE || grid.level() == FINEST_LEVEL) {
        MarchTotals limit = fine.combine(coarse, (a, b) -> a + (a - b) / 3).balanced(problem);
        return new RefinedMarch(limit, coarse, fine, grid, error);
      }
      coarse = fine;
    }
  }

  private static double difference(
      LaminarProblem problem, MarchTotals a, MarchTotals b, boolean endValues) {
    MarchTotals gap = a.combine(b, (x, y) -> Math.abs(x - y));
    // In a cooled gas the loss of momentum can cancel the friction, which then sets the scale.
    double pressure =
        Math.max(Math.abs(a.pressureDrop()), a.wallForce() / problem.section().area());
    double largest =
        Math.max(part(gap.wallForce(), a.wallForce()), part(gap.pressureDrop(), pressure));
    if (endValues) {
      largest = Math.max(largest, part(gap.endShear(), a.endShear()));
    }
    if (!problem.farWall().isInsulated()) {
      return Math.max(
          largest,
          Math.max(
              besideAnotherWall(a.wall(), gap.wall(), a, endValues),
              besideAnotherWall(a.farWall(), gap.farWall(), a, endValues)));
    }
    WallTotals wall = a.wall();
    largest = Math.max(largest, part(gap.wall().meanFlux(), wall.meanFlux()));
    largest = Math.max(largest, part(gap.wall().meanExcess(), wall.meanExcess()));
    largest = Math.max(largest, part(wall.peakExcess() - b.wall().peakExcess(), wall.peakExcess()));
    if (problem.section().hasFarWall()) {
      largest = Math.max(largest, part(gap.farWall().meanExcess(), wall.meanExcess()));
    }
    largest = Math.max(largest, part(a.mean().h() - b.mean().h(), a.mean().h()));
    return endValues ? Math.max(largest, part(a.end().h() - b.end().h(), a.end().h())) : largest;
  }

  /** Two walls can cancel each other, so a value near 0 is judged against the larger wall's. */
  private static double besideAnotherWall(
      WallTotals wall, WallTotals gap, MarchTotals both, boolean endValues) {
    double flux = Math.max(Math.abs(both.wall().meanFlux()), Math.abs(both.farWall().meanFlux()));
    double excess =
        Math.max(Math.abs(both.wall().meanExcess()), Math.abs(both.farWall().meanExcess()));
    double least = 0.2;
    double largest = part(gap.meanFlux(), Math.max(Math.abs(wall.meanFlux()), least * flux));
    largest =
        Math.max(
            largest, part(gap.meanExcess(), Math.max(Math.abs(wall.meanExcess()), least * excess)));
    double peak = Math.max(Math.abs(wall.peakExcess()), least * excess);
    largest = Math.max(largest, part(Math.max(gap.highest(), gap.lowest()), peak));
    return endValues
        ? Math.max(largest, part(gap.endFlux(), Math.max(Math.abs(wall.endFlux()), least * flux)))
        : largest;
  }

  private static double part(double difference, double size) {
    return size == 0 ? 0 : Math.abs(difference / size);
  }
}
