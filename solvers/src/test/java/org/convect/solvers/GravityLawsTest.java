package org.convect.solvers;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.SIGMA;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.value;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.convect.correlations.Surface;
import org.convect.correlations.laws.Tries;
import org.convect.properties.ConstantFluid;

/** The laws of natural and mixed convection, and of a pipe's loss. */
@AddLifecycleHook(Tries.class)
class GravityLawsTest {
  private static final Surface[] BODIES = {Surface.PLATE, Surface.ROUND_CYLINDER, Surface.SPHERE};

  @Provide
  Arbitrary<Draw> bodies() {
    return Arbitraries.randomValue(
        random -> new Draw(Draw.oneOf(random, BODIES), random.nextLong()));
  }

  @Provide
  Arbitrary<Draw> pipes() {
    return Arbitraries.randomValue(random -> new Draw(Surface.PIPE, random.nextLong()));
  }

  @Provide
  Arbitrary<Draw> bodiesAndPipes() {
    return Arbitraries.oneOf(bodies(), pipes());
  }

  /** Returns the drawn geometry; a plate is upright, so that the flow may take any direction. */
  private static Geometry posed(Draw draw) {
    Geometry geometry = draw.geometry(1);
    return geometry instanceof Plate plate ? plate.orientation(Orientation.VERTICAL) : geometry;
  }

  private static Flow slow(Draw draw) {
    Random random = draw.random(20);
    return Draw.moving(draw.real(), draw.geometry(1), Draw.logUniform(random, 5, 2e4))
        .direction(Draw.oneOf(random, FlowDirection.values()));
  }

  private static Wall warm(Draw draw) {
    return Wall.surfaceTemperature(draw.real().temperature() + draw.difference());
  }

  private static Solution solved(Geometry geometry, Flow flow, Wall wall) {
    return Draw.solved(() -> Problem.of(geometry, flow, wall));
  }

  @Property(tries = 500, maxDiscardRatio = 2)
  void vanishingGravityGivesTheForcedResult(@ForAll("bodiesAndPipes") Draw draw) {
    double forced = solved(posed(draw), slow(draw).gravity(0), warm(draw)).h();
    Solution faint = solved(posed(draw), slow(draw).gravity(1e-200), warm(draw));
    // The natural formulas keep a term for conduction, which a slow flow on a narrow plate may not
    // reach.
    assertNear(faint.h(), max(forced, faint.get(Result.NATURAL_H).orElse(0)), 1e-6);
  }

  @Property(tries = 500, maxDiscardRatio = 2)
  void vanishingVelocityGivesTheNaturalResult(@ForAll("bodies") Draw draw) {
    Solution still = solved(posed(draw), slow(draw).velocity(0), warm(draw));
    Solution creeping = solved(posed(draw), slow(draw).velocity(1e-30), warm(draw));
    // A sphere conducts with the k of the free stream, which may be more than a weak natural h.
    assertNear(creeping.h(), max(still.h(), value(creeping, Result.FORCED_H)), 1e-6);
  }

  @Property(tries = 1000, maxDiscardRatio = 2)
  void assistingFlowNeverLowersH(@ForAll("bodiesAndPipes") Draw draw) {
    Flow flow =
        Flow.of(((ConstantFluid) draw.constant(1).fluid()).expansion(1e-3)).temperature(1000);
    flow =
        Draw.moving(flow, draw.geometry(1), draw.reynolds())
            .direction(draw.difference() > 0 ? FlowDirection.UP : FlowDirection.DOWN);
    Wall wall = Wall.surfaceTemperature(1000 + draw.difference());
    Solution mixed = solved(posed(draw), flow, wall);
    assertThat(mixed.h())
        .isGreaterThanOrEqualTo(solved(posed(draw), flow.gravity(0), wall).h() * (1 - 1e-12));
    assertThat(mixed.h())
        .isGreaterThanOrEqualTo(mixed.get(Result.NATURAL_H).orElse(0) * (1 - 1e-12));
  }

