package org.convect.solvers.internal.resolve.march;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.internal.Words;
import org.convect.solvers.internal.model.geometry.CrossSection;
import org.convect.solvers.internal.resolve.march.MarchTotals.Coefficient;

/**
 * One march on one grid. In each step, momentum and energy are solved in turn until both settle.
 */
public final class TubeMarch {
  private static final double TOLERANCE = 1e-4;

  /** An iteration that takes longer than this is probably oscillating, and is damped. */
  private static final int UNDAMPED_ITERATIONS = 15;

  private static final int MOST_ITERATIONS = 200;

  private final LaminarProblem problem;
  private final Grid grid;
  private final StreamTubes tubes;
  private final MomentumEquation momentum;
  private final EnergyEquation energy;
  private final WallHistory wall;
  private final WallHistory farWall;
  private final RunningIntegral pressureDrop = new RunningIntegral();
  private final RunningIntegral wallForce = new RunningIntegral();

  /** The two integrals whose ratio is the mean h. */
  private final RunningIntegral weightedFlux = new RunningIntegral();

  private final RunningIntegral weightedDifference = new RunningIntegral();
  private double bulkTheta;

  private TubeMarch(LaminarProblem problem, Grid grid) {
    this.problem = problem;
    this.grid = grid;
    tubes = new StreamTubes(problem.section(), grid.massFlows(problem));
    momentum = new MomentumEquation(tubes);
    energy = new EnergyEquation(problem, tubes);
    wall = new WallHistory(problem, problem.wall(), grid);
    farWall = new WallHistory(problem, problem.farWall(), grid);
  }

  /**
   * Marches to the end.
   *
   * @throws ConvectException with {@code no-solution} if a step does not converge
   */
  static MarchTotals totals(LaminarProblem problem, Grid grid) {
    TubeMarch march = new TubeMarch(problem, grid);
    march.run(step -> {});
    return march.totals();
  }

  /** Marches to the end, and returns the flow after each step of the heated length. */
  public static List<Station> stations(LaminarProblem problem, Grid grid) {
    TubeMarch march = new TubeMarch(problem, grid);
    List<Station> stations = new ArrayList<>();
    march.run(step -> stations.add(march.station(step)));
    return stations;
  }

  private void run(IntConsumer afterStep) {
    Arrays.fill(tubes.velocity, problem.velocity());
    if (problem.developedInlet()) {
      converge(BackwardDifference.STEADY, false, 0);
    }
    double unheated = problem.unheatedLength();
    for (int step = 1; unheated > 0 && step <= grid.steps(); step++) {
      BackwardDifference rule = BackwardDifference.at(grid, step, unheated);
      converge(rule, false, unheated * grid.progress(step));
      wallForce.add(rule, momentum.wallForce());
    }
    for (int step = 1; step <= grid.steps(); step++) {
      BackwardDifference rule = BackwardDifference.at(grid, step, problem.heatedLength());
      converge(rule, true, position(step));
      record(rule);
      afterStep.accept(step);
    }
  }

  private double position(int step) {
    return problem.unheatedLength() + problem.heatedLength() * grid.progress(step);
  }

  private void converge(BackwardDifference rule, boolean heated, double position) {
    momentum.begin(rule);
    if (heated) {
      energy.begin(rule);
    }
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double relaxation = iteration < UNDAMPED_ITERATIONS ? 1 : 0.5;
      tubes.measure();
      double change = momentum.iterate(relaxation);
      tubes.measure();
      if (heated) {
        change = Math.max(change, energy.iterate(relaxation));
      }
      if (change < TOLERANCE) {
        return;
      }
      if (Double.isNaN(change)) {
        break;
      }
    }
    throw ConvectException.worded(
        ErrorCode.NO_SOLUTION,
        words ->
            "the laminar equations could not be solved past "
                + Words.number(position, 3)
                + " m, as when strong cooling makes the flow leave the wall; use "
                + words.setting("method", "mean"));
  }

  private void record(BackwardDifference rule) {
    energy.finish();
    pressureDrop.add(rule, -momentum.pressureGradient());
    wallForce.add(rule, momentum.wallForce());
    WallContact near = energy.wall();
    WallContact far = energy.farWall();
    wall.add(rule, energy.amplitude() * near.flux(), energy.excess(near.theta()));
    farWall.add(rule, energy.amplitude() * far.flux(), energy.excess(far.theta()));
    bulkTheta = energy.bulkTheta();
    // With this weight, the mean h gives the mean overall coefficient, as the log-mean rule needs.
    double weight = problem.approachesOneTemperature() ? -1 / bulkTheta : 1;
    weightedFlux.add(rule, weight * near.flux());
    weightedDifference.add(rule, weight * (near.theta() - bulkTheta));
  }

  private MarchTotals totals() {
    WallContact near = energy.wall();
    return new MarchTotals(
            wall.totals(),
            farWall.totals(),
            new Coefficient(weightedFlux.value(), weightedDifference.value()),
            new Coefficient(near.flux(), near.theta() - bulkTheta),
            energy.decay(),
            pressureDrop.value(),
            wallForce.value(),
            momentum.wallShear())
        .balanced(problem);
  }

  private Station station(int step) {
    CrossSection section = problem.section();
    int points = tubes.count + 2;
    double[] across = new double[points];
    double[] velocity = new double[points];
    double[] shape = new double[points];
    double scale = section.isChannel() ? section.area() / tubes.totalArea() : 1;
    double inside = 0;
    for (int i = 0; i < tubes.count; i++) {
      across[i + 1] = section.coordinate(scale * (inside + tubes.area[i] / 2));
      velocity[i + 1] = tubes.velocity[i];
      shape[i + 1] = energy.theta(i);
      inside += tubes.area[i];
    }
    across[0] = section.coordinate(0);
    across[points - 1] = section.isRound() ? section.farRadius() : scale * inside;
    shape[0] = energy.wall().theta();
    if (section.hasFarWall()) {
      shape[points - 1] = energy.farWall().theta();
    } else {
      velocity[points - 1] = atFarSide(across, velocity);
      shape[points - 1] = atFarSide(across, shape);
    }
    double inlet = problem.inletTemperature();
    return new Station(
        position(step),
        inlet + energy.excess(bulkTheta),
        energy.amplitude() * energy.wall().flux(),
        energy.wall().flux() / (shape[0] - bulkTheta),
        pressureDrop.value(),
        across,
        velocity,
        Arrays.stream(shape).map(theta -> inlet + energy.excess(theta)).toArray(),
        shape);
  }

  /**
   * Extends the last two tubes to an axis or a plane of symmetry, by a parabola that is level
   * there.
   */
  private double atFarSide(double[] across, double[] values) {
    int end = values.length - 1;
    if (!problem.section().isChannel()) {
      return values[end - 1];
    }
    double nearer = Math.pow(across[end - 1] - across[end], 2);
    double farther = Math.pow(across[end - 2] - across[end], 2);
    return values[end - 1] + (values[end - 1] - values[end - 2]) * nearer / (farther - nearer);
  }
}
