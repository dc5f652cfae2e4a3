package org.convect.solvers;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.LIQUID;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.fixedNusselt;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convect.base.Wording;
import org.convect.correlations.Entry;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Phase;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.working.Working;
import org.junit.jupiter.api.Test;

/** The working shows the numbers of the solve; those here are simple enough to follow by eye. */
class ExplanationTest {
  private static final Geometry ROD = Cylinder.of(0.05, 2);
  private static final Geometry PIPE = Pipe.of(0.02, 5);
  private static final Flow WIND = at300(GAS).velocity(8);
  private static final Flow STREAM = at300(LIQUID).massFlow(0.05 * PI);

  private static String rod(Wall wall) {
    return CONVECT.explain(Problem.of(ROD, WIND, wall).correlation(fixedNusselt(50))).toString();
  }

  private static Problem pipe(Wall wall) {
    return Problem.of(PIPE, STREAM, wall).correlation(fixedNusselt(40));
  }

  private static String told(Problem problem) {
    return CONVECT.explain(problem).toString();
  }

  @Test
  void itRunsInTheOrderOfATextbook() {
    Explanation explanation =
        CONVECT.explain(
            Problem.of(
                Plate.of(2), at300(ModelFluid.gas()).velocity(1.6), Wall.surfaceTemperature(340)));
    assertThat(explanation.sections())
        .extracting(Explanation.Section::title)
        .containsExactly(
            "Reference temperature",
            "Properties",
            "Flow",
            "Correlation",
            "Iteration",
            "Energy balance",
            "Drag",
            "Checks");
    Explanation.Line reynolds = explanation.sections().get(2).lines().get(0);
    assertThat(reynolds.text()).isEqualTo("Reynolds number");
    assertThat(reynolds.formula()).hasValue("Re = ρ V L/μ");
    assertThat(reynolds.substituted()).hasValue("Re = 1.25 × 1.6 × 2/2e-5");
    assertThat(reynolds.result()).hasValue("200000");
    assertThat(explanation.toString())
        .contains(
            "plate-laminar takes its properties at the film temperature",
            "T_f = (T_s + T_∞)/2\n    T_f = (340 + 300)/2 = 320.00 K",
            "model at 320.00 K and 101325 Pa, from the formulas backend",
            "ρ = 1.25 kg/m3",
            "μ = 2e-5 Pa s",
            "k = 0.025 W/(m K)",
            "c_p = 1000 J/(kg K)",
            "Pr = 2e-5 × 1000/0.025 = 0.8",
            "The regime is laminar: flow is laminar up to Re_c = 500000.",
            "A = 2 m2",
            "0.664",
            "1.328",
            "F = Cf A",
            "nothing is iterated",
            "at 340.00 K where it is farthest from the fluid, lies within",
            "Gr/Re² is 0.613, above its limit of 0.1.",
            "The Mach number is 0.008, within its limit of 0.3.");
  }

  @Test
  void theBalanceOfABody() {
    assertThat(rod(Wall.isothermal()))
        .contains(
            "no heat passes",
            "free stream's temperature, here 300.00 K",
            "h = 50 × 0.025/0.05 = 25 W/(m2 K)",
            "F = Cd A",
            "cannot support the check compressible");
    assertThat(rod(Wall.surfaceTemperature(340)))
        .contains("q = 25 × 0.31416 × (340 − 300) = 314.16 W");
    assertThat(rod(Wall.heatFlux(-1000)))
        .contains(
            "T_s = 300 + (-314.16)/(25 × 0.31416) = 260.00 K",
            "1. wall 300.00 K",
            "2. wall 260.00 K",
            "closes the balance to",
            "The peak where the local h is lowest")
        .doesNotContain("steps here");
    assertThat(rod(Wall.ambient(400, 75)))
        .contains("R = 1/(75 × 1) = ", "q = 0.31416 × (400 − 375)/0.013333 = 589.05 W");
    assertThat(rod(Wall.surfaceTemperature(400).radiation(1)))
        .contains("(400^4 − 300^4) = 311.75 W", "(400 − 300) + 311.75 = 1097.1 W");
    assertThat(rod(Wall.transientTo(Solid.of(8000, 500, 50), 400, 350)))
        .contains("at 350.00 K after 1386.3 s", "The integration evaluated h");
    assertThat(told(Problem.of(Plate.of(2), WIND, Wall.heatFlux(100))))
        .contains(
            "x_c = 2 × 500000/1e6 = 1 m",
            "plate-mixed, at the end of the laminar run",
            "Nu_x = 0.453 × 500000^(1/2) × 0.8^(1/3)/1 = 297.36",
            "plate-mixed, at x = L",
            "T_peak = 300 + 200/(7.434 × 2) = 313.45 K");
  }

