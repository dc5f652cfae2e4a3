package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.SIGMA;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.fixedNusselt;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.root;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.convect.base.Wording;
import org.convect.solvers.internal.method.Engine;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.model.WallSpec;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.path.Element;
import org.convect.solvers.internal.path.PathSpec;
import org.convect.solvers.internal.path.PlacedElement;
import org.convect.solvers.internal.path.Site;
import org.convect.solvers.internal.working.Working;
import org.convect.solvers.internal.working.WorkingLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * An element that the engine has never heard of works in every balance. The expected values are
 * exact solutions, for a fluid of constant properties.
 */
class HeatPathTest {
  private static final Engine ENGINE = new Engine(CONVECT.correlations());
  private static final Pipe PIPE = Pipe.of(0.05, 40);

  /** Re 1000 in the pipe, and ṁ cp = 50π W/K. */
  private static final Flow SLOW = at300(LIQUID).velocity(0.025);

  private static final double CAPACITY = 50 * PI;

  /**
   * A layer whose conductivity is T/3000 W/(m K). By Kirchhoff's rule it passes (T1² − T2²)/6000
   * for each metre of shape factor.
   */
  private record WarmingLayer(double thickness) implements Element {
    @Override
    public String quantity() {
      return "warming thickness";
    }

    @Override
    public Position position() {
      return Position.LAYER;
    }

    @Override
    public PlacedElement on(Face face, Site site) {
      return new PlacedElement() {
        @Override
        public double resistance(double front, double back) {
          return site.heatedArea() * face.layerResistance(thickness, (front + back) / 6000);
        }

        @Override
        public boolean isLinear() {
          return false;
        }

        @Override
        public void explain(Working working, double front, double back) {
          working.say(String.format(Locale.ROOT, "From %.1f to %.1f K.", front, back));
        }
      };
    }
  }

  /** Heat that enters at the face under the insulation, in W/m² of the heated area. */
  private record Heater(double flux) implements Element {
    @Override
    public String quantity() {
      return "heater";
    }

    @Override
    public Position position() {
      return Position.INNER_DEPOSIT;
    }

    @Override
    public PlacedElement on(Face face, Site site) {
      return new PlacedElement() {
        @Override
        public double resistance(double front, double back) {
          return 0;
        }

        @Override
        public double source(double front) {
          return flux;
        }

        @Override
        public void explain(Working working, double front, double back) {
          working.say("A heater.");
        }
      };
    }
  }

  private static ProblemSpec with(
      Geometry geometry, Flow flow, Wall wall, String method, Element... added) {
    PathSpec path = wall.spec().path();
    for (Element element : added) {
      path = path.plus(element);
    }
    SolveOptions options = SolveOptions.DEFAULT.withMethod(method);
    return ProblemSpec.of(geometry.spec(), flow.spec(), WallSpec.of(path))
        .with(method.equals("resolve") ? options : options.withCorrelation(null, fixedNusselt(10)));
  }

  private static double result(ProblemSpec problem, Result result) {
    return ENGINE.solve(problem).values().get(result);
  }

