package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.flow;
import static org.convect.solvers.Fixtures.value;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convect.base.internal.Words;
import org.convect.correlations.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each equation of a working, read back with its printed numbers, comes to its printed value. The
 * sentences and the order of the sections are regression values.
 */
class WorkingAddsUpTest {
  private static final Flow AIR = flow("air", 300);
  private static final Flow STILL = AIR.velocity(0);
  private static final Flow WATER = flow("water", 300).velocity(1.5);
  private static final Wall WARM = Wall.surfaceTemperature(350);
  private static final Pipe PIPE = Pipe.of(0.02, 3);
  private static final Pipe FINNED = PIPE.insert(Insert.fins(0.003, 0.0005, 12));
  private static final Annulus DOUBLE_PIPE = Annulus.of(0.02, 0.04, 3);
  private static final TubeStream HOT = TubeStream.of(flow("water", 340).massFlow(0.3));
  private static final TubeBank BANK =
      TubeBank.of(Arrangement.STAGGERED, 0.0254, 0.06, 0.052, 4, 3);
  private static final HeatSink SINK =
      HeatSink.of(0.15, 0.092, 10, 0.03, 0.002, 20).baseThickness(0.005);
  private static final Solid STONE = Solid.of(2000, 900, 1.5);

  private static final String START =
      "Reference temperature, Properties, Flow, Correlation, Iteration, ";
  private static final String TUBES =
      "Reference temperature, tube side, Properties, tube side, Flow, tube side, Correlation, tube side, Pressure drop, tube side, Checks, tube side, ";
  private static final String CHANNEL_END = "Energy balance, Pressure drop, Checks";
  private static final String RESOLVED =
      "Equations, Conditions, Grid and error, Properties, Flow, Results, Checks";

  private static Explanation working(Problem problem, String titles) {
    Explanation working = CONVECT.explain(problem);
    assertThat(
            working.sections().stream()
                .map(Explanation.Section::title)
                .collect(Collectors.joining(", ")))
        .isEqualTo(titles);
    working.sections().forEach(section -> section.lines().forEach(WorkingAddsUpTest::addsUp));
    return working;
  }

  private static void addsUp(Explanation.Line line) {
    // A table of a correlation is held to its steps in the correlations module.
    if (line.substituted().filter(text -> !text.contains("linear(")).isPresent()) {
      String numbers = line.substituted().orElseThrow().split(" = ", 2)[1];
      assertThat(line.value().orElseThrow())
          .as("%s", line)
          .isCloseTo(Arithmetic.value(numbers), within(1.01 * Arithmetic.uncertainty(numbers)));
    }
  }

  /** Returns the symbols that a section works out, in order. */
  private static String symbols(Explanation working, String title) {
    return working.sections().stream()
        .filter(section -> section.title().equals(title))
        .flatMap(section -> section.lines().stream())
        .flatMap(line -> line.formula().stream())
        .map(formula -> formula.split(" = ", 2)[0])
        .collect(Collectors.joining(" "));
  }

  private static Explanation.Line line(Explanation working, String symbol) {
    return working.sections().stream()
        .flatMap(section -> section.lines().stream())
        .filter(line -> line.formula().orElse("").startsWith(symbol + " = "))
        .findFirst()
        .orElseThrow();
  }

  private static String shown(Explanation working, Result result) {
    double value = value(working.solution(), result);
    return result.unit().equals("K") ? Words.kelvin(value) : Words.number(value);
  }

  @Test
  void aDoublePipeInCounterflow() {
    Wall wall = Wall.tubeStream(HOT.fouling(2e-4)).shell(0.002, 16).fouling(1e-4);
    Explanation working =
        working(Problem.of(DOUBLE_PIPE, WATER, wall), START + TUBES + CHANNEL_END);
    assertThat(symbols(working, "Energy balance"))
        .isEqualTo("R R_o R_w R_t UA C C_t Z R P q T_o T_to ε");
    assertThat(working.toString())
        .contains(
            "The bore is D = 0.016 m.",
            "Counterflow:",
            "C_t = 0.3 × ",
            "+ 1e-4)/(1 × 0.1885)",
            "The tube fouling adds 2.5e-4 m2 K/W",
            "× 0.1508)",
            "Δp = f (L/D)")
        .doesNotContain("passes");
  }