  @Test
  void theBalanceOfAChannel() {
    assertThat(told(pipe(Wall.heatFlux(20000))))
        .contains(
            "T_b = (300 + 310)/2 = 305.00 K",
            "ṁ = 800 × 0.625 × 3.1416e-4 = 0.15708 kg/s",
            "laminar up to Re_c = 2300.",
            "G = 0.15708/3.1416e-4 = 500",
            "Re = 500 × 0.02/0.001 = 10000",
            "T_o = 300 + 6283.2/(0.15708 × 4000) = 310.00 K",
            "T_s = 305 + 6283.2/(1000 × 0.31416) = 325.00 K",
            "T_peak = 310 + 6283.2/(1000 × 0.31416) = 330.00 K",
            "× (5/0.02) × 500^2/(2 × 800)",
            "colebrook",
            "Pressure drop\n");
    assertThat(told(pipe(Wall.surfaceTemperature(400))))
        .contains(
            "T_o = T_s −",
            "T_o = 400 − (400 − 300) × exp(−1000 × 0.31416/(0.15708 × 4000)) = 339.35 K",
            "q = 0.15708 × 4000 × (339.35 − 300)");
    assertThat(told(pipe(Wall.ambient(400, 250))))
        .contains("U = 1/(1/1000 + 0.004) = 200", "T_o = T_a −", "exp(−200 ×");
    assertThat(told(pipe(Wall.overall(400, 200)))).doesNotContain("U = 1/");
    assertThat(told(pipe(Wall.crossFlow(WIND.temperature(250))))).contains("The outer film");
    assertThat(told(pipe(Wall.heatFlux(20000)).march()))
        .contains(
            "as a sample",
            "leaves at 310.00 K and takes up 6283.2 W",
            "lies between 320.04 K and 330.00 K",
            "mean along the march is h = 1000",
            "over the whole length");
    assertThat(
            told(
                Problem.of(
                    Annulus.of(0.02, 0.04, 1), STREAM, Wall.heatFlux(10).otherWallHeatFlux(20))))
        .contains("a flux on each wall", "wetted perimeter: 0.02 m");
  }

