package org.convect.solvers.internal.state;

import org.convect.correlations.Groups;
import org.convect.correlations.Reference;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.Model;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.jspecify.annotations.Nullable;

/** Turns a fluid and a wall temperature into h, for one solve. */
public final class FilmModel {
  /** The groups and h at one place; h is NaN where the formula has none. */
  public record Local(Groups groups, double h) {}

  private final SinglePhaseFluid fluid;
  private final GeometrySpec geometry;
  private final double lengthScale;
  private final Groups shape;
  private final double flowScale;
  private final Model model;
  private final boolean atFilmTemperature;
  private final boolean readsWall;
  private final @Nullable Trace trace;
  private int evaluations;

  FilmModel(
      SinglePhaseFluid fluid,
      GeometrySpec geometry,
      Groups shape,
      double flowScale,
      Model model,
      @Nullable Trace trace) {
    this.fluid = fluid;
    this.geometry = geometry;
    this.lengthScale = geometry.lengthScale();
    this.shape = shape;
    this.flowScale = flowScale;
    this.model = model;
    this.atFilmTemperature = model.reference() == Reference.FILM;
    this.readsWall = model.usesWallProperties();
    this.trace = trace;
  }

  /** Returns the state whose h is the mean over the surface; NaN where the formula has none. */
  public FilmState at(double fluidTemperature, double wall, boolean heated) {
    double reference = reference(fluidTemperature, wall);
    FluidProperties properties = fluid.at(reference);
    Groups groups = groups(properties, fluidTemperature, wall, heated, readsWall);
    Evaluation evaluation = model.evaluate(groups);
    double h = coefficient(evaluation.value(), properties);
    FilmState state =
        new FilmState(fluidTemperature, wall, reference, properties, groups, evaluation, h, false);
    evaluations++;
    if (trace != null) {
      trace.addIteration(state);
    }
    return state;
  }

  /** Returns the groups and h at x/L, with properties at the local temperatures. */
  public Local localAt(double fluidTemperature, double wall, boolean heated, double fraction) {
    FluidProperties properties = fluid.at(reference(fluidTemperature, wall));
    Groups groups = groups(properties, fluidTemperature, wall, heated, readsWall);
    double h = coefficient(model.local(groups, fraction), properties);
    evaluations++;
    return new Local(groups, h > 0 ? h : Double.NaN);
  }

  /** Returns the groups at the fluid's own temperature, which friction in a channel is built on. */
  public Groups inBulk(FilmState state, boolean withWall) {
    if (!atFilmTemperature && (readsWall || !withWall)) {
      return state.groups();
    }
    return inBulk(state.fluidTemperature(), state.wallTemperature(), withWall);
  }

  public Groups inBulk(double bulk, double wall, boolean withWall) {
    return groups(fluid.at(bulk), bulk, wall, wall >= bulk, withWall);
  }

  /** Returns how many times the correlation has been evaluated. */
  public int evaluations() {
    return evaluations;
  }

  private double reference(double fluidTemperature, double wall) {
    return atFilmTemperature ? (fluidTemperature + wall) / 2 : fluidTemperature;
  }

  private double coefficient(double nusselt, FluidProperties properties) {
    return nusselt * (properties.conductivity() / lengthScale);
  }

  private Groups groups(
      FluidProperties properties,
      double fluidTemperature,
      double wall,
      boolean heated,
      boolean withWall) {
    Groups groups = geometry.inFlow(shape, flowScale, properties);
    if (!withWall) {
      return groups.withWall(1, 1, fluidTemperature / wall, heated);
    }
    FluidProperties atWall = fluid.atWall(wall);
    return groups.withWall(
        properties.viscosity() / atWall.viscosity(),
        properties.prandtl() / atWall.prandtl(),
        fluidTemperature / wall,
        heated);
  }
}