  @Property(tries = 500, maxDiscardRatio = 2)
  void aColdFaceUpMirrorsAHotFaceDown(@ForAll("pipes") Draw draw) {
    Random random = draw.random(21);
    Flow still =
        Flow.of(((ConstantFluid) draw.constant(1).fluid()).expansion(1e-3))
            .temperature(1000)
            .velocity(0);
    Plate plate = Plate.of(Draw.logUniform(random, 0.01, 5));
    double tilt = random.nextBoolean() ? 90 : random.nextDouble(90);
    Solution up =
        solved(
            plate.orientation(Orientation.FACING_UP).tilt(tilt),
            still,
            Wall.surfaceTemperature(1000 - draw.difference()));
    Solution down =
        solved(
            plate.orientation(Orientation.FACING_DOWN).tilt(tilt),
            still,
            Wall.surfaceTemperature(1000 + draw.difference()));
    assertNear(up.heatRate(), -down.heatRate(), 1e-8);
  }

  @Property(tries = 1000, maxDiscardRatio = 2)
  void aBodysEnergyCloses(@ForAll("bodies") Draw draw) {
    Random random = draw.random(22);
    Flow flow = random.nextBoolean() ? slow(draw) : slow(draw).velocity(0);
    double emissivity = random.nextBoolean() ? 0 : random.nextDouble();
    Solution given = solved(posed(draw), flow, warm(draw));
    double flux = value(given, Result.HEAT_FLUX);
    Wall wall =
        random.nextBoolean()
            ? Wall.heatFlux(flux)
            : Wall.innerTemperature(given.surfaceTemperature())
                .insulation(draw.geometry(1).lengthScale() / 10, 0.1);
    Solution fed = solved(posed(draw), flow, wall.radiation(emissivity));
    double excess = fed.surfaceTemperature() - flow.temperature();
    double convected = fed.heatRate() - fed.get(Result.RADIATION_HEAT_RATE).orElse(0);
    assertThat(convected / (fed.h() * value(fed, Result.AREA)))
        .isCloseTo(excess, within(1e-5 + 1e-6 * abs(excess)));
    assertThat(excess * draw.difference()).isPositive();
  }

  private static Problem losing(Draw draw, double emissivity) {
    Random random = draw.random(23);
    Flow air =
        flow("air", max(220, draw.real().temperature() + draw.difference()))
            .velocity(random.nextBoolean() ? 0 : Draw.logUniform(random, 0.01, 20));
    Geometry pipe = draw.geometry(1);
    Wall wall =
        Wall.crossFlow(air)
            .insulation(random.nextBoolean() ? 0 : pipe.lengthScale(), 0.05)
            .outerRadiation(emissivity);
    Flow flow = Draw.moving(draw.real(), pipe, draw.reynolds());
    Problem problem =
        Problem.of(
            pipe,
            random.nextBoolean()
                ? flow
                : flow.direction(Draw.oneOf(random, FlowDirection.values())),
            wall);
    return random.nextInt(20) == 0 ? problem.march() : problem;
  }

  @Property(tries = 500, maxDiscardRatio = 2)
  void moreEmissivityNeverLowersAPipesLoss(@ForAll("pipes") Draw draw) {
    double emissivity = draw.random(24).nextDouble(0.9);
    double duller = abs(Draw.solved(() -> losing(draw, emissivity)).heatRate());
    double brighter = abs(Draw.solved(() -> losing(draw, emissivity + 0.1)).heatRate());
    assertThat(brighter).isGreaterThanOrEqualTo(duller * (1 - 1e-4));
  }

  @Property(tries = 500, maxDiscardRatio = 2)
  void whatAPipeLosesLeavesItsOutside(@ForAll("pipes") Draw draw) {
    double emissivity = draw.random(24).nextDouble();
    Solution pipe = Draw.solved(() -> losing(draw, emissivity).mean());
    Wall wall = pipe.problem().wall();
    double ambient = wall.ambientFlow().orElseThrow().temperature();
    double jacket = value(pipe, Result.OUTER_SURFACE_TEMPERATURE);
    double area = value(pipe, Result.AREA) * (wall.layers().get(0).thickness() > 0 ? 3 : 1);
    double conductance =
        value(pipe, Result.OUTER_COEFFICIENT)
            + emissivity * SIGMA * (jacket * jacket + ambient * ambient) * (jacket + ambient);
    assertThat(-pipe.heatRate() / (area * conductance)).isCloseTo(jacket - ambient, within(1e-5));
  }
}
