package org.convect.cases.internal.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convect.base.ConvectException;
import org.convect.cases.CaseRun;
import org.convect.cases.internal.keys.Condition.Term;
import org.convect.cases.internal.problem.ProblemBuilder;
import org.convect.solvers.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the declared conditions to what the builders and the library do. */
class ConditionsTest {
  private static final ProblemBuilder PROBLEMS =
      new ProblemBuilder(CaseRun.CONVECT, path -> null, notice -> {});
  private static final String STILL = "fluid: air; fluid_temperature: 20 C; velocity: 0; ";

  static List<String> cases() {
    List<String> cases = new ArrayList<>(KeysTest.cases());
    cases.add(STILL + "geometry: plate; length: 1; orientation: vertical; heat_flux: 100");
    cases.add(STILL + "geometry: cylinder; diameter: 0.1; heat_flux: 100");
    cases.add(
        STILL
            + "geometry: heat-sink; length: 0.1; width: 0.1; fin_count: 8; fin_height: 0.03; fin_thickness: 0.001; fin_material: copper; heat_rate: 5; emissivity: 0.8");
    return cases;
  }

  private static Case read(String keys) {
    CaseBuilder builder = Case.empty(Keys.ALL, Path.of("")).toBuilder();
    for (String pair : keys.split("; ", -1)) {
      String[] sides = pair.split(": ", 2);
      builder.replace(Keys.ALL.get(sides[0]), sides[1]);
    }
    return builder.build();
  }

  /** Returns a value of each key that some case gives. */
  private static Map<Key, String> values() {
    Map<Key, String> values = new HashMap<>();
    for (String keys : cases()) {
      Case input = read(keys);
      input.keys().forEach(key -> values.putIfAbsent(key, input.typed(key)));
    }
    return values;
  }

  @Test
  void aConditionNamesOnlyKeysAndTheirWords() {
    for (Key key : Keys.ALL.keys()) {
      assertThat(key.condition().clauses()).as(key.id()).isNotEmpty();
      for (Condition.Clause clause : key.accepted().clauses()) {
        for (Term term : clause.terms()) {
          Key named = Keys.ALL.get(term.key());
          assertThat(named.id()).isEqualTo(term.key());
          assertThat(named.choices().isEmpty() || named.choices().containsAll(term.words()))
              .as(term.toString())
              .isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyKeyOfAValidCaseApplies(String keys) {
    Case input = read(keys);
    assertThat(input.keys()).allMatch(new ApplyingKeys(input, null)::applies);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aKeyThatDoesNotApplyIsRefusedOrChangesNothing(String keys) {
    Case input = read(keys);
    Map<Result, Double> results = PROBLEMS.solve(input).results();
    values()
        .forEach(
            (key, value) -> {
              Case more = input.with(key, value);
              // The constant C implies its correlation, which the form asks for first.
              if (!input.has(key)
                  && !key.equals(MethodKeys.POWER_LAW_C)
                  && !new ApplyingKeys(more, null).applies(key)) {
                assertThat(resultsOr(results, more)).as(key.id()).isEqualTo(results);
              }
            });
  }

  private static Map<Result, Double> resultsOr(Map<Result, Double> ifRefused, Case input) {
    try {
      return PROBLEMS.solve(input).results();
    } catch (ConvectException refused) {
      return ifRefused;
    }
  }

  @Test
  void aKeyDoesNotApplyThroughAnotherThatDoesNot() {
    Case input = read(STILL + "geometry: pipe; outer_coefficient: 5; wall_thickness: 1; length: 1");
    assertThat(new ApplyingKeys(input, null).accepted().keys())
        .contains(SizeKeys.LENGTH)
        .doesNotContain(WallKeys.OUTER_COEFFICIENT, LayerKeys.WALL_THICKNESS);
  }

  @Test
  void aConditionIsWordedForOneGeometryOrForAll() {
    assertThat(ConditionText.on(GeometryKind.JET, JetKeys.ARRANGEMENT.condition()))
        .isEqualTo("with diameter and pitch");
    assertThat(ConditionText.of(JetKeys.ARRANGEMENT.condition()))
        .isEqualTo("jet with diameter and pitch; tube-bank");
    assertThat(ConditionText.of(FluidKeys.DENSITY.condition()))
        .isEqualTo("without fluid or fluid_table");
    assertThat(ConditionText.of(FlowKeys.VELOCITY.condition())).isEmpty();
    assertThat(ConditionText.of(Condition.with("a", "b").and(Condition.without("c"))))
        .isEqualTo("without c, and then with a or b");
  }
}
