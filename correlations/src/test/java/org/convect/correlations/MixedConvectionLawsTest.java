package org.convect.correlations;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.Model;
import org.convect.correlations.internal.Models;
import org.convect.correlations.internal.natural.MixedRule;
import org.convect.correlations.laws.Tries;

/** Laws of mixed convection, outside a body and inside a pipe. */
@AddLifecycleHook(Tries.class)
class MixedConvectionLawsTest {
  @Property(tries = 1000)
  void mixingMeetsBothLimitsAndOnlyOppositionLowersH(@ForAll MixedRule rule, @ForAll long seed) {
    Random random = new Random(seed);
    double conduction = random.nextDouble(2);
    double forced = conduction + random.nextDouble(10);
    double natural = conduction + random.nextDouble(10);
    assertThat(rule.h(forced, conduction, conduction)).isCloseTo(forced, within(1e-12));
    assertThat(rule.h(conduction, natural, conduction)).isCloseTo(natural, within(1e-12));
    assertThat(rule.h(conduction, conduction, conduction)).isEqualTo(conduction);
    double gain = rule.h(forced, natural, conduction) - max(forced, natural);
    assertThat(rule == MixedRule.OPPOSING ? -gain : gain).isGreaterThan(-1e-12);
  }

  @Property(tries = 1000)
  void buoyancyNeverLowersAPipesNusseltAndFadesWithGrashof(
      @ForAll Buoyancy buoyancy,
      @ForAll Boundary boundary,
      @ForAll Entry entry,
      @ForAll long seed) {
    Random random = new Random(seed);
    Groups forced =
        Groups.of(
                Surface.PIPE, pow(10, random.nextDouble(1, 4.2)), pow(10, random.nextDouble(-2, 3)))
            .with(boundary)
            .with(entry)
            .with(Ratio.LENGTH_RATIO, random.nextDouble(5, 500));
    Model model = new Models(Correlations.standard()).auto(forced, Family.GAS);
    double plain = model.evaluate(forced).value();
    assertThat(model.evaluate(forced.withBuoyancy(buoyancy, pow(10, random.nextDouble(9)))).value())
        .isGreaterThan(plain * (1 - 1e-12));
    assertThat(model.evaluate(forced.withBuoyancy(buoyancy, 0)).value())
        .isCloseTo(plain, withinPercentage(1e-10));
  }
}
