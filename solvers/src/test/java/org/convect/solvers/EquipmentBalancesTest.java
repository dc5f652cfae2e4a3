package org.convect.solvers;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.assertInvalid;
import static org.convect.solvers.Fixtures.assertResult;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.codes;
import static org.convect.solvers.Fixtures.fixedNusselt;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.refusal;
import static org.convect.solvers.Fixtures.solve;
import static org.convect.solvers.Fixtures.value;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.convect.base.ErrorCode;
import org.convect.base.WarningCode;
import org.convect.correlations.Correlation;
import org.convect.correlations.Description;
import org.convect.correlations.Entry;
import org.convect.correlations.Groups;
import org.convect.correlations.PowerLaw;
import org.convect.correlations.Reference;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.solvers.Profile.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The balances of exchangers, heat sinks and finned pipes, against their definitions. */
class EquipmentBalancesTest {
  private static final Annulus DOUBLE_PIPE = Annulus.of(0.02, 0.04, 3);
  private static final HeatSink SINK =
      HeatSink.of(0.15, 0.092, 10, 0.03, 0.002, 20).baseThickness(0.005);
  private static final Flow STILL =
      at300(ModelFluid.of(Phase.GAS, t -> FluidProperties.of(360 / t, 2e-5, 0.025, 1000)))
          .velocity(0);

  /** A correlation whose Nu is one number if the fluid is heated, and another if it is cooled. */
  private record ByDirection(double heated, double cooled) implements Correlation {
    @Override
    public Description description() {
      return fixedNusselt(1).description();
    }

    @Override
    public double nusselt(Groups groups) {
      return groups.heated() ? heated : cooled;
    }
  }

  /** The inside is a plain pipe at constant properties; C is 2000 W/K, and C_t 1200 W/K. */
  @ParameterizedTest
  @CsvSource({"340, 100", "300, 100", "299.5, 50", "260, 50"})
  void aDoublePipeIsTwoFilmsInSeries(double tubeInlet, double nusselt) {
    Flow tube = at300(LIQUID).temperature(tubeInlet).massFlow(0.3);
    Solution found =
        solve(
            DOUBLE_PIPE,
            at300(LIQUID).massFlow(0.5),
            Wall.tubeStream(TubeStream.of(tube)),
            new ByDirection(100, 50));
    Solution inside = solve(Pipe.of(0.02, 3), tube, Wall.isothermal());
    double overall = 1 / (1 / (25 * nusselt) + 1 / inside.h());
    assertResult(found, Result.OVERALL_COEFFICIENT, overall);
    assertResult(found, Result.NTU, overall * 0.06 * PI / 1200);
    assertResult(found, Result.TUBE_REYNOLDS, inside.reynolds());
    assertResult(found, Result.TUBE_PRESSURE_DROP, value(inside, Result.PRESSURE_DROP));
    Profile along = found.profile().orElseThrow();
    assertThat(along.columns().get(2)).isEqualTo(Column.TUBE_TEMPERATURE);
    double[] bulk = along.values(Column.BULK_TEMPERATURE);
    double[] inTube = along.values(Column.TUBE_TEMPERATURE);
    assertThat(along.values(Column.HEAT_FLUX))
        .containsExactly(
            IntStream.range(0, bulk.length)
                .mapToDouble(i -> overall * (inTube[i] - bulk[i]))
                .toArray(),
            within(1e-6));
  }

  /** A tube stream that hardly changes is an ambient behind its own film, heated or cooled. */
  @ParameterizedTest
  @CsvSource({"290, 350", "350, 290"})
  void bothWallsAreFoundWhereTheViscosityFollowsThem(double outerInlet, double tubeInlet) {
    Flow outer = flow("water", outerInlet).velocity(1);
    Flow tube = flow("water", tubeInlet).velocity(2);
    Annulus ring = Annulus.of(0.02, 0.04, 1e-6).entry(Entry.DEVELOPED);
    Solution found = solve(ring, outer, Wall.tubeStream(TubeStream.of(tube)).fouling(1e-4));
    double flux = value(found, Result.HEAT_FLUX);
    assertResult(
        solve(ring, outer, Wall.surfaceTemperature(outerInlet + flux / found.h())),
        Result.H,
        found.h(),
        1e-6);
    double tubeH = value(found, Result.TUBE_H);
    assertResult(
        solve(Pipe.of(0.02, 1e-6), tube, Wall.surfaceTemperature(tubeInlet - flux / tubeH)),
        Result.H,
        tubeH,
        1e-6);
  }