  @Test
  void aDoublePipeInParallelFlowWithNoWall() {
    Wall wall = Wall.tubeStream(HOT.arrangement(FlowArrangement.PARALLEL));
    assertThat(
            working(Problem.of(DOUBLE_PIPE, WATER, wall), START + TUBES + CHANNEL_END).toString())
        .contains("Parallel flow:", "No wall was given");
  }

  @Test
  void aBalancedDoublePipe() {
    Flow stream = at300(LIQUID).massFlow(0.5);
    Wall wall = Wall.tubeStream(TubeStream.of(stream.temperature(340)));
    assertThat(
            working(Problem.of(DOUBLE_PIPE, stream, wall), START + TUBES + CHANNEL_END).toString())
        .contains("P = Z/(1 + Z)");
  }

  @Test
  void aCoilWithRingsInTwoPasses() {
    TubeBank coil = BANK.fins(TubeFins.annular(0.0159, 0.0004, 0.0023, 205));
    Wall wall = Wall.tubeStream(HOT.passes(2)).fouling(0.002);
    Explanation working =
        working(Problem.of(coil, AIR.velocity(3), wall), START + "Fins, " + TUBES + CHANNEL_END);
    assertThat(symbols(working, "Fins")).isEqualTo("h_f m a b η");
    assertThat(working.toString())
        .contains(
            "and 6 tubes share the flow",
            "(4 in all, 2 passes in counterflow)",
            "the length of all 2 passes",
            "m = (2 h_f/",
            "fin efficiency η_f = " + shown(working, Result.FIN_EFFICIENCY),
            "over the whole length is " + shown(working, Result.PRESSURE_DROP))
        .doesNotContain("Schmidt's rule");
  }

  @ParameterizedTest
  @CsvSource({"1, one pass)", "4, 4 passes in parallel flow)"})
  void aCoilWithPlates(int passes, String words) {
    TubeBank coil = BANK.fins(TubeFins.plate(2e-4, 0.003, 205));
    Wall wall = Wall.tubeStream(HOT.passes(passes).arrangement(FlowArrangement.PARALLEL));
    Explanation working =
        working(Problem.of(coil, AIR.velocity(3), wall), START + "Fins, " + TUBES + CHANNEL_END);
    assertThat(symbols(working, "Fins")).isEqualTo("m η_f η");
    assertThat(working.toString()).contains(words, "By Schmidt's rule", "m = (2 h/");
  }

  @Test
  void innerFinsBehindAnOuterFilm() {
    Wall wall = Wall.ambient(350, 3000).shell(0.001, 16).fouling(2e-4);
    Explanation working = working(Problem.of(FINNED, WATER, wall), START + "Fins, " + CHANNEL_END);
    assertThat(symbols(working, "Energy balance")).isEqualTo("R R U T_o q");
    assertThat(working.toString()).contains("U = 1/(1/(η h) + R)").doesNotContain("Schmidt's rule");
  }

  @Test
  void innerFinsUnderAFlux() {
    Pipe pipe = PIPE.insert(Insert.fins(0.003, 0.0005, 12).conductivity(16));
    Problem problem = Problem.of(pipe, WATER, Wall.heatRate(20000));
    assertThat(working(problem, START + "Fins, " + CHANNEL_END).toString())
        .contains("T_s = T_b + q/(η h A)", "q/(η h_x A)");
    assertThat(working(problem.march(), START + "Fins, " + CHANNEL_END).toString())
        .contains("The integration evaluated h");
  }

  @Test
  void innerFinsWithoutAConductivityOrAThickness() {
    working(Problem.of(FINNED, WATER, WARM), START + "Fins, " + CHANNEL_END);
    Pipe bare = PIPE.insert(Insert.fins(0.003, 0, 12).conductivity(16));
    assertThat(working(Problem.of(bare, WATER, WARM), START + "Fins, " + CHANNEL_END).toString())
        .contains("Fins of no thickness");
  }

