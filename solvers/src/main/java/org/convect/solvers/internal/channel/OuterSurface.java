package org.convect.solvers.internal.channel;

import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.base.FluidSide;
import org.convect.solvers.Orientation;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.flow.Gravity;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.model.geometry.CylinderSpec;
import org.convect.solvers.internal.model.wall.Radiation;
import org.convect.solvers.internal.model.wall.Reservoir;
import org.convect.solvers.internal.model.wall.WallSpec;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.WallExtremes;
import org.convect.solvers.internal.state.WallLayers;
import org.jspecify.annotations.Nullable;

/**
 * How the outermost surface of a conduit exchanges heat with what is around it: by a given
 * coefficient or the film of an ambient fluid, and by radiation.
 */
final class OuterSurface {
  /** Nearer to equilibrium than this, in kelvin, a difference quotient would be noise. */
  private static final double NEAR = 1e-4;

  /**
   * The exchange at one surface temperature, as flux = conductance × (far − Tk).
   *
   * @param conductance in W/(m² K) of the outermost surface
   * @param convection the part of it that is not radiation
   */
  record Exchange(double far, double conductance, double convection) {}

  private final double ambient;
  private final double givenCoefficient;
  private final Radiation radiation;

  /** The outermost surface as a cylinder in the ambient fluid, if there is one. */
  private final @Nullable SolveContext cylinder;

  private final double equilibrium;
  private @Nullable FilmState lastFilm;

  OuterSurface(SolveContext inside, Reservoir reservoir, WallLayers layers) {
    ambient = reservoir.temperature();
    givenCoefficient = reservoir.coefficient(layers.outerDiameter(), layers.outerPerimeter());
    radiation = inside.wall().outerRadiation().orSurroundings(ambient);
    FlowSpec fluid = reservoir.fluid();
    cylinder = fluid == null ? null : cylinderIn(fluid, inside, layers.outerDiameter());
    equilibrium = radiation.flux(ambient) == 0 ? ambient : findEquilibrium();
  }

  private static SolveContext cylinderIn(FlowSpec fluid, SolveContext inside, double diameter) {
    Gravity gravity = inside.problem().flow().gravity();
    CylinderSpec cylinder =
        gravity.flowsVertically()
            ? CylinderSpec.round(
                diameter, ((ChannelSpec) inside.geometry()).flowLength(), Orientation.VERTICAL)
            : CylinderSpec.round(diameter, 1, null);
    try {
      fluid.requireRate();
      Gravity outer =
          fluid.gravity().isGiven()
              ? fluid.gravity()
              : new Gravity(gravity.givenAcceleration(), null);
      // A still fluid has no other way to carry heat, so there it counts even at g = 0.
      boolean counts =
          fluid.isStill() || ((gravity.isGiven() || outer.isGiven()) && outer.acceleration() > 0);
      FlowSpec flow = fluid.withGravity(outer);
      cylinder.requireGravityFit(flow);
      ProblemSpec problem =
          new ProblemSpec(cylinder, flow, WallSpec.ISOTHERMAL, SolveOptions.DEFAULT, counts);
      return SolveContext.of(problem, inside.models(), null, null);
    } catch (ConvectException e) {
      throw e.quantity().equals(Optional.of("velocity"))
          ? e.naming("ambient velocity")
          : e.on(FluidSide.OUTSIDE);
    }
  }

  /** Finds where the film makes up for what is radiated, between ambient and surroundings. */
  private double findEquilibrium() {
    double sign = Math.signum(radiation.surroundings() - ambient);
    FixedPoint.Root<Boolean> root =
        FixedPoint.solveOnlyRoot(
            x ->
                new FixedPoint.Iterate<>(
                    x,
                    sign * radiation.excess(0, convection(ambient + sign * x), ambient),
                    0,
                    true),
            Math.abs(radiation.surroundings() - ambient),
            1e-10);
    return ambient + sign * root.x();
  }

  /** Returns the temperature at which the surface exchanges no heat. */
  double equilibrium() {
    return equilibrium;
  }

  /** Returns whether the exchange is the same at every surface temperature. */
  boolean isLinear() {
    return cylinder == null && !radiation.counts();
  }

  boolean isAtGivenTemperature() {
    return isLinear() && givenCoefficient == Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the exchange with the mean of ambient and surroundings, weighted by their coefficients.
   */
  Exchange at(double surface) {
    double convection = convection(surface);
    if (!radiation.counts()) {
      return new Exchange(ambient, convection, convection);
    }
    double radiative = radiation.coefficient(surface, radiation.surroundings());
    double conductance = convection + radiative;
    double far = ambient + (radiation.surroundings() - ambient) * radiative / conductance;
    return new Exchange(far, conductance, convection);
  }

  /**
   * Returns the same flux as an exchange with the equilibrium. A march needs that, since it must
   * tend to one temperature all the way.
   */
  Exchange towardEquilibrium(double surface) {
    double distance =
        Math.copySign(Math.max(Math.abs(surface - equilibrium), NEAR), surface - equilibrium);
    double convection = convection(equilibrium + distance);
    double conductance = convection + radiation.coefficient(equilibrium + distance, equilibrium);
    if (equilibrium != ambient) {
      conductance += (convection - convection(equilibrium)) * (equilibrium - ambient) / distance;
    }
    return new Exchange(equilibrium, conductance, convection);
  }

  private double convection(double surface) {
    return cylinder == null ? givenCoefficient : film(cylinder, surface).h();
  }

  private FilmState film(SolveContext outside, double surface) {
    if (lastFilm == null || lastFilm.wallTemperature() != surface) {
      lastFilm = outside.film().at(ambient, surface, surface >= ambient).defined();
    }
    return lastFilm;
  }

  /** Returns the surface as a body in the ambient fluid, for its checks; null without a fluid. */
  @Nullable SolvedBody inFluid(double surface, WallExtremes extremes) {
    if (cylinder == null) {
      return null;
    }
    FilmState film = film(cylinder, surface);
    double flux = film.h() * film.excess();
    try {
      SolvedBody body =
          new SolvedBody(cylinder, film, flux, flux * cylinder.geometry().area(), surface);
      body.setExtremes(extremes);
      return body;
    } catch (ConvectException e) {
      throw e.on(FluidSide.OUTSIDE);
    }
  }
}
