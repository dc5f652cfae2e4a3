package org.convect.solvers;

import static java.lang.Math.pow;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.value;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.convect.base.ConvectException;
import org.convect.correlations.Correlation;
import org.convect.correlations.Entry;
import org.convect.correlations.PowerLaw;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.properties.ConstantFluid;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.opentest4j.TestAbortedException;

/**
 * A random but sensible problem, made anew from its seed so that a law can vary one thing in it.
 * The switch over {@link Surface} stops the build when a shape is added without a way to draw it.
 */
record Draw(Surface surface, long seed) {
  /** Fluids with a stretch of inlet temperature, in K, that is well inside their data at 5 bar. */
  private record Stock(String name, double from, double to) {}

  /** A case reaches a natural surface through the gravity of a forced one. */
  private static final Surface[] FORCED =
      Stream.of(Surface.values()).filter(each -> !each.isNatural()).toArray(Surface[]::new);

  private static final List<Stock> STOCK =
      List.of(
          new Stock("air", 250, 900),
          new Stock("water", 290, 400),
          new Stock("steam", 480, 800),
          new Stock("helium", 250, 900),
          new Stock("carbon-dioxide", 280, 700),
          new Stock("ethylene-glycol 40%", 270, 350),
          new Stock("therminol-66", 320, 550),
          new Stock("engine-oil", 290, 400),
          new Stock("sodium", 450, 900));

  /** How many of {@link #STOCK} CoolProp has too. */
  private static final int IN_COOLPROP = 7;

  private static final double PRESSURE = 5e5;

  static Arbitrary<Draw> any() {
    return Arbitraries.randomValue(random -> new Draw(oneOf(random, FORCED), random.nextLong()));
  }

  /** Returns the random numbers of one aspect, which no other aspect disturbs. */
  Random random(int aspect) {
    return new Random(new SplittableRandom(seed + aspect).nextLong());
  }

  static double logUniform(Random random, double from, double to) {
    return from * pow(to / from, random.nextDouble());
  }