  @Test
  void aHeatSinkInAFlow() {
    String titles = START + "Fins, Thermal resistance, " + CHANNEL_END;
    Explanation held = working(Problem.of(SINK, AIR.velocity(3), WARM), titles);
    assertThat(symbols(held, "Thermal resistance")).isEqualTo("R_b UA C R");
    assertThat(symbols(held, "Energy balance")).isEqualTo("q T_o");
    assertThat(symbols(held, "Pressure drop")).endsWith("K Δp");
    assertThat(held.toString()).contains("D is the hydraulic diameter");
    Explanation heated = working(Problem.of(SINK, AIR.velocity(3), Wall.heatRate(60)), titles);
    assertThat(symbols(heated, "Energy balance")).isEqualTo("T_s T_o T_peak");
  }

  @Test
  void aHeatSinkInStillAir() {
    Explanation working =
        working(Problem.of(SINK, STILL, Wall.heatRate(30)), START + "Fins, Energy balance, Checks");
    assertThat(symbols(working, "Energy balance")).isEqualTo("q R_b T_s R");
    assertThat(working.toString())
        .contains(
            "T_f = (T_w + T_∞)/2",
            "With fins, the wall",
            "Ra and Nu are built on D",
            "h = Nu k/D",
            "H includes half a fin's",
            "The iteration found the mean",
            ": Ra = ")
        .doesNotContain("h_r", "At the wall,");
  }

  @Test
  void aHeatSinkThatRadiates() {
    String titles = START + "Radiation, Fins, Energy balance, Checks";
    Explanation working = working(Problem.of(SINK, STILL, WARM.radiation(0.85, 280)), titles);
    assertThat(symbols(working, "Radiation")).isEqualTo("S q_rad h_r");
    assertThat(symbols(working, "Energy balance")).isEqualTo("q R_b T_s R");
    assertThat(working.toString()).contains("F = 0.15333.", "(h + h_r)");
    Explanation cold =
        working(Problem.of(SINK, STILL, Wall.surfaceTemperature(299).radiation(0.9, 230)), titles);
    assertThat(symbols(cold, "Energy balance")).isEqualTo("q R_b T_s");
  }

  @Test
  void aTiltedPlateInStillAir() {
    Plate plate = Plate.of(0.5).orientation(Orientation.FACING_DOWN).tilt(60);
    Explanation working = working(Problem.of(plate, STILL, WARM), START + "Energy balance, Checks");
    assertThat(symbols(working, "Flow")).isEqualTo("B Ra");
    assertThat(working.toString())
        .contains(
            "upright plate, with the part of g that acts on it",
            "Ra = 4.9033 × ",
            "Ra = g abs(B) L^3",
            "T_f = (T_s + T_∞)/2",
            "The regime is laminar.")
        .containsOnlyOnce("inside the range of churchill-chu")
        .doesNotContain("With fins", "built on D");
  }

  @Test
  void aSphereInMixedFlow() {
    Flow up = AIR.velocity(0.4).direction(FlowDirection.UP);
    Explanation working =
        working(Problem.of(Sphere.of(0.05), up, WARM), START + "Energy balance, Drag, Checks");
    assertThat(symbols(working, "Flow")).isEqualTo("Re");
    assertThat(symbols(working, "Correlation")).contains("h_F B Ra", "Nu h_N").endsWith(" h");
    assertThat(line(working, "r").unit()).isEmpty();
    assertThat(line(working, "h").unit()).isEqualTo("W/(m2 K)");
    assertThat(working.toString())
        .contains(
            "Forced convection alone",
            "gives the natural part",
            "Conduction alone gives h_0",
            "range of churchill-sphere")
        .doesNotContain("part of g");
  }

  @Test
  void aLevelPipeUnderGravity() {
    Flow slow = WATER.velocity(0.05).direction(FlowDirection.HORIZONTAL);
    Explanation working =
        working(Problem.of(PIPE, slow, Wall.surfaceTemperature(310)), START + CHANNEL_END);
    assertThat(symbols(working, "Flow")).isEqualTo("ṁ G Re Gr");
  }

  @Test
  void aPipeInStillAirUnderAColdSky() {
    Wall wall =
        Wall.crossFlow(STILL.temperature(270)).insulation(0.01, 0.05).outerRadiation(0.9, 250);
    Explanation working = working(Problem.of(PIPE, WATER, wall), START + CHANNEL_END);
    assertThat(symbols(working, "Energy balance"))
        .startsWith("R B Ra ")
        .endsWith("Nu h_r T_a R U T_o q");
    assertThat(working.toString())
        .contains(
            "0.04 m across and at " + shown(working, Result.OUTER_SURFACE_TEMPERATURE),
            "in still air, by ",
            "h_o = " + shown(working, Result.OUTER_COEFFICIENT))
        .doesNotContain("mixed with");
  }

