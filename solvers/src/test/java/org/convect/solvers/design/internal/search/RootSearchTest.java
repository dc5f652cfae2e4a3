package org.convect.solvers.design.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.convect.solvers.design.internal.search.Curves.SHORT;
import static org.convect.solvers.design.internal.search.Curves.curve;
import static org.convect.solvers.design.internal.search.Curves.refused;
import static org.convect.solvers.design.internal.search.Curves.solved;
import static org.convect.solvers.design.internal.search.Curves.stepped;

import java.util.function.DoubleFunction;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Wording;
import org.junit.jupiter.api.Test;

/** What a search answers, or says, on functions whose roots and extremes are exact. */
class RootSearchTest {
  private static final Label Y = new Label("y", "W", false);
  private static final SearchRange COUNT = SearchRange.count("n").between(1, 30);

  private static Roots find(SearchRange range, DoubleFunction<TrialPoint> attempt, double target) {
    return new RootSearch(range, Y, target, attempt).roots();
  }

  private static TrialPoint unsolved(double x, String why) {
    return TrialPoint.failed(x, ConvectException.of(ErrorCode.NO_SOLUTION, why));
  }

  @Test
  void namesFiveRootsAndCountsTheRest() {
    DoubleFunction<TrialPoint> wave = curve(x -> Math.cos(Math.PI * x / 2));
    Roots five = find(SHORT.between(2, 12), wave, 0);
    assertThat(five.warnings().get(0).message())
        .isEqualTo(
            "y = 0 W is met by more than one x: 3 m, and 5 m, and 7 m, and 9 m, and 11 m;"
                + " this is the smallest, so use between to choose another");
    Roots seven = find(SHORT.between(2, 16), wave, 0);
    assertThat(seven.warnings().get(0).message()).contains("11 m, and 2 more;");
    assertThat(seven.others()).hasSize(6);
  }

  @Test
  void namesTheDoubtsAtEachRoot() {
    Roots found = find(SHORT, x -> x < 9 ? solved(x, 9 - x) : stepped(x, x - 9), 8);
    assertThat(found.warnings().get(0).message()).contains("x: 1 m, and 17 m (", "regime-edge");
  }

  @Test
  void aResponseIsConstantUpToOnePartInAHundredMillion() {
    assertThatThrownBy(() -> find(SHORT, curve(x -> x < 5 ? 1e8 : 1e8 + 1), 5))
        .hasMessageContaining("does not depend on x here: it is 1e8 W throughout");
    assertThatThrownBy(() -> find(SHORT, curve(x -> x < 5 ? 1e8 : 1e8 + 2), 5))
        .hasMessageContaining("it can reach");
  }

  @Test
  void oneValidCountIsNotAConstantResponse() {
    DoubleFunction<TrialPoint> only = curve(x -> x == 4 ? 7 : Double.NaN);
    assertThat(find(COUNT, only, 7).smallest().x()).isEqualTo(4);
    assertThatThrownBy(() -> find(COUNT, only, 6))
        .hasMessageEndingWith("n = 4, past which it breaks");
  }

  @Test
  void saysWhatCanBeReachedAndWhatStopsIt() {
    DoubleFunction<TrialPoint> line = curve(x -> x > 10 ? Double.NaN : 2 * x);
    assertThatThrownBy(() -> find(SHORT, line, 1e30))
        .hasMessage(
            "no x from 1 m to 17 m gives y = 1e30 W; it can reach from 2 W to 20 W, and comes"
                + " nearest at x = 10 m, past which it breaks");
    assertThatThrownBy(() -> find(SHORT, line, 1)).hasMessageEndingWith("nearest at x = 1 m");
    assertThatThrownBy(() -> find(SHORT, curve(x -> -x), -1e30))
        .hasMessageEndingWith("at x = 17 m");
    assertThatThrownBy(() -> find(SHORT, curve(x -> x > 5 && x < 8 ? Double.NaN : x), 7))
        .hasMessageEndingWith(
            "with a gap around the target, and comes nearest at x = 8 m, past which it breaks");
    assertThatThrownBy(() -> find(COUNT, curve(x -> x > 9 ? Double.NaN : -Math.abs(x - 7)), 1))
        .hasMessageEndingWith("nearest at n = 7");
  }

