package org.convect.solvers;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.convect.base.ConvectException;
import org.convect.base.WarningCode;
import org.convect.correlations.Surface;
import org.convect.correlations.laws.Tries;
import org.convect.properties.ConstantFluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Isobar;

/** Laws over heat sinks, double pipes and coils of any size. */
@AddLifecycleHook(Tries.class)
class EquipmentLawsTest {
  private static final Surface[] EXCHANGERS = {
    Surface.ANNULUS_INNER,
    Surface.ANNULUS_INNER,
    Surface.ALIGNED_BANK,
    Surface.STAGGERED_BANK,
    Surface.STAGGERED_FINNED_BANK,
    Surface.ALIGNED_FINNED_BANK,
    Surface.STAGGERED_PLATE_FIN_BANK
  };

  /** An exchanger, with what its two streams are made from. */
  private record Exchanger(Draw draw, Geometry geometry, Flow outer, Flow inner) {
    static Exchanger of(long seed, Function<Draw, Flow> fluid) {
      Draw draw = new Draw(Draw.oneOf(new Draw(Surface.PIPE, seed).random(20), EXCHANGERS), seed);
      Geometry geometry = draw.geometry(1);
      Flow outer = Draw.moving(fluid.apply(draw), geometry, draw.reynolds());
      Draw other = new Draw(Surface.PIPE, seed + 1000);
      double bore =
          geometry instanceof Annulus annulus ? annulus.innerDiameter() : geometry.lengthScale();
      Flow inner = Draw.moving(fluid.apply(other), Pipe.of(bore, 1), other.reynolds());
      return new Exchanger(draw, geometry, outer, inner);
    }

    static Exchanger constant(long seed) {
      Exchanger level = of(seed, draw -> draw.constant(1));
      return level.with(level.inner.temperature(1000 + level.draw.difference()));
    }

    Exchanger with(Flow changed) {
      return new Exchanger(draw, geometry, outer, changed);
    }

    Problem problem(FlowArrangement arrangement) {
      Random random = draw.random(21);
      int rows = geometry instanceof TubeBank bank ? bank.rows() : 1;
      int passes =
          IntStream.iterate(random.nextInt(1, rows + 1), n -> n - 1)
              .filter(n -> rows % n == 0)
              .findFirst()
              .orElseThrow();
      Wall wall =
          Wall.tubeStream(
              TubeStream.of(inner)
                  .passes(passes)
                  .arrangement(arrangement)
                  .fouling(random.nextInt(2) * 1e-4));
      return Problem.of(
          geometry, outer, random.nextBoolean() ? wall : wall.shell(2e-4, 16).fouling(2e-4));
    }

    Problem problem() {
      return problem(Draw.oneOf(draw.random(22), FlowArrangement.values()));
    }
  }

  private static double specificHeat(Flow flow, double outlet) {
    Isobar isobar = flow.fluid().isobar(flow.pressure(), flow.temperature());
    double bulk = (flow.temperature() + outlet) / 2;
    Assume.that(bulk >= isobar.lower().temperature() && bulk <= isobar.upper().temperature());
    return isobar.at(bulk).specificHeat();
  }

  @Property(tries = 1000, maxDiscardRatio = 2)
  void bothStreamsHeatAgreesAndAllLiesBetweenTheInlets(@ForAll long seed) {
    Exchanger drawn = Exchanger.of(seed, Draw::real);
    Flow inner = drawn.inner.massFlow(Draw.logUniform(drawn.draw.random(23), 1e-3, 30));
    Solution found = Draw.solved(drawn.with(inner)::problem);
    double outlet = value(found, Result.OUTLET_TEMPERATURE);
    double tubeOutlet = value(found, Result.TUBE_OUTLET_TEMPERATURE);
    double capacity = value(found, Result.MASS_FLOW) * specificHeat(drawn.outer, outlet);
    double tubeCapacity = inner.massFlow().orElseThrow() * specificHeat(inner, tubeOutlet);
    double inlet = drawn.outer.temperature();
    assertThat(found.heatRate() / capacity)
        .isCloseTo(outlet - inlet, within(1e-6 * abs(outlet - inlet) + 1e-12));
    double fall = inner.temperature() - tubeOutlet;
    assertThat(found.heatRate() / tubeCapacity).isCloseTo(fall, within(1e-6 * abs(fall) + 1e-12));
    assertThat(value(found, Result.EFFECTIVENESS)).isBetween(0.0, 1.0);
    assertResult(
        found,
        Result.EFFECTIVENESS,
        found.heatRate() / (min(capacity, tubeCapacity) * (inner.temperature() - inlet)),
        1e-6);
    assertThat(
            List.of(outlet, tubeOutlet, found.surfaceTemperature(), found.peakSurfaceTemperature()))
        .allSatisfy(
            each ->
                assertThat((each - inlet) / (inner.temperature() - inlet))
                    .isBetween(-1e-6, 1 + 1e-6));
  }

