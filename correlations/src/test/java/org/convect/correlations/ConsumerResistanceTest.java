package org.convect.correlations;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.Warning;
import org.convect.correlations.internal.Models;
import org.convect.correlations.internal.Resistance;
import org.convect.correlations.internal.formula.ConsumerResistance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A consumer's friction or drag formula, made up so that its local values have a closed form. */
class ConsumerResistanceTest {
  private record Own(Description description) implements ResistanceCorrelation {
    @Override
    public double coefficient(Groups groups) {
      return 8 / sqrt(groups.get(Ratio.LENGTH_RATIO));
    }
  }

  private static final Resistance OWN =
      ConsumerResistance.of(
          new Own(
              Description.builder("own")
                  .surfaces(Surface.CUSTOM_CHANNEL, Surface.CUSTOM_BODY)
                  .formula("f = 8/(L/D)^(1/2)")
                  .range(Range.reynolds(10, 100))
                  .reference(Reference.FLUID)
                  .build()));

  /** Along a channel the local value is d(x f)/dx, which is half the mean up to that place. */
  @ParameterizedTest
  @CsvSource({"custom-channel, 1", "custom-body, 1.6"})
  void onlyAChannelHasLocalValues(String surface, double local) {
    Groups groups = Cases.groups(surface + " reynolds=500 length-ratio=25");
    assertThat(OWN.evaluate(groups).value()).isEqualTo(1.6);
    assertThat(OWN.local(groups, 0.64)).isCloseTo(local, within(1e-6));
    List<Warning> doubts = new ArrayList<>();
    OWN.doubts(groups, doubts::add);
    assertThat(doubts).singleElement().asString().contains("Re = 500 is outside");
  }

  @Test
  void theRegistryTellsItsOwnFormulasFromAConsumers() {
    assertThat(Models.isBuiltIn(Correlations.standard().get("hilpert"))).isTrue();
    assertThat(Models.isBuiltIn(new Chevron())).isFalse();
    assertThat(new Models(Correlations.standard()).idsFor(Cases.groups("sphere")))
        .containsExactly("whitaker", "ranz-marshall");
  }
}
