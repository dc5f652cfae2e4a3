package org.convect.solvers;

import com.google.inject.Module;
import java.util.List;
import org.convect.base.Wording;
import org.convect.correlations.Correlation;
import org.convect.correlations.Correlations;
import org.convect.properties.Fluid;
import org.convect.properties.Fluids;
import org.convect.solvers.internal.method.Engine;

/**
 * Solves forced-convection problems. Thread-safe: make one and share it.
 *
 * <pre>{@code
 * Convect convect = Convect.create();
 * Solution wire = convect.solve(
 *     Cylinder.of(0.0127, 0.094),
 *     Flow.of(convect.fluid("air")).temperature(celsius(26.2)).velocity(10),
 *     Wall.heatRate(39));
 * }</pre>
 *
 * <p>Every number is SI, and every temperature in kelvin. Input that is impossible, or has no
 * answer, throws {@link org.convect.base.ConvectException}; doubts about an answer come back in
 * {@link Solution#warnings()}.
 */
public final class Convect {
  private final Fluids fluids;
  private final Correlations correlations;
  private final Engine engine;

  /** Creates a solver over these registries. */
  public Convect(Fluids fluids, Correlations correlations) {

    this.fluids = fluids;
    this.correlations = correlations;
    this.engine = new Engine(correlations);
  }

  /** Returns a solver with the standard backends and correlations. It starts no injector. */
  public static Convect create() {
    return new Convect(Fluids.standard(), Correlations.standard());
  }

  /**
   * Returns a solver with more backends or correlations, which Guice modules add to the
   * multibindings of {@code PropertyBackend} and {@code Correlation}.
   */
  public static Convect create(Module... modules) {
    return Injection.create(modules);
  }

  /** Returns a fluid, such as {@code air}, from the first backend that knows it. */
  public Fluid fluid(String name) {
    return fluids.get(name);
  }

  /** Returns a fluid from one backend, such as {@code builtin} or {@code coolprop}. */
  public Fluid fluid(String name, String backend) {
    return fluids.get(name, backend);
  }

  /** Returns the backends and their fluids. */
  public Fluids fluids() {
    return fluids;
  }

  /** Returns the correlations that can be named by id. */
  public Correlations correlations() {
    return correlations;
  }

  /** Returns the registered correlations that suit a problem's geometry, in range or not. */
  public List<Correlation> correlationsFor(Problem problem) {
    return engine.correlationsFor(problem.spec());
  }

  /** Solves with the best correlation for the geometry and the flow. */
  public Solution solve(Geometry geometry, Flow flow, Wall wall) {
    return solve(Problem.of(geometry, flow, wall));
  }

  /** Solves a problem. */
  public Solution solve(Problem problem) {
    return new Solution(problem, engine.solve(problem.spec()));
  }

  /** Solves a problem, and records the working. */
  public Explanation explain(Problem problem) {
    return explain(problem, Wording.PLAIN);
  }

  /** Solves a problem, and records the working with its sentences in a front end's own terms. */
  public Explanation explain(Problem problem, Wording words) {
    Engine.Explained explained = engine.explain(problem.spec(), words);
    return new Explanation(new Solution(problem, explained.answer()), explained.sections());
  }
}
