package org.convect.solvers.internal.channel;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.convect.solvers.internal.model.wall.Reservoir;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.FinResistance;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOutside;
import org.convect.solvers.internal.state.WallExtremes;
import org.convect.solvers.internal.state.WallLayers;
import org.jspecify.annotations.Nullable;

/**
 * What lies between a channel's wetted wall and a reservoir: the deposits, the layers and the outer
 * film or soil. Resistances are per heated area, in m² K/W.
 */
public final class Outside {
  /** Solves the inside against a temperature behind a resistance, which may be infinite. */
  public interface Inside<T> {
    T solve(double far, double resistance);
  }

  /**
   * A solution of the inside, with what it was solved against.
   *
   * @param coefficient that of the outer film, without radiation
   */
  public record Joined<T>(T inner, double far, double resistance, double coefficient) {}

  /** A trial of the outer surface. Its inside is not solved if no heat can leave. */
  private record Trial<T>(OuterSurface.Exchange exchange, @Nullable Joined<T> joined) {}

  /** Of the whole difference; well inside a march's tolerance, so that it sees no noise. */
  private static final double LOCAL_TOLERANCE = 1e-9;

  private final WallLayers layers;
  private final OuterSurface surface;
  private final boolean takenAsRound;

  public Outside(SolveContext context, Reservoir reservoir) {
    layers = WallLayers.of(context);
    surface = new OuterSurface(context, reservoir, layers);
    takenAsRound = reservoir.takesRoundShape();
  }

  /** Returns the temperature that the fluid tends to in an endless channel. */
  double equilibrium() {
    return surface.equilibrium();
  }

  /**
   * Solves the inside together with the outermost surface, at one mean temperature of that surface.
   *
   * @param fluid the temperature that the inside starts from
   * @param flux gives the mean flux of a solution of the inside
   */
  public <T> Joined<T> join(double fluid, Inside<T> inside, ToDoubleFunction<T> flux) {
    return join(fluid, inside, flux, surface::at, FixedPoint.TOLERANCE);
  }

  /** Solves one section of a march, against the {@link #equilibrium}. */
  <T> Joined<T> joinLocally(double bulk, Inside<T> inside, ToDoubleFunction<T> flux) {
    double tolerance = LOCAL_TOLERANCE * Math.abs(bulk - equilibrium());
    return join(bulk, inside, flux, surface::towardEquilibrium, tolerance);
  }

  private <T> Joined<T> join(
      double fluid,
      Inside<T> inside,
      ToDoubleFunction<T> flux,
      DoubleFunction<OuterSurface.Exchange> exchangeAt,
      double tolerance) {
    if (surface.isLinear()) {
      return behind(surface.at(equilibrium()), inside);
    }
    FixedPoint.Root<Trial<T>> root =
        FixedPoint.solveOnlyRoot(
            balance(fluid, inside, flux, exchangeAt), Math.abs(fluid - equilibrium()), tolerance);
    return joined(root.state(), inside);
  }

  /** The unknown is how far the outermost surface lies from the equilibrium, toward the fluid. */
  private <T> DoubleFunction<FixedPoint.Iterate<Trial<T>>> balance(
      double fluid,
      Inside<T> inside,
      ToDoubleFunction<T> flux,
      DoubleFunction<OuterSurface.Exchange> exchangeAt) {
    double start = equilibrium();
    double sign = fluid >= start ? 1 : -1;
    return x -> {
      OuterSurface.Exchange exchange = exchangeAt.apply(start + sign * x);
      if (exchange.conductance() == 0) {
        return new FixedPoint.Iterate<>(
            x, Math.abs(fluid - start), 0, new Trial<T>(exchange, null));
      }
      Joined<T> joined = behind(exchange, inside);
      double drop = flux.applyAsDouble(joined.inner()) * filmResistance(exchange);
      double next = sign * ((exchange.far() - start) - drop);
      return new FixedPoint.Iterate<>(x, next, 0, new Trial<>(exchange, joined));
    };
  }

  private <T> Joined<T> joined(Trial<T> trial, Inside<T> inside) {
    Joined<T> joined = trial.joined();
    return joined == null ? behind(trial.exchange(), inside) : joined;
  }

  private double filmResistance(OuterSurface.Exchange exchange) {
    return 1 / (exchange.conductance() * layers.areaRatio());
  }

  private <T> Joined<T> behind(OuterSurface.Exchange exchange, Inside<T> inside) {
    double resistance = layers.resistance() + filmResistance(exchange);
    return new Joined<>(
        inside.solve(exchange.far(), resistance),
        exchange.far(),
        resistance,
        exchange.convection());
  }

  /** Returns the temperature of the outermost surface, behind a wall with that flux. */
  public double surfaceTemperature(double wall, double flux) {
    return surface.isAtGivenTemperature() ? equilibrium() : wall + flux * layers.resistance();
  }

  /**
   * Returns the extremes of the outermost surface. They lie behind those of the wall, since both
   * follow the local flux.
   *
   * @param behindRoot the resistance of a finned wall behind the place that its extremes are of
   */
  public WallExtremes extremesBehind(WallExtremes wall, Joined<?> joined, double behindRoot) {
    if (!wall.isKnown()) {
      return WallExtremes.UNKNOWN;
    }
    double resistance = joined.resistance() + behindRoot;
    DoubleUnaryOperator behind =
        at -> {
          double flux = resistance == 0 ? 0 : (joined.far() - at) / resistance;
          return surfaceTemperature(at + flux * behindRoot, flux);
        };
    return WallExtremes.between(
        behind.applyAsDouble(wall.hottest()), behind.applyAsDouble(wall.coldest()));
  }

  /**
   * Returns the outermost surface of a solved channel.
   *
   * @param far the temperature that U refers to
   * @param coefficient that of the outer film
   */
  public SolvedOutside solved(
      SolvedChannel inside, double far, double coefficient, WallExtremes extremes) {
    FilmState film = inside.film();
    double inFins = inside.flux() * FinResistance.of(inside.context()).inSeries(film.h());
    double mean = surfaceTemperature(film.wallTemperature() + inFins, inside.flux());
    return new SolvedOutside(
        mean,
        extremes,
        far,
        coefficient,
        layers.outerDiameter(),
        layers.areaRatio(),
        takenAsRound,
        surface.inFluid(mean, extremes));
  }
}