  @Property(tries = 500, maxDiscardRatio = 2)
  void counterflowIsNeverBelowParallelFlow(@ForAll long seed) {
    Exchanger drawn = Exchanger.constant(seed);
    Solution counter = Draw.solved(() -> drawn.problem(FlowArrangement.COUNTER));
    Solution parallel = CONVECT.solve(drawn.problem(FlowArrangement.PARALLEL));
    assertThat(value(counter, Result.EFFECTIVENESS))
        .isGreaterThanOrEqualTo(value(parallel, Result.EFFECTIVENESS) * (1 - 1e-6));
  }

  @Property(tries = 500, maxDiscardRatio = 2)
  void anEndlessTubeStreamIsAnAmbient(@ForAll long seed) {
    Exchanger drawn = Exchanger.of(seed, Draw::real);
    double far = drawn.outer.temperature() + drawn.draw.difference();
    Flow endless =
        Flow.of(ConstantFluid.of(FluidProperties.of(1e12, 1e10, 0.5, 1e12)))
            .temperature(far)
            .velocity(1e-3);
    Solution found =
        Draw.solved(
            () ->
                Problem.of(
                    drawn.geometry,
                    drawn.outer,
                    Wall.tubeStream(TubeStream.of(endless).fouling(1e-3))));
    Solution ambient =
        solve(
            drawn.geometry,
            drawn.outer,
            Wall.ambient(far, 1 / (1 / value(found, Result.TUBE_H) + 1e-3)));
    for (Result result :
        List.of(Result.HEAT_RATE, Result.H, Result.OVERALL_COEFFICIENT, Result.PRESSURE_DROP)) {
      assertResult(found, result, value(ambient, result), 1e-5);
    }
    assertThat(found.surfaceTemperature()).isCloseTo(ambient.surfaceTemperature(), within(1e-4));
    assertThat(found.peakSurfaceTemperature())
        .isCloseTo(ambient.peakSurfaceTemperature(), within(1e-4));
  }

  @Property(tries = 300, maxDiscardRatio = 2)
  void equalInletsGiveNoHeatButAnEffectiveness(@ForAll long seed) {
    Exchanger drawn = Exchanger.constant(seed);
    Solution driven = Draw.solved(drawn::problem);
    Explanation level = CONVECT.explain(drawn.with(drawn.inner.temperature(1000)).problem());
    assertThat(level.solution().heatRate()).isZero();
    assertThat(level.solution().peakSurfaceTemperature()).isEqualTo(1000);
    for (Result result : List.of(Result.EFFECTIVENESS, Result.NTU, Result.OVERALL_COEFFICIENT)) {
      assertResult(level.solution(), result, value(driven, result));
    }
    assertThat(level.toString()).doesNotContain("NaN", "Infinity", "null", "#");
  }

  private static Problem heatSink(Draw draw, double conductivity, Wall wall) {
    Random random = draw.random(24);
    int count = random.nextInt(2, 60);
    double thickness = Draw.logUniform(random, 2e-4, 4e-3);
    double gap = Draw.logUniform(random, 5e-4, 0.02);
    HeatSink sink =
        HeatSink.of(
                Draw.logUniform(random, 0.01, 0.5),
                count * (thickness + gap),
                count,
                Draw.logUniform(random, 0.002, 0.1),
                thickness,
                conductivity)
            .baseThickness(random.nextInt(2) * 0.005);
    if (random.nextBoolean()) {
      return Problem.of(sink, Draw.moving(draw.real(), sink, draw.reynolds()), wall);
    }
    return Problem.of(
        sink,
        draw.real().velocity(0),
        random.nextBoolean()
            ? wall
            : wall.radiation(
                random.nextDouble(), draw.real().temperature() + random.nextDouble(-30, 30)));
  }