  @Test
  void aPipeInAWind() {
    // Re is 1.25 × 1.2345 × 0.02/2e-5.
    Flow wind = Flow.of(ModelFluid.gas()).temperature(270).velocity(1.2345);
    Explanation forced =
        working(
            Problem.of(PIPE, WATER, Wall.crossFlow(wind).outerRadiation(0.5)), START + CHANNEL_END);
    assertThat(symbols(forced, "Energy balance")).isEqualTo("h_r R U T_o q");
    assertThat(forced.toString())
        .contains("a cross flow of model at Re 1543, by churchill-bernstein.");
    Explanation mixed =
        working(
            Problem.of(PIPE, WATER.gravity(9.81), Wall.crossFlow(AIR.temperature(270).velocity(1))),
            START + CHANNEL_END);
    assertThat(symbols(mixed, "Energy balance")).isEqualTo("R U T_o q");
    assertThat(mixed.toString()).contains("churchill-bernstein mixed with ");
  }

  @Test
  void aBuriedPipeAndAGivenLossPerLength() {
    Explanation buried =
        working(
            Problem.of(PIPE, WATER, Wall.buried(280, 0.3, 1.5).insulation(0.1, 0.5)),
            START + CHANNEL_END);
    assertThat(symbols(buried, "Energy balance")).isEqualTo("R R_soil R U T_o q");
    Explanation given = working(Problem.of(PIPE, WATER, Wall.linear(280, 30)), START + CHANNEL_END);
    assertThat(symbols(given, "Energy balance")).isEqualTo("U T_o q");
  }

  @Test
  void aLaggedSphere() {
    String titles = START + "Energy balance, Drag, Checks";
    Wall wall = Wall.innerTemperature(400);
    Explanation lagged =
        working(Problem.of(Sphere.of(0.2), AIR.velocity(2), wall.insulation(0.01, 0.1)), titles);
    assertThat(symbols(lagged, "Energy balance")).isEqualTo("q R q");
    Explanation bare =
        working(Problem.of(Sphere.of(0.2), AIR.velocity(2), wall.insulation(0, 0.1)), titles);
    assertThat(symbols(bare, "Energy balance")).isEqualTo("q");
  }

  static Stream<Arguments> laggedBodies() {
    return Stream.of(
        arguments(Plate.of(0.2), "0.001"),
        arguments(Cylinder.of(0.2, 3), "0.002"),
        arguments(Sphere.of(0.2), "0.004"));
  }

  /** The layers double the diameter, so the inner deposit counts once, twice or four times. */
  @ParameterizedTest
  @MethodSource("laggedBodies")
  void twoLayersAndTwoDepositsOnABody(Geometry body, String fouling) {
    Wall wall =
        Wall.innerTemperature(400)
            .insulation(0.06, 0.1)
            .layer(0.04, 0.3)
            .fouling(0.001)
            .outerFouling(0.002);
    Explanation working =
        working(Problem.of(body, AIR.velocity(2), wall), START + "Energy balance, Drag, Checks");
    assertThat(symbols(working, "Energy balance")).isEqualTo("q R R q");
    assertThat(working.toString())
        .contains(
            "The fouling adds " + fouling + " m2 K/W on the area A.",
            "The outer fouling adds 0.002 m2 K/W");
  }

  @Test
  void twoLayersAndTwoDepositsOnAConduit() {
    Wall wall =
        Wall.ambient(350, 50)
            .shell(0.004, 16)
            .insulation(0.006, 0.3)
            .fouling(0.001)
            .outerFouling(0.004);
    Problem pipe = Problem.of(PIPE, WATER, wall);
    for (Problem problem : List.of(pipe, pipe.march())) {
      Explanation working = working(problem, START + CHANNEL_END);
      assertThat(symbols(working, "Energy balance")).startsWith("R R");
      assertThat(working.toString())
          .contains(
              "× ln(0.04/0.028)/",
              "The fouling adds 0.001 m2 K/W",
              "The outer fouling adds 0.002 m2 K/W",
              "wetted surface lies between " + shown(working, Result.COLDEST_SURFACE_TEMPERATURE),
              "outermost surface lies between ");
    }
    Explanation duct =
        working(Problem.of(Duct.rectangle(0.02, 0.03, 3), WATER, wall), START + CHANNEL_END);
    assertThat(duct.toString()).contains("R = 0.006/0.3 = 0.02");
  }

