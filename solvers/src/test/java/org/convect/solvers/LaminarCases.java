package org.convect.solvers;

import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.value;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.convect.correlations.Entry;
import org.convect.correlations.Regime;
import org.convect.properties.ConstantFluid;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;

/**
 * Laminar problems in real fluids, drawn over the sizes and temperatures at which they are used.
 */
final class LaminarCases {
  private static final double DIAMETER = 0.01;

  enum Shape {
    PIPE,
    PLATES,
    ANNULUS,
    PLATE
  }

  private record Medium(String name, double coldest, double hottest) {}

  private static final List<Medium> FLUIDS =
      List.of(
          new Medium("air", 250, 900),
          new Medium("carbon-dioxide", 280, 700),
          new Medium("water", 280, 368),
          new Medium("ethylene-glycol 50%", 250, 365),
          new Medium("therminol-66", 290, 500),
          new Medium("engine-oil", 280, 420));

  private final Random random;

  LaminarCases(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  private double spread(double from, double to) {
    return from * Math.pow(to / from, random.nextDouble());
  }

  Problem draw(Shape shape) {
    Medium medium = FLUIDS.get(random.nextInt(FLUIDS.size()));
    double inlet = spread(medium.coldest(), medium.hottest());
    double far =
        inlet
            + (spread(medium.coldest(), medium.hottest()) - inlet) * Math.sqrt(random.nextDouble());
    Fluid fluid = CONVECT.fluid(medium.name());
    FluidProperties at = fluid.isobar(101_325, inlet).at(inlet);
    double reynolds =
        shape == Shape.PLATE ? spread(1e3, 4e5) : spread(Math.max(10, 100 / at.prandtl()), 2300);
    Geometry geometry = geometry(shape, DIAMETER * spread(2, 1000));
    Flow flow =
        Flow.of(fluid)
            .temperature(inlet)
            .gravity(0)
            .velocity(reynolds * at.kinematicViscosity() / geometry.lengthScale());
    Wall uniform = Wall.surfaceTemperature(far);
    double flux = CONVECT.solve(geometry, flow, uniform).get(Result.HEAT_FLUX).orElseThrow();
    Wall wall =
        switch (random.nextInt(3)) {
          case 0 -> uniform;
          case 1 -> Wall.heatFlux(0.6 * flux);
          default -> Wall.ambient(far, spread(0.2, 20) * flux / (far - inlet));
        };
    return Problem.of(geometry, flow, wall);
  }

  /** Returns a problem in which any size, property or temperature may be many decades off. */
  Problem wild(Shape shape) {
    Geometry geometry = geometry(shape, wild(0.5));
    Fluid fluid =
        random.nextBoolean()
            ? CONVECT.fluid(FLUIDS.get(random.nextInt(FLUIDS.size())).name())
            : ConstantFluid.of(FluidProperties.of(wild(900), wild(0.01), wild(0.3), wild(2000)));
    double flux = wild(random.nextBoolean() ? 500 : -500);
    Wall wall =
        switch (random.nextInt(4)) {
          case 0 -> Wall.isothermal();
          case 1 -> Wall.surfaceTemperature(wild(330));
          case 2 -> Wall.heatFlux(flux);
          default -> Wall.ambient(wild(330), wild(50));
        };
    if (shape == Shape.ANNULUS && random.nextBoolean()) {
      wall =
          random.nextBoolean()
              ? wall.otherWallHeatFlux(flux)
              : wall.otherWallTemperature(wild(310));
    } else if (shape == Shape.PLATE && random.nextBoolean()) {
      wall = wall.radiation(random.nextDouble(), wild(300));
    }
    return Problem.of(geometry, Flow.of(fluid).temperature(wild(300)).velocity(wild(0.1)), wall);
  }

  private double wild(double usual) {
    return usual * (random.nextInt(6) == 0 ? spread(1e-9, 1e9) : spread(0.95, 1.05));
  }

  /**
   * Auto over the equations, less 1.
   *
   * @param heat the largest of those in the heat rate and in the mean and peak wall temperatures
   * @param force that in the pressure drop or drag
   */
  record Errors(double heat, double force) {}

  static boolean isLaminar(Solution auto) {
    return auto.regime() == Regime.LAMINAR;
  }

  /**
   * Resolves the problem of a solution. A wall temperature is judged by its distance from the
   * inlet's, or behind an outer film by the whole difference from the ambient.
   */
  static Errors errors(Solution auto) {
    Problem problem = auto.problem();
    Solution exact = CONVECT.solve(problem.resolve());
    double inlet = problem.flow().temperature();
    double span = Fixtures.farTemperature(problem.wall()) - inlet;
    DoubleStream walls =
        Stream.of(Result.SURFACE_TEMPERATURE, Result.PEAK_SURFACE_TEMPERATURE)
            .mapToDouble(
                wall ->
                    (value(auto, wall) - value(exact, wall))
                        / (Double.isNaN(span) ? value(exact, wall) - inlet : span));
    double heat =
        walls.reduce(
            auto.heatRate() / exact.heatRate() - 1, (a, b) -> Math.abs(a) > Math.abs(b) ? a : b);
    Result force = problem.geometry() instanceof Plate ? Result.DRAG_FORCE : Result.PRESSURE_DROP;
    return new Errors(heat, value(auto, force) / value(exact, force) - 1);
  }

  private Geometry geometry(Shape shape, double length) {
    Entry entry = random.nextBoolean() ? Entry.COMBINED : Entry.THERMAL;
    return switch (shape) {
      case PIPE -> Pipe.of(DIAMETER, length).entry(entry);
      case PLATES ->
          (random.nextBoolean()
                  ? Duct.plates(1, DIAMETER / 2, length)
                  : Duct.platesOneHeated(1, DIAMETER / 2, length))
              .entry(entry);
      case ANNULUS -> {
        double outer = DIAMETER / (1 - spread(0.05, 0.95));
        Annulus.Side side = random.nextBoolean() ? Annulus.Side.INNER : Annulus.Side.OUTER;
        yield Annulus.of(outer - DIAMETER, outer, length).heated(side).entry(entry);
      }
      case PLATE ->
          Plate.of(1).unheatedLength(random.nextBoolean() ? 0 : 0.9 * random.nextDouble());
    };
  }
}