  @Test
  void aStreamInATubeNeedsARateAndHasNoDirection() {
    assertThat(refusal(ErrorCode.INVALID_INPUT, () -> TubeStream.of(at300(GAS))))
        .startsWith("tube velocity is missing");
    assertThat(
            refusal(
                ErrorCode.INVALID_INPUT,
                () -> TubeStream.of(at300(GAS).velocity(1).direction(FlowDirection.UP))))
        .contains("is not counted in the tubes");
  }

  @Test
  void anExchangerWhoseFormulaHasNoValueSaysSo() {
    Wall wall = Wall.tubeStream(TubeStream.of(at300(LIQUID).temperature(340).massFlow(0.3)));
    Problem slow =
        Problem.of(DOUBLE_PIPE, at300(LIQUID).massFlow(0.001), wall).correlation("gnielinski");
    assertThat(refusal(ErrorCode.INVALID_INPUT, () -> CONVECT.solve(slow)))
        .contains("gnielinski has no positive");
  }

  /** The base's temperature and its heat rate are two ways to state one case. */
  @ParameterizedTest
  @CsvSource({"0, 350", "0, 299.5", "0, 250", "3, 350", "3, 250"})
  void aHeatSinkGivesItsBaseBackFromItsHeatRate(double velocity, double base) {
    Flow flow = STILL.velocity(velocity);
    Solution held = solve(SINK, flow, Wall.surfaceTemperature(base));
    Solution fed = solve(SINK, flow, Wall.heatRate(held.heatRate()));
    assertResult(fed, Result.SURFACE_TEMPERATURE, base);
    assertResult(fed, Result.HEAT_FLUX, held.heatRate() / value(fed, Result.AREA));
    assertResult(fed, Result.THERMAL_RESISTANCE, (base - 300) / held.heatRate(), 1e-6);
    assertThat(codes(fed)).doesNotContain(WarningCode.REGIME_EDGE);
    if (velocity > 0) {
      assertThat(fed.profile().orElseThrow().values(Column.HEAT_FLUX))
          .containsExactly(held.profile().orElseThrow().values(Column.HEAT_FLUX), within(1e-3));
    }
  }

  @Test
  void aHeatSinkBalancedByRadiationHasNoResistance() {
    assertThat(
            solve(SINK, STILL, Wall.surfaceTemperature(300).radiation(0.9, 230))
                .get(Result.THERMAL_RESISTANCE))
        .isEmpty();
    assertThat(
            solve(SINK, STILL, Wall.heatRate(0).radiation(0.9, 400)).get(Result.THERMAL_RESISTANCE))
        .isEmpty();
  }

  @Test
  void finsThatFillTheWidthSayHowThickTheyAre() {
    assertThat(
            refusal(
                ErrorCode.INVALID_INPUT, () -> HeatSink.of(0.1, 0.3, 3, 0.03, 0.1 - 1e-15, 200)))
        .contains("are 0.3 m thick together");
  }