  @Test
  void aGivenOuterSurfaceHasNoFilmAndOneTemperature() {
    Wall wall = Wall.outerSurfaceTemperature(350).shell(0.004, 16);
    Explanation working = working(Problem.of(PIPE, WATER, wall), START + CHANNEL_END);
    assertThat(symbols(working, "Energy balance")).isEqualTo("R U T_o q");
    assertThat(working.toString()).doesNotContain("Fouling", "outermost surface lies");
  }

  @Test
  void massTransfer() {
    Problem problem = Problem.of(Plate.of(0.5), AIR.velocity(2), WARM).schmidt(2.5);
    Explanation working = working(problem, START + "Energy balance, Drag, Checks, Mass transfer");
    assertThat(symbols(working, "Mass transfer")).startsWith("Sc ").endsWith("Nu h_m");
    assertThat(working.toString())
        .contains("By analogy, Sh is the Nu of plate-laminar", "Pr = 2.5 is inside");
    assertThat(working.solution().results()).isEqualTo(CONVECT.solve(problem).results());
  }

  @Test
  void aLumpedBody() {
    working(
        Problem.of(Sphere.of(0.01), AIR.velocity(2), Wall.transientFor(STONE, 400, 20)),
        START + "Energy balance, Drag, Checks");
  }

  static Stream<Arguments> conductingBodies() {
    return Stream.of(
        arguments(Plate.of(0.5).thickness(0.02), "k ∂²T/∂r², from the insulated back"),
        arguments(Cylinder.of(0.04, 1), "(k/r) ∂(r ∂T/∂r)/∂r, from the centre"),
        arguments(Sphere.of(0.04), "(k/r²) ∂(r² ∂T/∂r)/∂r, from the centre"));
  }

  @ParameterizedTest
  @MethodSource("conductingBodies")
  void conductionInside(Geometry body, String equation) {
    Problem problem =
        Problem.of(body, at300(GAS).velocity(5), Wall.transientFor(STONE, 400, 20)).conduction();
    Explanation working = working(problem, START + "Energy balance, Conduction, Drag, Checks");
    assertThat(symbols(working, "Conduction")).isEqualTo("Bi_R Fo");
    assertThat(working.toString())
        .contains(
            equation + " to the surface at R = 0.02 m.",
            "At R, −k ∂T/∂r",
            "the centre is at " + shown(working, Result.FINAL_CENTRE_TEMPERATURE));
  }

  @Test
  void aResolvedPipe() {
    Problem problem = Problem.of(PIPE.entry(Entry.THERMAL), at300(GAS).velocity(1), WARM).resolve();
    Explanation working = working(problem, RESOLVED);
    assertThat(working.toString())
        .contains(
            "and r the radius:",
            "Mass: ∂(ρ u r)",
            "= −dp/dx + (1/r)",
            "(1/r) ∂(r k",
            "follow the local temperature",
            "enters at 300.00 K with a fully developed",
            "The surface temperature holds",
            "cut into stream tubes",
            "30 tubes per wall × 16 steps: mean flux",
            "60 tubes per wall × 32 steps: mean flux",
            "mean wall 350.00 K, pressure drop ",
            "Richardson's rule",
            "correction, "
                + Words.number(100 * value(working.solution(), Result.DISCRETISATION_ERROR), 2)
                + " %",
            "The heat rate is " + shown(working, Result.HEAT_RATE),
            "leaves at " + shown(working, Result.OUTLET_TEMPERATURE),
            "over the log-mean difference",
            "Nu = h D/k",
            "The pressure drop of " + shown(working, Result.PRESSURE_DROP))
        .doesNotContain("The other wall");
  }

