package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.value;

import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.convect.base.ConvectException;
import org.convect.correlations.Entry;
import org.convect.correlations.FrictionLaw;
import org.convect.correlations.laws.Tries;
import org.convect.properties.ConstantFluid;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.contract.CoolPropRequired;

/** Whatever goes in, a solve ends with finite results or with one of Convect's own errors. */
@AddLifecycleHook(Tries.class)
class RobustnessLawsTest {
  private static final double[] ODD = {
    0, -0.0, -1, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e-12, 1e12
  };

  /** Far above what any solve needs, and low enough to show a runaway. */
  private static final int MOST_EVALUATIONS = 5_000_000;

  @Provide
  Arbitrary<Draw> draws() {
    return Draw.any();
  }

  /** Returns a sensible value mostly, else any size from 1e-12 to 1e12, and rarely no number. */
  private static double wild(Random random, double sensible) {
    int kind = random.nextInt(40);
    if (kind == 0) {
      return ODD[random.nextInt(ODD.length)];
    }
    return kind < 14
        ? Draw.logUniform(random, 1e-12, 1e12)
        : sensible * Draw.logUniform(random, 0.7, 1.4);
  }

  private static Geometry geometry(Draw draw, Random random) {
    if (random.nextInt(3) == 0) {
      return draw.geometry(wild(random, 1));
    }
    double d = wild(random, 0.02);
    double wide = wild(random, 0.06);
    double length = wild(random, 2);
    double small = wild(random, 1e-3);
    int count = 1 + (int) Math.min(wild(random, 5), 1e9);
    Arrangement layout = Draw.oneOf(random, Arrangement.values());
    Entry entry = Draw.oneOf(random, Entry.values());
    return switch (random.nextInt(16)) {
      case 0 ->
          Plate.of(length).unheatedLength(d).transitionReynolds(wild(random, 5e5)).thickness(small);
      case 1 -> Plate.of(length).width(wide).roughness(small);
      case 2 -> Plate.of(length).measuredDrag(d);
      case 3 -> Jet.round(d, wide, length);
      case 4 -> Jet.roundArray(d, wide, length, layout, count);
      case 5 -> Jet.slot(d, wide, length, 1);
      case 6 -> Jet.slotArray(d, wide, length, 1, count);
      case 7 -> TubeBank.of(layout, d, wide, wild(random, 0.04), count, 5).length(length);
      case 8 -> PackedBed.of(d, wild(random, 0.4), length, wide);
      case 9 ->
          Pipe.of(d, length)
              .roughness(small)
              .entry(entry)
              .friction(Draw.oneOf(random, FrictionLaw.values()));
      case 10 ->
          Pipe.of(d, length)
              .insert(
                  random.nextBoolean()
                      ? Insert.twistedTape(wide, small)
                      : Insert.wireCoil(wide, small));
      case 11 ->
          Pipe.of(d, length)
              .insert(
                  random.nextBoolean()
                      ? Insert.helicalRibs(small, count, wild(random, 30))
                      : Insert.fins(small, wild(random, 1e-4), count));
      case 12 -> Duct.rectangle(wide, d, length).entry(entry);
      case 13 ->
          Annulus.of(d, wide, length)
              .heated(Draw.oneOf(random, Annulus.Side.values()))
              .entry(entry);
      case 14 -> Coil.of(d, wide, length);
      default -> Sphere.of(d);
    };
  }

  private static Flow flow(Draw draw, Random random) {
    Flow real = draw.real();
    Fluid fluid =
        random.nextBoolean()
            ? real.fluid()
            : ConstantFluid.of(
                FluidProperties.of(
                    wild(random, 100), wild(random, 1e-3), wild(random, 0.5), wild(random, 2000)));
    boolean tame = random.nextInt(4) > 0;
    return Flow.of(
            fluid instanceof ConstantFluid constant && random.nextBoolean()
                ? constant.expansion(wild(random, 1e-3))
                : fluid)
        .temperature(tame ? real.temperature() : wild(random, real.temperature()))
        .pressure(tame ? real.pressure() : wild(random, 1e5))
        .velocity(wild(random, 2));
  }