  @Test
  void eachRunOfCountsThatMeetsTheTargetIsOneAnswer() {
    Roots found = find(COUNT, curve(x -> x >= 5 && x <= 7 ? 3 : x < 20 ? 1 : 9), 3);
    assertThat(found.smallest().x()).isEqualTo(5);
    assertThat(found.others()).containsExactly(20.0);
  }

  @Test
  void theLowestCountMeetsATargetThatItHasPassed() {
    assertThat(find(COUNT, curve(x -> 10 * x), 4).smallest().x()).isEqualTo(1);
    assertThat(find(COUNT, curve(x -> -10 * x), -4).smallest().x()).isEqualTo(1);
    assertThat(find(COUNT, curve(x -> 10 / x), 40).smallest().x()).isEqualTo(1);
    for (double wrongSide : new double[] {0, -4}) {
      assertThatThrownBy(() -> find(COUNT, curve(x -> 10 * x), wrongSide))
          .hasMessageContaining("can reach");
    }
    assertThatThrownBy(() -> find(COUNT, curve(x -> Math.max(x, 2)), 1))
        .hasMessageContaining("can reach");
    // A cooler whose inlet is at 300 K.
    Label outlet = new Label("outlet", "K", true);
    assertThat(new RootSearch(COUNT, outlet, 299.5, curve(x -> 300 - x)).roots().smallest().x())
        .isEqualTo(1);
    assertThatThrownBy(new RootSearch(COUNT, outlet, 300.5, curve(x -> 300 - x))::roots)
        .hasMessageContaining("from 270.00 K to 299.00 K");
  }

  @Test
  void aRefusalRepeatedAtFourValuesIsAboutAnotherInput() {
    assertThatThrownBy(() -> find(COUNT, x -> refused(x, x > 26 ? "other" : "not " + x), 1))
        .hasMessage("other");
    assertThatThrownBy(() -> find(COUNT, x -> refused(x, x > 27 ? "other" : "not " + x), 1))
        .hasMessage("the problem has no solution at any n tried from 1 to 30; near 1, not 1.0");
    assertThatThrownBy(() -> find(COUNT, x -> refused(x, x > 15 ? "second" : "first"), 1))
        .hasMessage("first");
    assertThatThrownBy(() -> find(COUNT, x -> unsolved(x, "never"), 1)).hasMessage("never");
  }

  @Test
  void quotesTheFailureAtAnOrdinaryValue() {
    assertThatThrownBy(() -> find(COUNT.between(10, 20), x -> unsolved(x, "not " + x), 1))
        .hasMessageEndingWith("near 15, not 15.0");
    assertThatThrownBy(
            () ->
                find(
                    SearchRange.temperature("wall"), x -> unsolved(x, x < 250 ? "cold" : "hot"), 1))
        .hasMessageEndingWith("near 300.00 K, hot");
  }

  @Test
  void failuresAreOfOneKindIfTheyPassTheSameLimitOfTheSameInput() {
    int tooLow = Curves.beyond(1, 5, 9).kind();
    assertThat(Curves.beyond(2, 6, 8).kind()).isEqualTo(tooLow);
    assertThat(Curves.beyond(10, 5, 9).kind()).isNotEqualTo(tooLow);
    assertThat(refused(1, "one").kind()).isEqualTo(refused(1, "another").kind());
    assertThat(unsolved(1, "one").kind()).isNotEqualTo(refused(1, "one").kind());
  }

  @Test
  void aFrontEndSpellsTheTemperaturesAndInputsOfAMessage() {
    Wording own =
        new Wording() {
          @Override
          public String temperature(double kelvin) {
            return Math.round(kelvin - 273) + " C";
          }

          @Override
          public String input(String quantity) {
            return "<" + quantity + ">";
          }
        };
    SearchRange wall = SearchRange.temperature("wall").between(300, 400);
    assertThatThrownBy(() -> find(wall, curve(x -> x), 1))
        .isInstanceOfSatisfying(
            ConvectException.class,
            e ->
                assertThat(e.message(own))
                    .startsWith("no <wall> from 27 C to 127 C gives y = 1 W"));
  }
}