  @Test
  void aResolvedPlateThatPassesNoHeat() {
    Explanation working =
        working(
            Problem.of(Plate.of(0.5), at300(GAS).velocity(1), Wall.isothermal()).resolve(),
            RESOLVED);
    assertThat(working.toString())
        .contains(
            "y across it:",
            "Mass: ∂(ρ u)/∂x",
            "∂u/∂y) = ∂(μ",
            "∂i/∂y) = ∂(k",
            "A uniform stream at 300.00 K",
            "No heat passes",
            "steps: h ",
            "for each metre of width",
            "the mean difference between wall and fluid",
            "Nu = h L/k",
            "a drag of " + shown(working, Result.DRAG_FORCE))
        .doesNotContain("The heat rate", "leaves at");
  }

  static Stream<Arguments> otherWalls() {
    return Stream.of(
        arguments(
            Duct.platesOneHeated(1, 0.01, 1), WARM, List.of("is insulated.", "= −dp/dx + ∂(μ")),
        arguments(
            DOUBLE_PIPE, WARM.otherWallTemperature(320), List.of("The other wall is at 320.00 K.")),
        arguments(
            DOUBLE_PIPE, WARM.otherWallHeatFlux(20), List.of("The other wall gives off 20 W/m2.")));
  }

  @ParameterizedTest
  @MethodSource("otherWalls")
  void aResolvedChannelWithAnotherWall(Geometry channel, Wall wall, List<String> words) {
    assertThat(
            working(Problem.of(channel, at300(GAS).velocity(1), wall).resolve(), RESOLVED)
                .toString())
        .contains(words)
        .contains("with a flat velocity profile");
  }

  @Test
  void aBodyThatRadiatesOrIsFedShowsEachTerm() {
    String titles = START + "Energy balance, Drag, Checks";
    Function<Wall, Explanation> ball =
        wall -> working(Problem.of(Sphere.of(0.1), AIR.velocity(2), wall), titles);
    Explanation radiating = ball.apply(Wall.heatFlux(-500).radiation(0.5));
    assertThat(symbols(radiating, "Energy balance")).isEqualTo("q_rad q");
    assertThat(radiating.toString())
        .contains(
            "Convection coefficient", "h = Nu k/D", "+ (-", "range, from 150.00 K to 2000.00 K")
        .doesNotContain("The peak");
    assertThat(symbols(ball.apply(Wall.ambient(350, 20)), "Energy balance")).isEqualTo("q R q");
    assertThat(symbols(ball.apply(Wall.transientFor(STONE, 400, 20)), "Energy balance"))
        .isEqualTo("q");
    assertThat(radiating.sections().get(0).lines().get(0).value()).isEmpty();
  }

  @Test
  void theOutsideOfAMarchAndTheResistanceOfItsFilm() {
    Wall wall = Wall.crossFlow(AIR.temperature(270).velocity(3));
    String marched =
        working(Problem.of(PIPE, WATER, wall.outerRadiation(0.1)).march(), START + CHANNEL_END)
            .toString();
    assertThat(marched)
        .contains(
            "is a cylinder in a cross flow",
            "R = 1/((h_o + h_r) a)",
            "the freezing point of ",
            "the boiling point of ");
    assertThat(working(Problem.of(PIPE, WATER, wall), START + CHANNEL_END).toString())
        .contains("R = 1/(h_o a)", "T_b = (T_i + T_o)/2");
    assertThat(
            symbols(
                working(Problem.of(PIPE, WATER, Wall.overall(280, 500)), START + CHANNEL_END),
                "Energy balance"))
        .isEqualTo("T_o q");
    assertThat(
            working(Problem.of(PIPE, WATER, Wall.isothermal()).march(), START + CHANNEL_END)
                .toString())
        .contains("so no heat passes");
  }

  @Test
  void aBankAndATapeNameNoLimitOfLaminarFlow() {
    assertThat(working(Problem.of(BANK, AIR.velocity(3), WARM), START + CHANNEL_END).toString())
        .contains(
            "The regime is partly laminar and partly turbulent.", "gaddis-gnielinski. Source");
    assertThat(
            working(
                    Problem.of(PIPE.insert(Insert.twistedTape(0.08, 0.001)), WATER, WARM),
                    START + CHANNEL_END)
                .toString())
        .contains("The regime is turbulent.");
  }
}