  private static Wall wall(Geometry geometry, Flow flow, Random random) {
    double far = wild(random, flow.temperature());
    double signed = wild(random, 1000) * (random.nextBoolean() ? 1 : -1);
    double coefficient = wild(random, 50);
    Solid solid = Solid.of(wild(random, 8000), 400, wild(random, 50));
    boolean immersed = geometry instanceof Immersed;
    Wall wall =
        switch (random.nextInt(8)) {
          case 0 -> Wall.isothermal();
          case 1 -> Wall.surfaceTemperature(far);
          case 2 ->
              geometry instanceof Annulus
                  ? Wall.heatFlux(signed).otherWallHeatFlux(coefficient)
                  : Wall.heatFlux(signed);
          case 3 -> Wall.heatRate(signed);
          case 4 -> Wall.ambient(far, coefficient);
          case 5 -> Wall.overall(far, coefficient);
          case 6 ->
              immersed
                  ? Wall.transientFor(solid, far, coefficient)
                  : Wall.outerSurfaceTemperature(far).shell(wild(random, 1e-3), coefficient);
          default ->
              immersed
                  ? Wall.transientTo(solid, far, (far + flow.temperature()) / 2)
                  : Wall.crossFlow(Flow.of(GAS).temperature(far).velocity(coefficient));
        };
    return immersed && random.nextInt(3) == 0
        ? wall.radiation(random.nextDouble(), wild(random, 300))
        : wall;
  }

  /** Returns a problem under gravity, or with an outside that radiates, is still or is soil. */
  private static Problem underGravity(Draw draw, Random random) {
    Geometry geometry = geometry(draw, random);
    if (geometry instanceof Plate plate) {
      geometry =
          plate
              .orientation(random.nextBoolean() ? Orientation.FACING_UP : Orientation.FACING_DOWN)
              .tilt(random.nextBoolean() ? 90 : random.nextDouble(90));
    } else if (geometry instanceof Jet) {
      geometry =
          Cylinder.of(wild(random, 0.02), wild(random, 1))
              .orientation(random.nextBoolean() ? Orientation.VERTICAL : Orientation.HORIZONTAL);
    }
    Flow flow = flow(draw, random).direction(Draw.oneOf(random, FlowDirection.values()));
    flow = random.nextInt(4) == 0 ? flow.gravity(wild(random, 9.8)) : flow;
    double far = wild(random, flow.temperature());
    Wall wall = wall(geometry, flow, random);
    if (geometry instanceof Immersed) {
      flow = random.nextBoolean() ? flow.velocity(0) : flow;
      wall =
          random.nextInt(5) == 0
              ? Wall.innerTemperature(far).insulation(wild(random, 0.05), wild(random, 0.04))
              : wall;
    } else if (random.nextBoolean()) {
      Flow around = Fixtures.flow("air", far).velocity(random.nextBoolean() ? 0 : wild(random, 2));
      wall =
          switch (random.nextInt(4)) {
            case 0 -> Wall.buried(far, wild(random, 1), wild(random, 1.5));
            case 1 -> Wall.crossFlow(around);
            case 2 ->
                Wall.ambient(far, wild(random, 10))
                    .outerRadiation(random.nextDouble(), wild(random, 300));
            default ->
                Wall.crossFlow(around).outerRadiation(random.nextDouble(), wild(random, 300));
          };
      wall = wall.insulation(wild(random, 0.02), wild(random, 0.04)).fouling(wild(random, 1e-4));
    }
    Problem problem = draw.withAnyCorrelation(Problem.of(geometry, flow, wall));
    return geometry instanceof Conduit && random.nextInt(50) == 0 ? problem.march() : problem;
  }

  private static Problem problem(Draw draw) {
    Random random = draw.random(11);
    if (draw.random(13).nextInt(3) == 0) {
      return underGravity(draw, random);
    }
    Geometry geometry = geometry(draw, random);
    Flow flow = flow(draw, random);
    Problem problem =
        draw.withAnyCorrelation(
            draw.correlated(Problem.of(geometry, flow, wall(geometry, flow, random))));
    if (geometry instanceof Conduit conduit) {
      problem =
          random.nextInt(4) == 0
              ? problem.position(conduit.spec().flowLength() * Draw.logUniform(random, 1e-12, 1))
              : problem;
      return random.nextInt(50) == 0 ? problem.march() : problem;
    }
    return geometry instanceof Plate && random.nextInt(4) == 0
        ? problem.position(geometry.lengthScale() * random.nextDouble())
        : problem;
  }