  /** The film is taken at the mean wetted surface, which lies q″/h from the mean bulk. */
  @ParameterizedTest
  @ValueSource(doubles = {350, 280})
  void theFilmOnInnerFinsIsThatOfTheirMeanSurface(double ambient) {
    Pipe ring = Pipe.of(0.02, 1e-6).insert(Insert.fins(0.003, 0.0005, 12).conductivity(16));
    Flow water = flow("water", 300).velocity(2);
    Correlation onFilm = PowerLaw.of(0.02, 0.8, 0.4, Reference.FILM);
    for (Wall wall : List.of(Wall.ambient(ambient, 9000), Wall.surfaceTemperature(ambient))) {
      Solution found = solve(ring, water, wall, onFilm);
      double wetted = 300 + value(found, Result.HEAT_FLUX) / found.h();
      assertResult(
          solve(ring, water, Wall.heatFlux(value(found, Result.HEAT_FLUX)), onFilm),
          Result.H,
          found.h(),
          1e-6);
      assertResult(found, Result.REFERENCE_TEMPERATURE, (300 + wetted) / 2, 1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource({"300.5, 100", "300, 100", "299.5, 50"})
  void everyWallOfAChannelTellsItsDirection(double far, double nusselt) {
    Pipe finned = Pipe.of(0.02, 1).insert(Insert.fins(0.003, 0.0005, 12).conductivity(16));
    Flow flow = at300(LIQUID).velocity(2);
    Correlation correlation = new ByDirection(100, 50);
    assertResult(solve(finned, flow, Wall.ambient(far, 900), correlation), Result.NUSSELT, nusselt);
    assertResult(solve(finned, flow, Wall.overall(far, 900), correlation), Result.NUSSELT, nusselt);
    assertResult(solve(SINK, flow, Wall.heatRate(far - 300), correlation), Result.NUSSELT, nusselt);
  }

  private static Flow boilingAt(double kelvin, double massFlow) {
    return at300(ModelFluid.liquid().between(Limit.Kind.FREEZING, 270, Limit.Kind.BOILING, kelvin))
        .massFlow(massFlow);
  }

  /** In balanced counterflow each stream changes linearly along its way. */
  @Test
  void eitherStreamSaysWhereItWouldBoil() {
    Flow hot = at300(LIQUID).temperature(400).massFlow(0.3);
    Function<Flow, Solution> outside =
        cold -> solve(DOUBLE_PIPE, cold, Wall.tubeStream(TubeStream.of(hot)));
    double rise = value(outside.apply(boilingAt(900, 0.3)), Result.OUTLET_TEMPERATURE) - 300;
    assertThat(
            refusal(ErrorCode.PHASE_CHANGE, () -> outside.apply(boilingAt(300 + 0.4 * rise, 0.3))))
        .contains("after about 1.2 m");

    TubeBank coil = TubeBank.of(Arrangement.STAGGERED, 0.02, 0.04, 0.04, 2, 1).length(3);
    Function<Flow, Solution> inside =
        cold -> solve(coil, hot, Wall.tubeStream(TubeStream.of(cold).passes(2)));
    double tubeRise =
        value(inside.apply(boilingAt(900, 0.3)), Result.TUBE_OUTLET_TEMPERATURE) - 300;
    assertThat(
            refusal(
                ErrorCode.PHASE_CHANGE, () -> inside.apply(boilingAt(300 + 0.4 * tubeRise, 0.3))))
        .startsWith("tube side")
        .contains("after about 2.4 m");
  }

  @Test
  void steamThatWouldCondenseInTheTubesIsToldWhatToGive() {
    Fluid vapour =
        ModelFluid.gas().between(Limit.Kind.CONDENSATION, 390, Limit.Kind.END_OF_DATA, 900);
    Wall steam = Wall.tubeStream(TubeStream.of(Flow.of(vapour).temperature(400).velocity(5)));
    assertThat(
            refusal(
                ErrorCode.PHASE_CHANGE, () -> solve(DOUBLE_PIPE, at300(LIQUID).velocity(1), steam)))
        .contains("its saturation temperature as the ambient temperature");
  }

  /** cp is 4000 at 300 K and rises by 40 for each kelvin, so its mean is that of the middle. */
  @ParameterizedTest
  @ValueSource(doubles = {360, 260})
  void theTubeStreamHasTheSpecificHeatOfItsOwnMeanTemperature(double inlet) {
    Fluid rising =
        ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(800, 1e-3, 0.5, 4000 + 40 * (t - 300)));
    Solution found =
        solve(
            DOUBLE_PIPE,
            at300(LIQUID).massFlow(0.5),
            Wall.tubeStream(TubeStream.of(Flow.of(rising).temperature(inlet).massFlow(0.1))));
    double outlet = value(found, Result.TUBE_OUTLET_TEMPERATURE);
    assertResult(
        found,
        Result.HEAT_RATE,
        0.1 * (4000 + 40 * ((inlet + outlet) / 2 - 300)) * (inlet - outlet),
        1e-6);
    assertResult(found, Result.HEAT_FLUX, found.heatRate() / (0.06 * PI));
    assertResult(
        found,
        inlet > 300 ? Result.HOTTEST_SURFACE_TEMPERATURE : Result.COLDEST_SURFACE_TEMPERATURE,
        found.peakSurfaceTemperature());
  }

  /** The peak is where the outlet meets the tubes' inlet, at the fins' roots. */
  @Test
  void aFinnedCoilPeaksAtTheRootsOfItsFins() {
    TubeBank coil =
        TubeBank.of(Arrangement.STAGGERED, 0.01, 0.0254, 0.022, 4, 16)
            .fins(TubeFins.plate(1.2e-4, 0.002, 237));
    Solution found =
        solve(
            coil,
            at300(GAS).velocity(2),
            Wall.tubeStream(TubeStream.of(at300(LIQUID).temperature(350).massFlow(1))));
    double outlet = value(found, Result.OUTLET_TEMPERATURE);
    assertResult(
        found,
        Result.PEAK_SURFACE_TEMPERATURE,
        outlet
            + (350 - outlet)
                * value(found, Result.OVERALL_COEFFICIENT)
                / (found.h() * value(found, Result.SURFACE_EFFICIENCY)));
  }

  @Test
  void theOutermostSurfaceBehindInnerFinsLiesShortOfTheAmbientByItsFilm() {
    Pipe finned = Pipe.of(0.02, 1).insert(Insert.fins(0.003, 0.0005, 12).conductivity(16));
    Solution found =
        solve(finned, at300(LIQUID).velocity(2), Wall.ambient(350, 5000).shell(0.001, 16));
    assertResult(
        found, Result.OUTER_SURFACE_TEMPERATURE, 350 - found.heatRate() / (5000 * PI * 0.022));
  }

  @ParameterizedTest
  @ValueSource(doubles = {350, 250})
  void aWindsOwnGravityDecidesWhetherItsFilmIsMixed(double inlet) {
    Pipe pipe = Pipe.of(0.05, 2);
    Flow liquid = Flow.of(LIQUID).temperature(inlet).velocity(1);
    Flow breeze = STILL.velocity(0.1);
    Function<Flow, Solution> in = wind -> solve(pipe, liquid, Wall.crossFlow(wind));
    Solution mixed = in.apply(breeze.gravity(0.5));
    Wall jacket = Wall.surfaceTemperature(value(mixed, Result.OUTER_SURFACE_TEMPERATURE));
    assertResult(
        mixed,
        Result.OUTER_COEFFICIENT,
        solve(Cylinder.of(0.05, 1), breeze.gravity(0.5), jacket).h(),
        1e-6);
    assertResult(
        in.apply(breeze.gravity(0)),
        Result.OUTER_COEFFICIENT,
        value(in.apply(breeze), Result.OUTER_COEFFICIENT));
    assertInvalid("ambient velocity", () -> in.apply(at300(GAS)));
    Flow upright =
        Flow.of(ModelFluid.liquid()).temperature(inlet).velocity(1).direction(FlowDirection.UP);
    assertThat(
            refusal(
                ErrorCode.INVALID_INPUT,
                () -> solve(pipe, upright, Wall.crossFlow(breeze.direction(FlowDirection.UP)))))
        .contains("runs along this vertical cylinder");
  }
}