  static <T> T oneOf(Random random, T[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  Geometry geometry(double scale) {
    Random random = random(1);
    double d = scale * logUniform(random, 0.003, 0.1);
    double length = d * logUniform(random, 3, 1000);
    double rough = random.nextInt(3) == 0 ? d * logUniform(random, 1e-5, 0.01) : 0;
    Entry entry = oneOf(random, Entry.values());
    double wide = d * logUniform(random, 1.1, 12);
    double far = d * random.nextDouble(2, 10);
    int count = random.nextInt(1, 25);
    Pipe pipe = Pipe.of(d, length);
    return switch (surface) {
      case PLATE ->
          Plate.of(length)
              .width(wide)
              .thickness(d / 5)
              .roughness(rough)
              .unheatedLength(random.nextBoolean() ? 0 : length * random.nextDouble(0.9))
              .transitionReynolds(random.nextInt(4) == 0 ? 0 : logUniform(random, 1e5, 3e6));
      case ROUND_CYLINDER -> Cylinder.of(d, length);
      case SQUARE_CYLINDER -> Cylinder.of(Cylinder.Shape.SQUARE, d, length);
      case DIAMOND_CYLINDER -> Cylinder.of(Cylinder.Shape.DIAMOND, d, length);
      case HEXAGON_FACE_CYLINDER -> Cylinder.of(Cylinder.Shape.HEXAGON_FACE, d, length);
      case HEXAGON_CORNER_CYLINDER -> Cylinder.of(Cylinder.Shape.HEXAGON_CORNER, d, length);
      case STRIP -> Cylinder.of(Cylinder.Shape.STRIP, d, length);
      case CUSTOM_CYLINDER -> Cylinder.custom(d, 2.2 * d, length);
      case SPHERE -> Sphere.of(d);
      case ROUND_JET -> Jet.round(d, far, d * random.nextDouble(2.5, 7.5));
      case ROUND_JET_ARRAY ->
          Jet.roundArray(
              d, far, d * random.nextDouble(5, 14), oneOf(random, Arrangement.values()), count);
      case SLOT_JET -> Jet.slot(d, far, d * random.nextDouble(8, 40), wide);
      case SLOT_JET_ARRAY -> Jet.slotArray(d, far, d * random.nextDouble(5, 100), wide, count);
      case ALIGNED_BANK -> bank(Arrangement.ALIGNED, d, random).length(length);
      case STAGGERED_BANK -> bank(Arrangement.STAGGERED, d, random).length(length);
      case ALIGNED_FINNED_BANK -> finned(Arrangement.ALIGNED, false, d, random).length(length);
      case STAGGERED_FINNED_BANK -> finned(Arrangement.STAGGERED, false, d, random).length(length);
      case ALIGNED_PLATE_FIN_BANK -> finned(Arrangement.ALIGNED, true, d, random).length(length);
      case STAGGERED_PLATE_FIN_BANK ->
          finned(Arrangement.STAGGERED, true, d, random).length(length);
      case SPHERE_BED -> bed(d, random);
      case CYLINDER_BED -> bed(d, random).particle(PackedBed.Particle.CYLINDER);
      case CUBE_BED -> bed(d, random).particle(PackedBed.Particle.CUBE);
      case PIPE -> pipe.roughness(rough).entry(entry);
      case TWISTED_TAPE -> pipe.insert(Insert.twistedTape(d * random.nextDouble(3, 6), d / 20));
      case WIRE_COIL -> pipe.insert(Insert.wireCoil(d * random.nextDouble(1.2, 2.6), d * 0.08));
      case HELICAL_RIBS ->
          pipe.insert(Insert.helicalRibs(d * 0.03, 18 + count, random.nextDouble(25, 45)));
      case FINS -> pipe.insert(Insert.fins(d * random.nextDouble(0.02, 0.2), d / 50, count));
      case RECTANGLE -> Duct.rectangle(wide, d, length).roughness(rough).entry(entry);
      case PLATES -> Duct.plates(wide, d, length).roughness(rough).entry(entry);
      case PLATES_ONE_HEATED -> Duct.platesOneHeated(wide, d, length).entry(entry);
      case TRIANGLE -> Duct.triangle(d, length).roughness(rough).entry(entry);
      case CUSTOM_DUCT -> Duct.custom(d * d, 5 * d, length).roughness(rough).entry(entry);
      case ANNULUS_INNER -> Annulus.of(d, wide, length).roughness(rough).entry(entry);
      case ANNULUS_OUTER -> Annulus.of(d, wide, length).heated(Annulus.Side.OUTER).entry(entry);
      case CUSTOM_BODY ->
          CustomBody.of(wide * d, d, OwnShapeTest.PIN)
              .ratio("s", count)
              .drag(OwnShapeTest.DRAG, d * d)
              .volume(d * d * d);
      case CUSTOM_CHANNEL -> {
        CustomChannel channel =
            CustomChannel.of(wide * d, 2 * wide * length, 2 * d, length, OwnShapeTest.CHEVRON)
                .ratio("β", 30 + count);
        yield random.nextBoolean() ? channel : channel.friction(OwnShapeTest.FRICTION);
      }
      case COIL -> Coil.of(d, d * logUniform(random, 5, 200), length);
      case OPEN_HEAT_SINK,
          UPRIGHT_PLATE,
          UNSTABLE_PLATE,
          STABLE_PLATE,
          HORIZONTAL_CYLINDER,
          VERTICAL_CYLINDER,
          NATURAL_SPHERE ->
          throw new IllegalArgumentException(surface.id());
    };
  }

  private static TubeBank bank(Arrangement arrangement, double d, Random random) {
    return TubeBank.of(
        arrangement,
        d,
        d * random.nextDouble(1.25, 3),
        d * random.nextDouble(1.25, 3),
        random.nextInt(1, 25),
        random.nextInt(1, 10));
  }

  private static TubeBank finned(Arrangement arrangement, boolean plates, double d, Random random) {
    double thickness = d * random.nextDouble(0.01, 0.03);
    double pitch = d * random.nextDouble(0.1, 0.4);
    double conductivity = logUniform(random, 10, 400);
    return TubeBank.of(
            arrangement,
            d,
            d * random.nextDouble(2.2, 3),
            d * random.nextDouble(2, 2.5),
            random.nextInt(1, 9),
            random.nextInt(1, 10))
        .fins(
            plates
                ? TubeFins.plate(thickness, pitch, conductivity)
                : TubeFins.annular(
                    d * random.nextDouble(0.2, 0.5), thickness, pitch, conductivity));
  }

  private static PackedBed bed(double d, Random random) {
    return PackedBed.of(d, random.nextDouble(0.3, 0.5), d * logUniform(random, 2, 50), 400 * d * d);
  }

  /** Returns a real fluid at rest, from the first backend that knows it. */
  Flow real() {
    return stocked(STOCK.size(), CONVECT::fluid);
  }

  /** Returns a fluid that both backends have. */
  Flow from(String backend) {
    return stocked(IN_COOLPROP, name -> CONVECT.fluid(name, backend));
  }

  private Flow stocked(int choices, Function<String, Fluid> lookUp) {
    Random random = random(2);
    Stock stock = STOCK.get(random.nextInt(choices));
    return Flow.of(lookUp.apply(stock.name()))
        .pressure(PRESSURE)
        .temperature(random.nextDouble(stock.from(), stock.to()));
  }

  /** Returns a fluid of constant properties, whose Prandtl number the scale leaves alone. */
  Flow constant(double scale) {
    Random random = random(3);
    double viscosity = scale * logUniform(random, 1e-5, 0.1);
    double conductivity = logUniform(random, 0.02, 50);
    double specificHeat = logUniform(random, 0.005, 2000) * conductivity / viscosity;
    return Flow.of(
            ConstantFluid.of(
                FluidProperties.of(
                    logUniform(random, 0.1, 1e4), viscosity, conductivity, specificHeat)))
        .temperature(1000);
  }

  double reynolds() {
    Random random = random(4);
    return surface == Surface.CUSTOM_DUCT
        ? logUniform(random, 2e4, 1e6)
        : logUniform(random, 20, surface == Surface.PLATE ? 2e7 : 4e5);
  }

  /** Returns a flow at that inlet Reynolds number. */
  static Flow moving(Flow flow, Geometry geometry, double reynolds) {
    double nu =
        flow.fluid()
            .isobar(flow.pressure(), flow.temperature())
            .at(flow.temperature())
            .kinematicViscosity();
    double narrowing =
        geometry instanceof Channel channel
            ? channel.spec().reynoldsArea() / channel.spec().inletArea()
            : 1;
    return flow.velocity(reynolds * nu / geometry.lengthScale() * narrowing);
  }

  /** Returns how far the wall or ambient lies from the fluid, in kelvin. */
  double difference() {
    Random random = random(5);
    return (random.nextBoolean() ? 1 : -1) * logUniform(random, 0.01, 60);
  }

  /** Returns a problem with any steady wall that drives the fluid by about that difference. */
  Problem problem(Geometry geometry, Flow still, double difference) {
    Flow flow = moving(still, geometry, reynolds());
    Random random = random(6);
    double h = CONVECT.solve(correlated(Problem.of(geometry, flow, Wall.isothermal()))).h();
    double far = flow.temperature() + difference;
    double outer = h * logUniform(random, 0.01, 100);
    double gentle = h * difference;
    if (geometry instanceof Channel channel) {
      Solution cold = CONVECT.solve(correlated(Problem.of(geometry, flow, Wall.isothermal())));
      gentle /=
          1
              + h
                  * channel.area()
                  / (value(cold, Result.MASS_FLOW) * cold.properties().specificHeat());
    }
    Wall wall =
        switch (random.nextInt(geometry instanceof Conduit ? 7 : 5)) {
          case 0 -> Wall.surfaceTemperature(far);
          case 1 -> Wall.heatFlux(gentle);
          case 2 -> Wall.heatRate(gentle * geometry.area());
          case 3 -> Wall.ambient(far, outer);
          case 4 -> Wall.overall(far, h / 10);
          case 5 -> Wall.outerSurfaceTemperature(far).shell(geometry.lengthScale() / 100, 15);
          default ->
              surface == Surface.ANNULUS_INNER
                  ? Wall.ambient(far, outer)
                  : Wall.crossFlow(Flow.of(GAS).temperature(far).velocity(5))
                      .insulation(geometry.lengthScale(), 0.1);
        };
    return correlated(Problem.of(geometry, flow, wall));
  }

  /** Returns a problem on a real fluid. */
  Problem problem() {
    return problem(geometry(1), real(), difference());
  }

  /** Gives a custom cylinder the correlation that it must have. */
  Problem correlated(Problem problem) {
    return surface == Surface.CUSTOM_CYLINDER
        ? problem.correlation(PowerLaw.of(0.3, 0.6, 0.33, Reference.FILM))
        : problem;
  }

  /** Returns the problem with auto, or with any registered correlation that suits it. */
  Problem withAnyCorrelation(Problem problem) {
    Random random = random(7);
    List<Correlation> suited = CONVECT.correlationsFor(problem);
    return suited.isEmpty() || random.nextBoolean()
        ? problem
        : problem.correlation(suited.get(random.nextInt(suited.size())));
  }

  /** Solves a problem; one that Convect refuses is no test of the law, and jqwik counts those. */
  static Solution solved(Supplier<Problem> problem) {
    try {
      return CONVECT.solve(problem.get());
    } catch (ConvectException refused) {
      throw new TestAbortedException(refused.getMessage(), refused);
    }
  }
}
