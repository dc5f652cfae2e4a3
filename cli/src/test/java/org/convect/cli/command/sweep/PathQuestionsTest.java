package org.convect.cli.command.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.convect.base.ConvectException;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.problem.ProblemBuilder;
import org.convect.cli.SampleKeys;
import org.convect.cli.question.FindGoal;
import org.convect.solvers.Convect;
import org.junit.jupiter.api.Test;

/** A path goes wherever {@code find}, {@code target} and {@code --vary} take a key or a result. */
class PathQuestionsTest {
  private static final String PIPE =
      "geometry: pipe; fluid: water; fluid_temperature: 20 C; velocity: 1; diameter: 0.02; heat_flux: 1000; ";
  private static final String PLIES =
      "plies: [{thickness: 1 mm}, {name: wool, conductivity: [[0 C, 1], [9 C, 2]]}]; ";

  private static FindGoal goal(String keys) {
    return FindGoal.of(SampleKeys.read(PIPE + keys)).orElseThrow();
  }

  private static double found(String keys) {
    FindGoal goal = goal(keys);
    ProblemBuilder problems = new ProblemBuilder(Convect.create(), path -> null, notice -> {});
    return goal.inverse(problems, SampleKeys.read(PIPE + keys), goal.target().value())
        .solve()
        .value();
  }

  @Test
  void findTakesAPathThatIsNotGiven() {
    FindGoal goal = goal(PLIES + "find: plies.wool.thickness; target: h = 5; between: 1 .. 2 mm");
    assertThat(goal.figure(1).id()).isEqualTo("plies.wool.thickness");
    assertThat(goal.between().to().value()).isEqualTo(0.002);
    assertThatThrownBy(() -> goal(PLIES + "find: plies.1.thickness; target: h = 5"))
        .hasMessageContaining("also given; leave it out, as --set plies.1.thickness= does");
    assertThatThrownBy(() -> goal(PLIES + "find: plies.2.thicknes; target: h = 5"))
        .hasMessageContaining("did you mean plies.2.thickness?");
  }

  @Test
  void theTargetMayBeAResultOfAnItem() {
    // Half of q" π D L is 100 W.
    double length = 200 / (1000 * Math.PI * 0.02);
    assertThat(found("find: length; target: halves.far.heat_rate = 0.1 kW"))
        .isCloseTo(length, withinPercentage(1e-6));
    assertThat(found("find: length; target: halves.1.heat_rate = 100"))
        .isCloseTo(length, withinPercentage(1e-6));
    assertThatThrownBy(() -> found("find: length; target: halves.3.heat_rate = 100"))
        .isInstanceOf(ConvectException.class)
        .hasMessageContaining("halves.3.heat_rate");
  }

  @Test
  void aSweepTakesAPathButNotTheOneThatIsSought() {
    Case input = SampleKeys.read(PIPE + PLIES + "find: plies.wool.thickness; target: h = 5");
    FindGoal goal = FindGoal.of(input).orElseThrow();
    Variation varied = Variation.parse("plies.1.thickness=1..3 mm", 3, false, input, goal);
    assertThat(input.with(varied.key(), varied.axis().values()[2]).typed(varied.key()))
        .isEqualTo("3 mm");
    assertThatThrownBy(() -> Variation.parse("plies.2.thickness=1..3 mm", 3, false, input, goal))
        .hasMessageContaining("which is to be found");
    assertThatThrownBy(() -> Variation.parse("plies.wol.thickness=1..3 mm", 3, false, input, goal))
        .hasMessage("plies.wol is no item; did you mean wool?");
  }
}
