package org.convect.solvers.internal.channel;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.convect.base.ConvectException;
import org.convect.base.FluidSide;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.geometry.CylinderSpec;
import org.convect.solvers.internal.model.wall.Reservoir;
import org.convect.solvers.internal.model.wall.WallSpec;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedOutside;
import org.jspecify.annotations.Nullable;

/**
 * What lies between a channel's wetted wall and a reservoir: the layers and the outer film.
 * Resistances are per heated area, in m² K/W.
 */
public final class Outside {
  /** A solution of the inside, with the resistance behind it and the outer film's coefficient. */
  public record Joined<T>(T inner, double resistance, double coefficient) {}

  private final WallLayers layers;
  private final double temperature;
  private final double givenCoefficient;

  /** The outermost surface as a cylinder in the ambient fluid, if there is one. */
  private final @Nullable SolveContext cylinder;

  public Outside(SolveContext context, Reservoir reservoir) {
    layers = WallLayers.of(context);
    temperature = reservoir.temperature();
    givenCoefficient = reservoir.coefficient(layers.outerDiameter());
    FlowSpec fluid = reservoir.fluid();
    cylinder = fluid == null ? null : cylinderIn(fluid, context);
  }

  private SolveContext cylinderIn(FlowSpec fluid, SolveContext inside) {
    if (inside.geometry() instanceof ConduitSpec conduit
        && conduit.layerShape() == ConduitSpec.LayerShape.INWARD) {
      throw ConvectException.invalidInput(
          "ambient velocity",
          "cannot reach an annulus's inner wall; heat the outer wall, or give an outer coefficient");
    }
    double diameter = layers.outerDiameter();
    CylinderSpec across =
        new CylinderSpec(Surface.ROUND_CYLINDER, diameter, 1, Math.PI * diameter, diameter / 4);
    try {
      ProblemSpec problem = ProblemSpec.of(across, fluid, WallSpec.ISOTHERMAL);
      return SolveContext.of(problem, inside.models(), null, null);
    } catch (ConvectException e) {
      throw switch (e.quantity().orElse("")) {
        case "velocity" -> e.naming("ambient velocity");
        case "fluid temperature" -> e.naming("ambient temperature");
        default -> e.on(FluidSide.OUTSIDE);
      };
    }
  }

  public double temperature() {
    return temperature;
  }

  /**
   * Solves the inside together with the outer film.
   *
   * @param fluid the temperature that the inside starts from
   * @param inner solves the inside behind an outer resistance
   * @param flux gives the flux of such a solution
   */
  public <T> Joined<T> join(double fluid, DoubleFunction<T> inner, ToDoubleFunction<T> flux) {
    SolveContext ambient = cylinder;
    if (ambient == null) {
      return behind(givenCoefficient, inner);
    }
    double sign = fluid >= temperature ? 1 : -1;
    FixedPoint.Root<Joined<T>> root =
        FixedPoint.solve(
            x -> {
              FilmState film = ambient.film().at(temperature, temperature + sign * x, sign > 0);
              Joined<T> joined = behind(film.defined().h(), inner);
              double next =
                  Math.abs(flux.applyAsDouble(joined.inner())) / (film.h() * layers.areaRatio());
              return new FixedPoint.Iterate<>(x, next, 0, joined);
            },
            Math.abs(fluid - temperature));
    return root.state();
  }

  private <T> Joined<T> behind(double coefficient, DoubleFunction<T> inner) {
    double resistance = layers.resistance() + 1 / (coefficient * layers.areaRatio());
    return new Joined<>(inner.apply(resistance), resistance, coefficient);
  }

  /** Returns the outermost surface behind a wall at that mean temperature and flux. */
  public SolvedOutside solved(double wall, double flux, double coefficient) {
    double surface = wall + flux * layers.resistance();
    if (cylinder == null) {
      boolean given = givenCoefficient == Double.POSITIVE_INFINITY;
      return new SolvedOutside(given ? temperature : surface, Double.NaN, null);
    }
    FilmState film = cylinder.film().at(temperature, surface, surface >= temperature).defined();
    double outerFlux = film.h() * film.excess();
    SolvedBody body =
        new SolvedBody(cylinder, film, outerFlux, outerFlux * cylinder.geometry().area(), surface);
    return new SolvedOutside(surface, coefficient, body);
  }
}
