package org.convect.benchmarks;

import static org.convect.benchmarks.Cases.DIAMETER;
import static org.convect.benchmarks.Cases.LENGTH;
import static org.convect.benchmarks.Cases.PRESSURE;
import static org.convect.benchmarks.Cases.TEMPERATURE;
import static org.convect.benchmarks.Cases.VELOCITY;
import static org.convect.benchmarks.Cases.WALL;

import java.util.Locale;
import org.convect.properties.Fluid;
import org.convect.solvers.Annulus;
import org.convect.solvers.Convect;
import org.convect.solvers.Cylinder;
import org.convect.solvers.Flow;
import org.convect.solvers.Pipe;
import org.convect.solvers.Problem;
import org.convect.solvers.Solution;
import org.convect.solvers.TubeStream;
import org.convect.solvers.Wall;

/** Solves a set of cases in turn through the public API, building each problem anew. */
final class Work {
  /** The first word of a set's name. */
  private enum Kind {
    CYLINDER,
    PRESSURES,
    PIPE,
    LAGGED,
    DOUBLE,
    MARCHED,
    RESOLVED,
    RESOLVEDFLUX
  }

  private final Convect convect;
  private final Fluid air;
  private final Fluid fluid;
  private final double[][] cases;
  private final Kind kind;
  private int next;
  private double drift = 1;

  /** Takes a set by its name, such as {@code cylinder-air} or {@code pressures-water}. */
  Work(Convect convect, String set, String backend) {
    this.convect = convect;
    fluid = convect.fluid(set.substring(set.indexOf('-') + 1), backend);
    cases = Cases.read(set);
    air = convect.fluid("air", backend);
    kind = Kind.valueOf(set.substring(0, set.indexOf('-')).toUpperCase(Locale.ROOT));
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
      drift += kind == Kind.PRESSURES ? 1e-9 : 0;
    }
    return convect.solve(problem(c[DIAMETER], c[LENGTH], flow, c[WALL]));
  }

  /** The constants are those of peer_equipment.py. */
  private Problem problem(double diameter, double length, Flow flow, double wall) {
    return switch (kind) {
      case CYLINDER, PRESSURES ->
          Problem.of(Cylinder.of(diameter, length), flow, Wall.heatFlux(wall));
      case PIPE -> Problem.of(Pipe.of(diameter, length), flow, Wall.surfaceTemperature(wall));
      case LAGGED ->
          Problem.of(
              Pipe.of(diameter, length),
              flow,
              Wall.crossFlow(Flow.of(air).temperature(283.15).velocity(0))
                  .insulation(wall, 0.04)
                  .outerRadiation(0.9, 283.15));
      case DOUBLE ->
          Problem.of(
              Annulus.of(diameter, 1.6 * diameter, length),
              flow,
              Wall.tubeStream(TubeStream.of(Flow.of(fluid).temperature(wall).velocity(1.5)))
                  .shell(0.001, 16));
      case MARCHED ->
          Problem.of(Pipe.of(diameter, length), flow, Wall.surfaceTemperature(wall)).march();
      case RESOLVED ->
          Problem.of(Pipe.of(diameter, length), flow, Wall.surfaceTemperature(wall)).resolve();
      case RESOLVEDFLUX ->
          Problem.of(Pipe.of(diameter, length), flow, Wall.heatFlux(wall)).resolve();
    };
  }
}