  @Test
  void wallPropertiesStatedAccuracyAndAStep() {
    Fluid oil = ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(800, 0.32 / t, 0.5, 4000));
    TubeBank bank = TubeBank.of(Arrangement.ALIGNED, 0.02, 0.04, 0.04, 5, 5);
    assertThat(told(Problem.of(bank, at300(oil).velocity(1), Wall.surfaceTemperature(400))))
        .contains("At the wall, 400.00 K: μ_s = 8e-4 Pa s, Pr_s = 6.4", "±15 %", "narrowest gap");
    assertThat(
            told(
                Problem.of(ROD, at300(oil).velocity(0.025), Wall.heatFlux(12000))
                    .correlation(new Stepped(1000, 20, 40))))
        .contains("The formula steps here; h = 300", "\n  11. wall", "more trials are not shown")
        .doesNotContain("\n  12. wall");
  }

  @Test
  void sourcesAndRangesOfBothFormulas() {
    assertThat(told(Problem.of(ROD, WIND, Wall.isothermal())))
        .contains(
            "churchill-bernstein. Source: Churchill and Bernstein (1977).",
            "cylinder-drag. Source: ",
            "is inside the range of churchill-bernstein",
            "is inside the range of cylinder-drag");
  }

  @Test
  void aLongSearchShowsItsFirstTrialsAndItsLast() {
    Fluid oil = ModelFluid.of(Phase.LIQUID, t -> FluidProperties.of(800, 0.32 / t, 0.5, 4000));
    Explanation explanation =
        CONVECT.explain(
            Problem.of(ROD, at300(oil).velocity(0.025), Wall.heatFlux(12000))
                .correlation(new Stepped(1000, 20, 40)));
    Matcher gap =
        Pattern.compile("\\((\\d+) more trials are not shown\\)\n  (\\d+)\\. wall 340.00 K")
            .matcher(explanation.toString());
    assertThat(explanation.toString()).containsOnlyOnce("not shown").contains("  11. wall");
    assertThat(gap.find()).isTrue();
    assertThat(Integer.parseInt(gap.group(2))).isEqualTo(11 + Integer.parseInt(gap.group(1)) + 1);
  }

  @Test
  void radiationAndDragShowEveryNumber() {
    // Cd is 1.18 + 6.8 Re^-0.89 + 1.96 Re^-0.5 - 0.0004 Re/(1 + 3.64e-7 Re^2) at Re 25000.
    assertThat(rod(Wall.surfaceTemperature(400).radiation(0.5)))
        .contains(
            "q_rad = 0.5 × 5.6704e-8 × 0.31416 × (400^4 − 300^4) = 155.87 W",
            "q = 25 × 0.31416 × (400 − 300) + 155.87 = 941.27 W",
            "F = 1.1495 × 0.1 × 1.25 × 8^2/2 = 4.5978 N");
    Problem laminar =
        Problem.of(
            Pipe.of(0.002, 10).entry(Entry.DEVELOPED), STREAM.velocity(1), Wall.isothermal());
    assertThat(told(laminar)).contains("Δp = 0.04 × (10/0.002) × 800^2/(2 × 800) = 80000 Pa");
  }

  @Test
  void aPeakWithNoSimpleFormulaIsStated() {
    assertThat(told(Problem.of(Plate.of(2), WIND, Wall.heatFlux(100).radiation(0.5))))
        .contains("The peak where the local h is lowest is ")
        .doesNotContain("T_peak");
    assertThat(
            told(
                Problem.of(
                    Annulus.of(0.01, 0.03, 1), STREAM, Wall.heatFlux(100).otherWallHeatFlux(50))))
        .contains("The peak along the heated wall is ");
  }

  @Test
  void aChannelSpeaksOfItsBulkAndItsHydraulicDiameter() {
    Wall wall = Wall.heatFlux(20000);
    assertThat(told(pipe(wall)))
        .contains("at the mean bulk temperature, here 305.00 K")
        .doesNotContain("hydraulic");
    assertThat(told(pipe(wall).correlation(new Stepped(1, 40, 40))))
        .contains("T_f = (T_s + T_b)/2");
    for (Geometry passage : List.of(Duct.rectangle(0.02, 0.02, 1), Annulus.of(0.01, 0.03, 1))) {
      assertThat(told(Problem.of(passage, STREAM, wall)))
          .contains("over the wetted perimeter: 0.02 m.");
    }
    Geometry finned = Pipe.of(0.02, 1).insert(Insert.fins(0.002, 0.0005, 8));
    assertThat(told(Problem.of(finned, STREAM, wall))).contains("D is the hydraulic diameter");
  }

  @Test
  void aConstantIsWrittenOnce() {
    assertThat(told(Problem.of(Plate.of(2), WIND, Wall.heatFlux(100))))
        .contains("plate-mixed:\n    C_t = 0.0308\n");
  }

  @Test
  void anIterationShowsSixFiguresOfRe() {
    // Re is 3125 V, here 3858.0209.
    assertThat(told(Problem.of(ROD, WIND.velocity(1.2345667), Wall.heatFlux(100))))
        .contains("Re = 3858.02, h");
  }

  @Test
  void anEquationLosesNoNumberAndRepeatsNone() {
    Working working = new Working(new ResultValues(), Wording.PLAIN);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> working.equation("Area", "A = a b", 6, "", "A = #", 2, 3));
    working.equation("Area", "A = mean(a)", 6, "", "A = #", 6);
    working.close("Sizes");
    Explanation.Line line = new Explanation.Line(working.sections().get(0).lines().get(0));
    assertThat(line).hasToString("Area:\n    A = mean(a) = 6");
    assertThat(line.value()).hasValue(6);
  }
}
