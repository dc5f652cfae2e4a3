package org.convect.solvers;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Description;
import org.convect.correlations.Regime;
import org.convect.properties.FluidProperties;
import org.convect.properties.Phase;
import org.convect.solvers.internal.state.Answer;

/**
 * The answer to a {@link Problem}, with its doubts. Immutable. Every number is finite, SI and
 * kelvin; heat is positive from the surface into the fluid. Those of a transient are the start's.
 */
public final class Solution {
  private final Problem problem;
  private final Answer answer;

  Solution(Problem problem, Answer answer) {
    this.problem = problem;
    this.answer = answer;
  }

  /** Returns any result, or nothing if it does not apply to this problem. */
  public OptionalDouble get(Result result) {
    double value = answer.values().get(result);
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Returns every result that applies, in the order of {@link Result}. */
  public Map<Result, Double> results() {
    Map<Result, Double> results = new EnumMap<>(Result.class);
    for (Result result : Result.values()) {
      get(result).ifPresent(value -> results.put(result, value));
    }
    return Collections.unmodifiableMap(results);
  }

  /** Returns Re; in still fluid, 0. */
  public double reynolds() {
    return get(Result.REYNOLDS).orElse(0);
  }

  /** Returns Pr. */
  public double prandtl() {
    return answer.values().get(Result.PRANDTL);
  }

  /** Returns the mean Nu. */
  public double nusselt() {
    return answer.values().get(Result.NUSSELT);
  }

  /** Returns the mean convection coefficient in W/(m² K). */
  public double h() {
    return answer.values().get(Result.H);
  }

  /** Returns the heat rate in W; an isothermal wall passes none. */
  public double heatRate() {
    return get(Result.HEAT_RATE).orElse(0);
  }

  /** Returns the mean surface temperature in K; an isothermal wall is at the fluid's. */
  public double surfaceTemperature() {
    return get(Result.SURFACE_TEMPERATURE).orElse(problem.flow().temperature());
  }

  /** Returns the surface temperature farthest from the fluid's, in K. */
  public double peakSurfaceTemperature() {
    return get(Result.PEAK_SURFACE_TEMPERATURE).orElse(problem.flow().temperature());
  }

  /** Returns the outlet temperature in K, of a channel with a wall condition. */
  public OptionalDouble outletTemperature() {
    return get(Result.OUTLET_TEMPERATURE);
  }

  /** Returns the pressure drop in Pa, of a channel. */
  public OptionalDouble pressureDrop() {
    return get(Result.PRESSURE_DROP);
  }

  /** Returns the drag in N, of a plate, a round cylinder or a sphere. */
  public OptionalDouble dragForce() {
    return get(Result.DRAG_FORCE);
  }

  /** Returns the doubts about this answer; read them before trusting it. */
  public List<Warning> warnings() {
    return answer.warnings();
  }

  /** Returns the checks that the fluid's data could not support. */
  public List<WarningCode> skippedChecks() {
    return answer.skippedChecks();
  }

  /** Returns the problem that was solved. */
  public Problem problem() {
    return problem;
  }

  /** Returns the correlation used; of a blend, the one with the greatest weight. */
  public Description correlation() {
    return answer.film().evaluation().description();
  }

  /** Returns the state of the flow; mixed if a march is laminar for only part of the way. */
  public Regime regime() {
    return answer.regime();
  }

  /** Returns the name of the backend that gave the properties. */
  public String backend() {
    Flow flow = problem.flow();
    return flow.fluid().servedAt(flow.pressure(), flow.temperature()).backend();
  }

  /** Returns whether the fluid was taken as a liquid or a gas, which its inlet state decides. */
  public Phase phase() {
    return answer.phase();
  }

  /** Returns the properties at the reference temperature. */
  public FluidProperties properties() {
    return answer.film().properties();
  }

  /** Returns how many times the correlation was evaluated. */
  public int iterations() {
    return answer.iterations();
  }

  /** Returns the course of a transient, or else the values along a plate or a channel. */
  public Optional<Profile> profile() {
    return Optional.ofNullable(answer.along()).map(table -> new Profile(table.get()));
  }

  /**
   * Returns the fully developed velocity and temperature across a laminar pipe, at the position
   * asked for or else the outlet. Within the entry lengths the true ones are flatter; so early that
   * the developed temperature would overshoot the inlet's, that column is left out.
   *
   * <p>A resolved flow has its true profiles there instead, on any geometry. Where the walls are
   * flat, the first column is the distance from the heated one.
   */
  public Optional<Profile> radialProfile() {
    return Optional.ofNullable(answer.across()).map(table -> new Profile(table.get()));
  }

  /**
   * Returns the velocity and temperature throughout the heated length of a resolved flow. The rows
   * run across the flow at one position after another, with the same places across at each.
   */
  public Optional<Profile> field() {
    return Optional.ofNullable(answer.field()).map(table -> new Profile(table.get()));
  }

  Answer answer() {
    return answer;
  }

  @Override
  public String toString() {
    return correlation().id() + " " + results() + (warnings().isEmpty() ? "" : " " + warnings());
  }
}