  /** Asserts that every result is finite, and every temperature above 0 K. */
  static void assertSound(Solution solution) {
    solution
        .results()
        .forEach(
            (result, value) -> {
              assertThat(value).as("%s of %s", result.id(), solution.problem()).isFinite();
              if (result.id().endsWith("temperature")) {
                assertThat(value).as("%s of %s", result.id(), solution.problem()).isPositive();
              }
            });
    assertThat(solution.toString()).doesNotContain("NaN");
  }

  /** Returns a thick body that cools or warms, in a flow or in still fluid. */
  private static Problem conducting(Draw draw) {
    Random random = draw.random(14);
    double size = wild(random, 0.05);
    Geometry body =
        switch (random.nextInt(3)) {
          case 0 -> Plate.of(wild(random, 0.5)).thickness(size).orientation(Orientation.VERTICAL);
          case 1 -> Cylinder.of(size, wild(random, 1));
          default -> Sphere.of(size);
        };
    Flow flow = flow(draw, random).direction(Draw.oneOf(random, FlowDirection.values()));
    flow = random.nextBoolean() ? flow.gravity(0) : flow.velocity(random.nextInt(2));
    Solid solid = Solid.of(wild(random, 8000), wild(random, 400), wild(random, 15));
    double start = wild(random, flow.temperature());
    double end = start + (flow.temperature() - start) * Math.pow(random.nextDouble(), 3);
    Wall wall =
        switch (random.nextInt(3)) {
          case 0 -> Wall.transientFor(solid, start, wild(random, 100));
          case 1 -> Wall.transientTo(solid, start, end);
          default -> Wall.transientToCentre(solid, start, end);
        };
    return Problem.of(
            body,
            flow,
            random.nextBoolean() ? wall : wall.radiation(random.nextDouble(), wild(random, 300)))
        .conduction();
  }

  /** Returns a pipe of carbon dioxide or water near or above its critical pressure. */
  private static Problem supercritical(Draw draw) {
    Random random = draw.random(15);
    boolean water = random.nextBoolean();
    Flow flow =
        Flow.of(CONVECT.fluid(water ? "water" : "carbon-dioxide", "coolprop"))
            .pressure(water ? 25e6 : random.nextBoolean() ? 8e6 : 12e6)
            .temperature((water ? 650 : 305) + random.nextDouble(-30, 30))
            .massFlow(wild(random, 0.05));
    Pipe pipe = Pipe.of(wild(random, 0.01), wild(random, 1));
    Problem problem =
        Problem.of(pipe, flow, wall(pipe, flow, random))
            .correlation(random.nextBoolean() ? "jackson" : "mokry");
    return random.nextInt(10) == 0 ? problem.march() : problem;
  }

  @Property(tries = 10_000)
  void anyInputEndsInFiniteResultsOrOurOwnError(@ForAll("draws") Draw draw) {
    endsWell(draw, () -> problem(draw));
  }

  @Property(tries = 500)
  void soDoesMassTransfer(@ForAll("draws") Draw draw) {
    Random random = draw.random(16);
    endsWell(
        draw,
        () ->
            random.nextBoolean()
                ? problem(draw).schmidt(wild(random, 2))
                : problem(draw).massDiffusivity(wild(random, 1e-5)));
  }

  @Property(tries = 100)
  void soDoesConductionInABody(@ForAll("draws") Draw draw) {
    endsWell(draw, () -> conducting(draw));
  }

  @Property(tries = 50)
  void soDoesASupercriticalPipe(@ForAll("draws") Draw draw) {
    CoolPropRequired.assumeInstalled();
    endsWell(draw, () -> supercritical(draw));
  }

  private static void endsWell(Draw draw, Supplier<Problem> problem) {
    try {
      Solution solution = CONVECT.solve(problem.get());
      assertThat(solution.iterations()).isLessThan(MOST_EVALUATIONS);
      // Natural convection alone has no h without a temperature difference or gravity.
      assertThat(solution.h()).isGreaterThan(solution.reynolds() > 0 ? 0 : -Double.MIN_VALUE);
      assertSound(solution);
      if (draw.random(12).nextInt(20) == 0) {
        solution.profile().ifPresent(profile -> assertThat(profile.size()).isPositive());
        assertThat(CONVECT.explain(solution.problem()).sections()).isNotEmpty();
      }
    } catch (ConvectException refused) {
      assertThat(refused.getMessage()).isNotBlank().doesNotContain("\n");
    }
  }
}
