package org.convect.solvers.internal.channel;

import java.util.function.DoubleUnaryOperator;
import org.convect.correlations.Groups;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.model.wall.Balance;
import org.convect.solvers.internal.model.wall.Reservoir;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.FilmModel;
import org.convect.solvers.internal.state.FinResistance;
import org.convect.solvers.internal.state.NoSolution;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;
import org.jspecify.annotations.Nullable;

/**
 * The balance of a conduit's wall at one section, given the bulk temperature there.
 *
 * @param far the temperature that the fluid tends to; under flux, the inlet's
 * @param heatRate what all walls give off together under flux, in W; NaN toward a temperature
 * @param source what U is made of; null under flux
 * @param outside what lies behind the wetted surface, if anything does
 */
record SectionBalance(
    Solver solver,
    double far,
    double heatRate,
    ChannelExchange.@Nullable Source source,
    @Nullable Outside outside) {
  /** Well inside the march's own tolerance, so that its error estimate sees no noise. */
  private static final double TOLERANCE = 1e-9;

  /**
   * One section, in SI units.
   *
   * @param overall U toward the fixed temperature; 0 under flux
   * @param outerCoefficient that of the outer film or soil; else 0
   */
  record Section(
      FilmModel.Local film,
      double bulk,
      double wall,
      double flux,
      double overall,
      double outerCoefficient,
      double otherWall) {
    Groups groups() {
      return film.groups();
    }

    double h() {
      return film.h();
    }
  }

  /** Solves the section at x/L. */
  interface Solver {
    Section at(double fraction, double bulk);
  }

  static SectionBalance of(SolveContext context) {
    return context.condition().supply(new Terms(context, FinResistance.of(context)));
  }

  boolean underFlux() {
    return source == null;
  }

  private record Face(FilmModel.Local local, double wall) {}

  private record Terms(SolveContext context, FinResistance fins)
      implements Balance<SectionBalance> {
    @Override
    public GeometrySpec geometry() {
      return context.geometry();
    }

    @Override
    public double inletTemperature() {
      return context.inletTemperature();
    }

    @Override
    public SectionBalance atSurfaceTemperature(double kelvin) {
      Solver solver =
          fins.isPresent()
              ? (fraction, bulk) -> exchanging(fraction, bulk, kelvin, h -> fins.overall(h, 0))
              : (fraction, bulk) -> held(fraction, bulk, kelvin);
      return new SectionBalance(solver, kelvin, Double.NaN, ChannelExchange.Source.FILM, null);
    }

    @Override
    public SectionBalance underFlux(double flux, double heatRate) {
      OtherWall walls = new OtherWall(context, flux);
      Solver solver = (fraction, bulk) -> heated(walls, flux, fraction, bulk);
      return new SectionBalance(
          solver, inletTemperature(), heatRate + walls.heatRate(), null, null);
    }

    @Override
    public SectionBalance behind(Reservoir reservoir) {
      Outside outside = new Outside(context, reservoir);
      Solver solver =
          (fraction, bulk) -> {
            Outside.Joined<Section> joined =
                outside.joinLocally(
                    bulk,
                    (far, resistance) ->
                        exchanging(fraction, bulk, far, h -> fins.overall(h, resistance)),
                    Section::flux);
            Section in = joined.inner();
            double outer = Double.isFinite(joined.coefficient()) ? joined.coefficient() : 0;
            return new Section(in.film(), bulk, in.wall(), in.flux(), in.overall(), outer, bulk);
          };
      return new SectionBalance(
          solver, outside.equilibrium(), Double.NaN, ChannelExchange.Source.SERIES, outside);
    }

    @Override
    public SectionBalance withOverall(double kelvin, double overall) {
      Solver solver = (fraction, bulk) -> exchanging(fraction, bulk, kelvin, h -> overall);
      return new SectionBalance(solver, kelvin, Double.NaN, ChannelExchange.Source.GIVEN, null);
    }

    private Section heated(OtherWall walls, double flux, double fraction, double bulk) {
      double offset = walls.offset(bulk).at(fraction);
      Face face = face(context, fraction, bulk, offset, flux >= 0, h -> flux / h);
      double otherWall = bulk;
      SolveContext opposite = walls.opposite();
      if (opposite != null) {
        double otherFlux = walls.otherFlux();
        double otherOffset = walls.otherOffset(bulk).at(fraction);
        otherWall =
            face(opposite, fraction, bulk, otherOffset, otherFlux >= 0, h -> otherFlux / h).wall();
      }
      return new Section(face.local(), bulk, face.wall(), flux, 0, 0, otherWall);
    }

    /** A wetted surface whose temperature is given needs no iteration. */
    private Section held(double fraction, double bulk, double wall) {
      FilmModel.Local local =
          context.film().localAt(bulk, wall, wall >= context.inletTemperature(), fraction);
      double h = local.h();
      if (Double.isNaN(h)) {
        throw context.model().evaluate(local.groups()).failure();
      }
      return new Section(local, bulk, wall, h * (wall - bulk), h, 0, bulk);
    }

    private Section exchanging(
        double fraction, double bulk, double far, DoubleUnaryOperator overall) {
      double span = far - bulk;
      boolean heated = far >= context.inletTemperature();
      DoubleUnaryOperator excess = h -> span * Math.min(1, overall.applyAsDouble(h) / h);
      Face face = face(context, fraction, bulk, 0, heated, excess);
      double h = face.local().h();
      double u = overall.applyAsDouble(h);
      return new Section(face.local(), bulk, face.wall(), u * span, u, 0, bulk);
    }
  }

  /** Solves Ts − Tb = offset + excess(h). */
  private static Face face(
      SolveContext on,
      double fraction,
      double bulk,
      double offset,
      boolean heated,
      DoubleUnaryOperator excess) {
    double unheated = bulk + offset;
    PhaseLimits.requireWall(unheated);
    double sign = heated ? 1 : -1;
    FixedPoint.Root<FilmModel.Local> root =
        FixedPoint.solve(
            x -> {
              FilmModel.Local local =
                  on.film().localAt(bulk, unheated + sign * x, heated, fraction);
              double next = Math.abs(excess.applyAsDouble(local.h()));
              return new FixedPoint.Iterate<>(x, next, 0, local);
            },
            heated ? Double.POSITIVE_INFINITY : unheated * NoSolution.NEARLY_ALL,
            TOLERANCE);
    return switch (root.ending()) {
      case ROOT, EDGE -> new Face(root.state(), unheated + sign * root.x());
      case UNDEFINED -> throw on.model().evaluate(root.state().groups()).failure();
      case BEYOND -> throw NoSolution.noWall(heated);
    };
  }
}
