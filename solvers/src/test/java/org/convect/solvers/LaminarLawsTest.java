package org.convect.solvers;

import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.convect.base.ConvectException;
import org.convect.correlations.laws.Tries;
import org.convect.properties.Isobar;
import org.convect.solvers.LaminarCases.Shape;
import org.junit.jupiter.api.Test;

/** Laws of the laminar equations, and of the correlations against them. */
@AddLifecycleHook(Tries.class)
class LaminarLawsTest {
  /** The stated error of auto: in heat and wall temperature, and in pressure drop or drag. */
  private record Band(double heat, double force) {}

  private static final Map<Shape, Band> BANDS =
      Map.of(
          Shape.PIPE, new Band(0.25, 0.23),
          Shape.PLATES, new Band(0.22, 0.23),
          Shape.ANNULUS, new Band(0.25, 0.25),
          Shape.PLATE, new Band(0.20, 0.25));

  @Property(tries = 200, maxDiscardRatio = 3)
  void autoIsWithinItsBandOfTheEquationsUnlessItWarns(@ForAll Shape shape, @ForAll long seed) {
    Solution auto = Draw.solved(() -> new LaminarCases(seed).draw(shape));
    Assume.that(LaminarCases.isLaminar(auto) && auto.warnings().isEmpty());
    LaminarCases.Errors errors = LaminarCases.errors(auto);
    Band band = BANDS.get(shape);
    assertThat(abs(errors.heat())).as("%s", auto.problem()).isLessThanOrEqualTo(band.heat());
    assertThat(abs(errors.force())).as("%s", auto.problem()).isLessThanOrEqualTo(band.force());
  }

  /** With -Dconvect.docs.write=true, this also draws the plot anew. */
  @Test
  void theDocsShowTheErrorsOfAuto() throws IOException {
    Path docs = Path.of("..", "docs");
    LaminarSurvey survey = new LaminarSurvey();
    if (Boolean.getBoolean("convect.docs.write")) {
      Files.writeString(docs.resolve("images/laminar-errors.svg"), survey.plot());
    }
    assertThat(Files.readString(docs.resolve("verification.md"))).contains(survey.rows());
  }

  @Property(tries = 40, maxDiscardRatio = 2)
  void aResolvedChannelTakesUpTheHeatThatTheEnthalpyShows(@ForAll Shape shape, @ForAll long seed) {
    Assume.that(shape != Shape.PLATE);
    Solution solution = Draw.solved(() -> new LaminarCases(seed).draw(shape).resolve());
    Flow flow = solution.problem().flow();
    Isobar isobar = flow.fluid().isobar(flow.pressure(), flow.temperature());
    double outlet = solution.outletTemperature().orElseThrow();
    Assume.that(outlet >= isobar.lower().temperature() && outlet <= isobar.upper().temperature());
    double gain =
        isobar.enthalpy(outlet).orElseThrow() - isobar.enthalpy(flow.temperature()).orElseThrow();
    assertThat(solution.heatRate() / value(solution, Result.MASS_FLOW))
        .isCloseTo(gain, within(1e-4 * abs(gain)));
  }

  @Property(tries = 40, maxDiscardRatio = 2)
  void everyResolvedLocalValueLiesBetweenColdestAndHottest(@ForAll Shape shape, @ForAll long seed) {
    Problem drawn = new LaminarCases(seed).draw(shape);
    Draw draw = new Draw(drawn.geometry().surface(), seed);
    if (drawn.geometry() instanceof Annulus && drawn.wall().heatFlux().isPresent()) {
      // Walls that oppose each other put an extreme short of the outlet.
      double other = drawn.wall().heatFlux().orElseThrow() * draw.random(1).nextDouble(-0.5, 0.5);
      drawn = Problem.of(drawn.geometry(), drawn.flow(), drawn.wall().otherWallHeatFlux(other));
    }
    Problem problem = WallLawsTest.at(drawn, Math.pow(draw.random(2).nextDouble(), 3)).resolve();
    Solution local = Draw.solved(() -> problem);
    double inlet = problem.flow().temperature();
    double hottest = value(local, Result.HOTTEST_SURFACE_TEMPERATURE);
    double coldest = value(local, Result.COLDEST_SURFACE_TEMPERATURE);
    // The local value and the extremes come from different marches, each within its error.
    double slack =
        2
            * value(local, Result.DISCRETISATION_ERROR)
            * Math.max(abs(hottest - inlet), abs(coldest - inlet));
    assertThat(value(local, Result.LOCAL_SURFACE_TEMPERATURE))
        .as("%s", problem)
        .isBetween(coldest - slack, hottest + slack);
  }

  @Property(tries = 20)
  void wildInputGivesResolvedResultsOrOurOwnError(@ForAll Shape shape, @ForAll long seed) {
    try {
      Solution solution = CONVECT.solve(new LaminarCases(seed).wild(shape).resolve());
      RobustnessLawsTest.assertSound(solution);
      assertThat(CONVECT.explain(solution.problem()).toString()).doesNotContain("NaN");
      solution.field().ifPresent(field -> assertThat(field.size()).isPositive());
    } catch (ConvectException refused) {
      assertThat(refused.getMessage()).isNotBlank().doesNotContain("\n", "NaN");
    }
  }
}