  @Property(tries = 1000, maxDiscardRatio = 2)
  void aHeatSinksHeatRateAndTemperatureRoundTrip(@ForAll long seed) {
    Draw draw = new Draw(Surface.RECTANGLE, seed);
    double conductivity = Draw.logUniform(draw.random(25), 1, 400);
    double base = draw.real().temperature() + draw.difference();
    Solution held = Draw.solved(() -> heatSink(draw, conductivity, Wall.surfaceTemperature(base)));
    // A liquid that nears its densest point can carry one heat rate at two temperatures.
    Assume.that(!codes(held).contains(WarningCode.BUOYANCY));
    // In still fluid h grows as the fourth root of the excess, so no tolerance in kelvin pins it
    // near 0.
    Assume.that(
        held.reynolds() > 0
            || abs(value(held, Result.REFERENCE_TEMPERATURE) - draw.real().temperature()) > 1e-3);
    Problem heated = heatSink(draw, conductivity, Wall.heatRate(held.heatRate()));
    Explanation told = CONVECT.explain(heated);
    double found = told.solution().surfaceTemperature();
    if (abs(found - base) > 1e-4) {
      // A cold wall stiffens an oil, so a heat rate can have two temperatures; the nearer is given.
      double fluid = draw.real().temperature();
      assertThat((found - fluid) / (base - fluid)).as("%s", heated).isBetween(0.0, 1.0);
      Problem nearer = heatSink(draw, conductivity, Wall.surfaceTemperature(found));
      assertResult(CONVECT.solve(nearer), Result.HEAT_RATE, held.heatRate(), 1e-6);
      assertThat(base).as("%s", heated).isLessThan(fluid);
    }
    assertThat(told.toString()).doesNotContain("NaN", "Infinity", "null", "#");
    assertThat(value(held, Result.SURFACE_EFFICIENCY))
        .isBetween(value(held, Result.FIN_EFFICIENCY), 1.0);
  }

  /** Returns a usual size, or now and then one that is many decades off. */
  private static double wild(Random random, double usual) {
    return random.nextInt(6) == 0
        ? usual * pow(10, random.nextDouble(-9, 9))
        : usual * random.nextDouble(0.9, 1.1);
  }

  private static Flow wildFlow(Draw draw, Random random) {
    Flow fluid =
        random.nextBoolean()
            ? draw.real()
            : draw.constant(wild(random, 1)).temperature(wild(random, 300));
    return fluid.velocity(wild(random, 1));
  }