  /** Outside 2 cm of the layer the sphere is 14 cm across, and h is 10 × 0.025/0.14. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 50})
  void aLayerThatDependsOnTemperatureRoundASphere(int pieces) {
    Element[] layers = new Element[pieces];
    Arrays.fill(layers, new WarmingLayer(0.02 / pieces));
    ProblemSpec sphere =
        with(Sphere.of(0.1), at300(GAS).velocity(1), Wall.innerTemperature(900), "mean", layers);
    double shapeFactor = 2 * PI / (1 / 0.1 - 1 / 0.14);
    double film = 10 * 0.025 * PI * 0.14;
    double surface =
        root(t -> shapeFactor * (900 * 900 - t * t) / 6000 - film * (t - 300), 300, 900);
    assertNear(result(sphere, Result.SURFACE_TEMPERATURE), surface, 1e-8);
    assertNear(result(sphere, Result.HEAT_RATE), film * (surface - 300), 1e-7);
  }

  @Test
  void anElementWritesItsOwnWorkingAtItsOwnTemperatures() {
    ProblemSpec sphere =
        with(
            Sphere.of(0.1),
            at300(GAS).velocity(1),
            Wall.innerTemperature(900),
            "mean",
            new WarmingLayer(0.02));
    assertThat(
            ENGINE.explain(sphere, Wording.PLAIN).sections().stream()
                .flatMap(section -> section.lines().stream())
                .map(WorkingLine::text))
        .contains(
            String.format(
                Locale.ROOT, "From %.1f to 900.0 K.", result(sphere, Result.SURFACE_TEMPERATURE)));
  }

  /**
   * Returns the heat per metre into the pipe's bulk, through h = 100, the layer, and a radiating
   * film of h_o = 8 to 600 K.
   */
  private static double heatPerLength(double bulk) {
    DoubleUnaryOperator outside =
        t -> PI * 0.09 * (8 * (600 - t) + 0.7 * SIGMA * (Math.pow(650, 4) - Math.pow(t, 4)));
    DoubleUnaryOperator wall = t -> bulk + outside.applyAsDouble(t) / (100 * PI * 0.05);
    double jacket =
        root(
            t ->
                2 * PI / log(0.09 / 0.05) * (t * t - Math.pow(wall.applyAsDouble(t), 2)) / 6000
                    - outside.applyAsDouble(t),
            500,
            650);
    return outside.applyAsDouble(jacket);
  }

  @Test
  void aMarchFollowsSuchALayerUnderARadiatingFilm() {
    ProblemSpec pipe =
        with(
            PIPE,
            SLOW,
            Wall.ambient(600, 8).outerRadiation(0.7, 650),
            "march",
            new WarmingLayer(0.02));
    double outlet = result(pipe, Result.OUTLET_TEMPERATURE);
    assertThat(outlet).isGreaterThan(400);
    assertNear(Fixtures.integral(bulk -> CAPACITY / heatPerLength(bulk), 300, outlet), 40, 1e-7);
  }

  /**
   * The heater makes up for what the film takes from fluid at the inlet temperature, 20 K above the
   * ambient.
   */
  @ParameterizedTest
  @ValueSource(strings = {"mean", "march", "resolve"})
  void aHeaterThatEqualsTheLossKeepsTheInletTemperature(String method) {
    Wall outside = Wall.ambient(280, 10).outerRadiation(0.9);
    double loss = 10 * 20 + 0.9 * SIGMA * (Math.pow(300, 4) - Math.pow(280, 4));
    assertThat(
            result(with(PIPE, SLOW, outside, method, new Heater(loss)), Result.OUTLET_TEMPERATURE))
        .isCloseTo(300, within(1e-6));
    assertThat(result(with(PIPE, SLOW, outside, method), Result.OUTLET_TEMPERATURE))
        .isLessThan(295);
  }

  /** A source S behind a resistance R acts as an ambient that is warmer by S R. */
  @ParameterizedTest
  @ValueSource(strings = {"mean", "march"})
  void aHeaterUnderInsulation(String method) {
    ProblemSpec pipe =
        with(PIPE, SLOW, Wall.ambient(280, 10).insulation(0.02, 0.04), method, new Heater(100));
    double resistance = 0.025 * log(0.09 / 0.05) / 0.04 + 0.05 / (10 * 0.09);
    double far = 280 + 100 * resistance;
    double conductance = PIPE.area() / (1 / 100.0 + resistance);
    assertNear(
        result(pipe, Result.OUTLET_TEMPERATURE),
        far - (far - 300) * exp(-conductance / CAPACITY),
        1e-9);
    double heat = result(pipe, Result.HEAT_RATE) - 100 * PIPE.area();
    assertNear(
        result(pipe, Result.OUTER_SURFACE_TEMPERATURE), 280 - heat / (10 * PI * 0.09 * 40), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mean", "march", "resolve"})
  void aHeaterAddsToAGivenHeat(String method) {
    ProblemSpec pipe = with(PIPE, SLOW, Wall.heatFlux(300), method, new Heater(100));
    assertNear(result(pipe, Result.HEAT_RATE), 400 * PIPE.area(), 1e-12);
    assertNear(result(pipe, Result.OUTLET_TEMPERATURE) - 300, 400 * PIPE.area() / CAPACITY, 1e-7);
  }
}
