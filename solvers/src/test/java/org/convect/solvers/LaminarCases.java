package org.convect.solvers;

import java.util.List;
import java.util.Random;
import org.convect.correlations.Entry;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;

/**
 * Laminar problems in real fluids, drawn over the sizes and temperatures at which they are used.
 */
final class LaminarCases {
  static final Convect CONVECT = Convect.create();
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
          new Medium("water", 280, 368),
          new Medium("engine-oil", 280, 420));

  private final Random random;

  LaminarCases(long seed) {
    random = new Random(seed);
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
