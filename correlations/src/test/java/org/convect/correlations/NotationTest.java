package org.convect.correlations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.StringReader;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.notation.MathMl;
import org.convect.correlations.internal.notation.WorkedSteps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
  private static final Groups SPHERE = Groups.of(Surface.SPHERE, 100, 8);

  private static Description text(String formula) {
    return Description.builder("own")
        .surfaces(Surface.SPHERE)
        .reference(Reference.FILM)
        .formula(formula)
        .build();
  }

  private static double value(String formula) {
    return WorkedSteps.value(text(formula), SPHERE, symbol -> Double.NaN);
  }

  private static List<String> lines(List<Evaluation.Step> steps) {
    return steps.stream()
        .map(step -> step.label() + ": " + step.formula() + " | " + step.substituted())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Nu = 2 + 3 × 4 - 1 | 13",
        "Nu = 24/4/2 3 | 9",
        "Nu = -2^2 + 5 | 1",
        "Nu = 2^3^2 | 512",
        "Nu = 2^-1 | 0.5",
        "Nu = {[(3)] 2} − 1e-1 | 5.9",
        "Nu = Re/Pr | 12.5",
        "Nu = ln(exp(2)) log(1e3) sqrt(4) + tanh(0) | 12",
        "Nu = min(2, 3) max(5, 7) | 14",
        "Nu = linear(0, 1: 5, 3: 9) | 5",
        "Nu = linear(6, 1: 5, 3: 9, 7: 1) | 3",
        "Nu = linear(1, 0: 5, 4: 9) | 6",
        "Nu = linear(8, 1: 5, 3: 9) | 9",
        "Nu = mean(1/sqrt(x/L)) | 2",
        "Nu = 1 + 1/Nu | 1.618033989"
      })
  void readsArithmetic(String formula, double expected) {
    assertThat(value(formula)).isCloseTo(expected, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "Re < 100, 2",
    "Re ≤ 100, 1",
    "Re > 100, 2",
    "Re ≥ 100, 1",
    "Re = 100, 1",
    "Re = 99, 2",
    "Re > 99 and sphere, 1",
    "Re < 101 and pipe, 2",
    "cooled, 2",
    "flux, 2"
  })
  void takesTheFirstLineThatHolds(String condition, double expected) {
    assertThat(value("Nu = 1 for " + condition + "\n\n Nu = 2 otherwise")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "see <the> paper & its table",
        "Nu = (2",
        "Nu = 2 +",
        "Nu = 2)",
        "Nu = min(1)",
        "Nu = linear(1)",
        "Nu = linear(1, 2)",
        "Nu = ln 2",
        "Nu = 2 Q",
        "Nu = 2 n",
        "Nu = 2 for ever",
        "Re = 2 for flux"
      })
  void showsOtherTextAsItStands(String formula) {
    assertThat(WorkedSteps.steps(text(formula), SPHERE, symbol -> Double.NaN, 7))
        .containsExactly(new Evaluation.Step("own", formula, "Nu = 7", 7));
  }

  @Test
  void putsTheNumbersIn() {
    assertThat(
            lines(
                Cases.evaluate(
                        "zukauskas", "round-cylinder reynolds=2e6 prandtl=5 prandtl-ratio=1.5")
                    .steps()))
        .containsExactly(
            "zukauskas: k = 0.37 | k = 0.37",
            "zukauskas: Nu = 0.076 Re^0.7 Pr^k (Pr/Pr_s)^(1/4) | Nu = 0.076 × (2e6)^0.7 × 5^0.37 × 1.5^(1/4)");
    assertThat(
            lines(
                WorkedSteps.steps(
                    text(
                        "Nu = π y^2 + linear(z, 1: 2, 3: 4)\ny = -z\nz = mean(2 w)\nw = 3 v\nv = Re_x/Re"),
                    SPHERE,
                    symbol -> Double.NaN,
                    7)))
        .containsExactly(
            "own, at x = L: v = Re_x/Re | v = 100/100",
            "own, at x = L: w = 3 v | w = 3 × 1",
            "own: z = mean(2 w) | z = 3",
            "own: y = -z | y = -3",
            "own: Nu = π y^2 + linear(z, 1: 2, 3: 4) | Nu = π × (-3)^2 + linear(3, 1: 2, 3: 4)");
  }

  @Test
  void marksWhatVariesAlongTheSurfaceHoweverOftenItIsUsed() {
    assertThat(
            lines(
                WorkedSteps.steps(
                    text("Nu = 1.50 mean(u + v)\nu = [2 w]\nv = w\nw = x/L"),
                    SPHERE,
                    symbol -> Double.NaN,
                    7)))
        .containsExactly(
            "own, at x = L: w = x/L | w = 1",
            "own, at x = L: u = [2 w] | u = [2 × 1]",
            "own, at x = L: v = w | v = 1",
            "own: Nu = 1.50 mean(u + v) | Nu = 1.50 × 1.5");
  }

  @Test
  void listsOnlyTheRangesThatApply() {
    assertThat(
            Cases.evaluate(
                    "auto",
                    "aligned-bank reynolds=500 rows=3 transverse-pitch-ratio=2 longitudinal-pitch-ratio=2")
                .rangeChecks())
        .hasSize(2);
    assertThat(
            Cases.evaluate("resistance", "plate reynolds=2e7 relative-roughness=1e-3")
                .rangeChecks())
        .singleElement()
        .asString()
        .startsWith("L/ks = 1000 is inside");
    assertThat(Cases.evaluate("auto", "pipe developed reynolds=500 length-ratio=9").rangeChecks())
        .hasSize(2)
        .noneMatch(check -> check.contains("Gz"));
  }

  @Test
  void saysWhereItCannotRead() {
    assertThatThrownBy(() -> value("Nu = 2 + *")).hasMessage("cannot read '2 + *' at character 5");
  }

  @Test
  void showsEachPartOfABlend() {
    Evaluation bridge =
        Cases.evaluate(
            "auto",
            "pipe liquid thermal reynolds=2790 prandtl=5 length-ratio=100 relative-roughness=0.04 viscosity-ratio=2 prandtl-ratio=2");
    assertThat(bridge.steps().stream().map(Evaluation.Step::label).distinct())
        .containsExactly(
            "hausen",
            "property factor",
            "gnielinski",
            "bhatti-shah",
            "rough weight",
            "rough blend",
            "entry factor",
            "bridge weight",
            "bridge");
    assertThat(bridge.rangeChecks())
        .contains(
            "Re = 2300 is inside the range of hausen, Re ≤ 2300.",
            "Re = 3000 is inside the range of gnielinski, 3000 ≤ Re ≤ 5e6.")
        .noneMatch(check -> check.contains("k⁺"));
    assertThat(bridge.reason()).contains("Nu is interpolated");
    assertThat(Cases.evaluate("dittus-boelter", "pipe reynolds=9876.54 prandtl=200").rangeChecks())
        .containsExactly(
            "Re = 9877 is within 5 % of the range of dittus-boelter, Re ≥ 10000.",
            "Pr = 200 is outside the range of dittus-boelter, 0.6 ≤ Pr ≤ 160.");
    assertThat(
            Cases.evaluate("auto", "pipe gas developed reynolds=1e4 temperature-ratio=2").steps())
        .extracting(Evaluation.Step::label)
        .containsOnly("gnielinski");
  }

  /** Every line of working, read back with its rounded numbers, comes to its value. */
  @Test
  void eachStepAddsUp() {
    Cases.forEachRow(
        "choices.txt",
        row -> {
          Evaluation evaluation = Cases.evaluate(row.get(0), row.get(1));
          List<Evaluation.Step> steps = evaluation.steps();
          assertThat(steps.get(steps.size() - 1).value()).isEqualTo(evaluation.value());
          for (Evaluation.Step step : steps) {
            assertThat(step.formula()).doesNotContain(";");
            assertThat(value(step.substituted()))
                .as("%s", step)
                .isCloseTo(step.value(), withinPercentage(0.1));
            assertThat(MathMl.toMathMl(step.substituted())).contains("<mo>=</mo>");
          }
          assertThat(
                  evaluation.rangeChecks().stream()
                      .filter(check -> check.contains(" is outside"))
                      .count())
              .isEqualTo(
                  Cases.doubts(evaluation).stream()
                      .filter(doubt -> doubt.message().contains(" is outside"))
                      .count());
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Nu_x = 2 (a + 1)/[b - 3] | msub[mi[Nu]mtext[x]]mo[=]mfrac[mrow[mn[2]mspace[]mrow[mo[(]mrow[mi[a]mo[+]mn[1]]mo[)]]]mrow[mi[b]mo[−]mn[3]]]",
        "f = (μ/μ_s)^(-1/4) | mi[f]mo[=]msup[mrow[mo[(]mfrac[mi[μ]msub[mi[μ]mtext[s]]]mo[)]]mrow[mo[−]mrow[mn[1]mo[/]mn[4]]]]",
        "f = a^(-(b + 1)) × 2e-7 | mi[f]mo[=]mrow[msup[mi[a]mrow[mo[−]mrow[mo[(]mrow[mi[b]mo[+]mn[1]]mo[)]]]]mo[×]mrow[mn[2]mo[×]msup[mn[10]mn[−7]]]]",
        "q″ = −sqrt(ṁ) for Re < 2 | mi[q″]mo[=]mrow[mo[−]msqrt[mi[ṁ]]]mspace[]mtext[for Re &lt; 2]",
        "C = linear(n, 1: 2) | mi[C]mo[=]mrow[mi[linear]mrow[mo[(]mi[n]mo[,]mn[1]mo[:]mn[2]mo[)]]]",
        "<b>a & b</b> | mtext[&lt;b&gt;a &amp; b&lt;/b&gt;]"
      })
  void typesets(String equation, String outline) {
    assertThat(
            MathMl.toMathMl(equation).replaceAll("</\\w+>", "]").replaceAll("<(\\w+)[^>]*>", "$1["))
        .isEqualTo("math[" + outline + "]");
  }

  @Test
  void everyFormulaIsTypesetAsWellFormedXml() throws Exception {
    Correlations registry = Correlations.standard();
    List<String> equations =
        Stream.concat(
                registry.all().stream().map(Correlation::description),
                registry.resistances().stream())
            .flatMap(each -> each.formula().stream())
            .map(MathMl::toMathMl)
            .toList();
    assertThat(equations).allMatch(math -> math.contains("<mo>=</mo>"));
    org.w3c.dom.Document page =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(
                new org.xml.sax.InputSource(
                    new StringReader("<p>" + String.join("", equations) + "</p>")));
    for (String pair : List.of("mfrac", "msup", "msub")) {
      org.w3c.dom.NodeList nodes = page.getElementsByTagName(pair);
      assertThat(
              IntStream.range(0, nodes.getLength())
                  .map(i -> nodes.item(i).getChildNodes().getLength())
                  .distinct())
          .containsExactly(2);
    }
  }

  @Test
  void aPlateAlsoShowsWhatHoldsOnlyOnItsLaminarRun() {
    Description formula = text("Nu = mean(u)\nu = 2 Re_x for Re_x < 5e5\nu = 3 Re_x otherwise");
    Function<String, List<String>> labels =
        plate ->
            WorkedSteps.steps(formula, Cases.groups(plate), symbol -> Double.NaN, 7).stream()
                .map(Evaluation.Step::label)
                .toList();
    assertThat(labels.apply("plate reynolds=1e6"))
        .containsExactly("own, at the end of the laminar run", "own, at x = L", "own");
    for (String other :
        List.of(
            "plate reynolds=4e5",
            "plate reynolds=1e6 unheated-fraction=0.5",
            "sphere reynolds=1e6")) {
      assertThat(labels.apply(other)).containsExactly("own, at x = L", "own");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"f", "Cd"})
  void unreadableFrictionOrDragKeepsItsSymbol(String symbol) {
    assertThat(
            WorkedSteps.steps(text(symbol + " = see the chart?"), SPHERE, name -> Double.NaN, 7)
                .get(0)
                .substituted())
        .isEqualTo(symbol + " = 7");
  }
}