  private static Problem wildProblem(long seed) {
    Draw draw = new Draw(Surface.PIPE, seed);
    Random random = draw.random(27);
    Flow flow = wildFlow(draw, random);
    Wall held =
        random.nextBoolean()
            ? Wall.surfaceTemperature(wild(random, 330))
            : Wall.heatRate(wild(random, random.nextBoolean() ? 50 : -50));
    int kind = random.nextInt(5);
    if (kind == 0) {
      HeatSink sink =
          HeatSink.of(
                  wild(random, 0.1),
                  wild(random, 0.1),
                  random.nextInt(2, 40),
                  wild(random, 0.03),
                  wild(random, 0.001),
                  wild(random, 200))
              .baseThickness(wild(random, 0.005));
      return random.nextBoolean()
          ? Problem.of(sink, flow, held)
          : Problem.of(
              sink, flow.velocity(0), held.radiation(random.nextDouble(), wild(random, 300)));
    }
    if (kind == 1) {
      Problem pipe =
          Problem.of(
              Pipe.of(0.02, wild(random, 2))
                  .insert(
                      Insert.fins(wild(random, 0.003), wild(random, 5e-4), 12)
                          .conductivity(wild(random, 16))),
              flow,
              held);
      return random.nextInt(8) == 0 ? pipe.march() : pipe;
    }
    TubeStream stream =
        TubeStream.of(wildFlow(new Draw(Surface.PIPE, seed + 1000), random))
            .fouling(wild(random, 1e-4))
            .arrangement(Draw.oneOf(random, FlowArrangement.values()));
    if (kind == 2) {
      return Problem.of(
          Annulus.of(wild(random, 0.02), wild(random, 0.04), wild(random, 3)),
          flow,
          Wall.tubeStream(stream).shell(wild(random, 0.001), wild(random, 16)));
    }
    TubeFins fins =
        random.nextBoolean()
            ? TubeFins.plate(wild(random, 1e-4), wild(random, 0.002), wild(random, 200))
            : TubeFins.annular(
                wild(random, 0.004), wild(random, 3e-4), wild(random, 0.002), wild(random, 200));
    TubeBank bank =
        TubeBank.of(
                Draw.oneOf(random, Arrangement.values()),
                wild(random, 0.01),
                wild(random, 0.025),
                wild(random, 0.022),
                2 * random.nextInt(1, 5),
                10)
            .length(wild(random, 1))
            .fins(fins);
    return Problem.of(
        bank,
        flow,
        kind == 3
            ? held
            : Wall.tubeStream(stream.passes(random.nextInt(1, 3))).fouling(wild(random, 1e-4)));
  }

  @Property(tries = 2000)
  void wildInputGivesAnAnswerOrAnErrorOfConvectsOwn(@ForAll long seed) {
    try {
      Explanation told = CONVECT.explain(wildProblem(seed));
      assertThat(told.toString())
          .as("%s", told.solution().problem())
          .doesNotContain("NaN", "null", "#");
      assertThat(told.solution().get(Result.EFFECTIVENESS).orElse(0)).isBetween(0.0, 1.0);
      assertThat(told.solution().get(Result.SURFACE_EFFICIENCY).orElse(0)).isBetween(0.0, 1.0);
      told.solution().profile().ifPresent(profile -> assertThat(profile.size()).isPositive());
    } catch (ConvectException refused) {
      assertThat(refused.getMessage()).isNotBlank().doesNotContain("NaN");
    }
  }

  @Property(tries = 300, maxDiscardRatio = 2)
  void efficiencyRisesToOneWithConductivity(@ForAll long seed) {
    Draw draw = new Draw(Surface.RECTANGLE, seed);
    Wall wall = Wall.surfaceTemperature(draw.real().temperature() + 5);
    Flow air = at300(GAS).velocity(3);
    TubeBank bank = TubeBank.of(Arrangement.STAGGERED, 0.02, 0.06, 0.05, 4, 4);
    double pitch = Draw.logUniform(draw.random(26), 0.001, 0.01);
    List<DoubleFunction<Problem>> kinds =
        List.of(
            k -> heatSink(draw, k, wall),
            k ->
                Problem.of(
                    bank.fins(TubeFins.annular(0.015, pitch / 10, pitch, k)),
                    air,
                    Wall.isothermal()),
            k ->
                Problem.of(bank.fins(TubeFins.plate(pitch / 10, pitch, k)), air, Wall.isothermal()),
            k ->
                Problem.of(
                    Pipe.of(0.1, 1).insert(Insert.fins(0.01, pitch / 10, 8).conductivity(k)),
                    air,
                    Wall.isothermal()));
    for (DoubleFunction<Problem> kind : kinds) {
      double[] efficiencies =
          DoubleStream.of(0.1, 10, 1000, 1e16)
              .map(k -> value(Draw.solved(() -> kind.apply(k)), Result.FIN_EFFICIENCY))
              .toArray();
      // In still fluid a poor conductor also starves the fins of heat, which lowers their h.
      if (kind.apply(1).flow().velocity().orElseThrow() > 0) {
        assertThat(efficiencies).isSorted();
      }
      assertThat(efficiencies[0]).isBetween(0.0, 1.0);
      assertThat(efficiencies[3]).isCloseTo(1, within(1e-6));
    }
  }
}
