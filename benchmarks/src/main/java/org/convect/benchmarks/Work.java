package org.convect.benchmarks;

import static org.convect.benchmarks.Cases.DIAMETER;
import static org.convect.benchmarks.Cases.LENGTH;
import static org.convect.benchmarks.Cases.PRESSURE;
import static org.convect.benchmarks.Cases.TEMPERATURE;
import static org.convect.benchmarks.Cases.VELOCITY;
import static org.convect.benchmarks.Cases.WALL;

import org.convect.properties.Fluid;
import org.convect.solvers.Convect;
import org.convect.solvers.Cylinder;
import org.convect.solvers.Flow;
import org.convect.solvers.Pipe;
import org.convect.solvers.Problem;
import org.convect.solvers.Solution;
import org.convect.solvers.Wall;

/** Solves a set of cases in turn through the public API, building each problem anew. */
final class Work {
  private final Convect convect;
  private final Fluid fluid;
  private final double[][] cases;
  private final boolean pipe;
  private final boolean resolved;
  private final boolean newPressures;
  private int next;
  private double drift = 1;

  /** Takes a set by its name, such as {@code cylinder-air} or {@code pressures-water}. */
  Work(Convect convect, String set, String backend) {
    this.convect = convect;
    fluid = convect.fluid(set.substring(set.indexOf('-') + 1), backend);
    cases = Cases.read(set);
    pipe = set.startsWith("pipe");
    resolved = set.startsWith("resolved");
    newPressures = set.startsWith("pressures");
  }

  int size() {
    return cases.length;
  }

  Solution solveNext() {
    double[] c = cases[next];
    Flow flow =
        Flow.of(fluid)
            .pressure(c[PRESSURE] * drift)
            .temperature(c[TEMPERATURE])
            .velocity(c[VELOCITY]);
    if (++next == cases.length) {
      next = 0;
      // No pressure comes round again, so no cache can help.
      drift += newPressures ? 1e-9 : 0;
    }
    if (resolved) {
      Pipe laminar = Pipe.of(c[DIAMETER], c[LENGTH]);
      return convect.solve(Problem.of(laminar, flow, Wall.surfaceTemperature(c[WALL])).resolve());
    }
    return pipe
        ? convect.solve(Pipe.of(c[DIAMETER], c[LENGTH]), flow, Wall.surfaceTemperature(c[WALL]))
        : convect.solve(Cylinder.of(c[DIAMETER], c[LENGTH]), flow, Wall.heatFlux(c[WALL]));
  }
}
