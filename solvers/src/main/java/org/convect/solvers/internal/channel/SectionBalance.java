package org.convect.solvers.internal.channel;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.convect.correlations.Groups;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.numeric.NoSolution;
import org.convect.solvers.internal.path.Fins;
import org.convect.solvers.internal.path.HeatPath;
import org.convect.solvers.internal.state.FilmModel;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;

/**
 * The balance of a conduit's wall at one section, given the bulk temperature there. For one solve.
 */
final class SectionBalance {
  /** In kelvin; well inside the march's own tolerance, so that its error estimate sees no noise. */
  private static final double TOLERANCE = 1e-9;

  /**
   * One section, in SI units.
   *
   * @param wall the mean of the wetted surface
   * @param overall U toward the far temperature; 0 under flux
   * @param outermost the temperature of the outermost face
   * @param outerCoefficient that of the outer film; else 0
   */
  record Section(
      FilmModel.Local film,
      double bulk,
      double wall,
      double flux,
      double overall,
      double outermost,
      double outerCoefficient,
      double otherWall) {
    Groups groups() {
      return film.groups();
    }

    double h() {
      return film.h();
    }
  }

  private record Wetted(FilmModel.Local film, double wall) {}

  private final SolveContext context;
  private final ChannelWall wall;
  private final HeatPath path;
  private final Fins fins;
  private final OtherWall other;
  private final OptionalDouble givenOverall;
  private final boolean underFlux;
  private final double far;

  SectionBalance(SolveContext context, ChannelWall wall) {
    this.context = context;
    this.wall = wall;
    fins = context.fins();
    other = new OtherWall(context);
    givenOverall = context.givenOverall();
    underFlux = context.path().end().givesHeat();
    far = underFlux ? context.inletTemperature() : wall.path().equilibrium();
    path = underFlux ? wall.path() : wall.path().toward(far);
  }

  boolean underFlux() {
    return underFlux;
  }

  /** Returns the temperature that the fluid tends to; under flux, the inlet's. */
  double far() {
    return far;
  }

  /** Returns what all walls give off together under flux, in W. */
  double heatRate() {
    return path.at(HeatPath.MIDDLE, far).supply().heatRate() + other.heatRate();
  }

  /** Solves the section at x/L. */
  Section at(double fraction, double bulk) {
    if (underFlux) {
      return heated(fraction, bulk, path.at(fraction, bulk).supply().flux());
    }
    HeatPath.Balanced<Wetted> found =
        path.balance(
            fraction,
            bulk,
            supply -> toward(fraction, bulk, supply.resistance()),
            trial -> face(trial, bulk),
            TOLERANCE * Math.abs(far - bulk));
    Wetted wetted = found.solution();
    double overall = overall(wetted.film().h(), found.path().supply().resistance());
    double flux = overall * (far - bulk);
    double face = wall.faceTemperature(wetted.wall(), flux, wetted.film().h());
    return new Section(
        wetted.film(),
        bulk,
        wetted.wall(),
        flux,
        overall,
        found.path().outermost(face, flux),
        found.path().outerConvection(),
        bulk);
  }

  private double face(HeatPath.Balanced<Wetted> trial, double bulk) {
    double h = trial.solution().film().h();
    double flux = overall(h, trial.path().supply().resistance()) * (far - bulk);
    return wall.faceTemperature(trial.solution().wall(), flux, h);
  }

  private double overall(double h, double resistance) {
    return givenOverall.isPresent() ? givenOverall.getAsDouble() : fins.overall(h, resistance);
  }

  private Wetted toward(double fraction, double bulk, double resistance) {
    boolean heated = far >= context.inletTemperature();
    if (resistance > 0 || fins.isPresent() || givenOverall.isPresent()) {
      return wetted(
          context,
          fraction,
          bulk,
          0,
          heated,
          h -> (far - bulk) * Math.min(1, overall(h, resistance) / h));
    }
    // A wetted surface whose temperature is given needs no iteration.
    FilmModel.Local film = context.film().localAt(bulk, far, heated, fraction);
    if (Double.isNaN(film.h())) {
      throw context.model().evaluate(film.groups()).failure();
    }
    return new Wetted(film, far);
  }

  private Section heated(double fraction, double bulk, double flux) {
    Wetted own =
        wetted(context, fraction, bulk, other.offset(bulk).at(fraction), flux >= 0, h -> flux / h);
    double otherWall = bulk;
    SolveContext opposite = other.opposite();
    if (opposite != null) {
      double otherFlux = other.otherFlux();
      double offset = other.otherOffset(flux, bulk).at(fraction);
      otherWall =
          wetted(opposite, fraction, bulk, offset, otherFlux >= 0, h -> otherFlux / h).wall();
    }
    return new Section(own.film(), bulk, own.wall(), flux, 0, own.wall(), 0, otherWall);
  }

  /** Solves Ts − Tb = offset + excess(h). */
  private static Wetted wetted(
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
      case ROOT, EDGE -> new Wetted(root.state(), unheated + sign * root.x());
      case UNDEFINED -> throw on.model().evaluate(root.state().groups()).failure();
      case BEYOND -> throw NoSolution.noWall(heated);
    };
  }
}
