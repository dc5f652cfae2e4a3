package org.convect.correlations;

import static java.lang.Math.abs;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.convect.correlations.internal.Catalog;
import org.convect.correlations.internal.conduit.PipeNaturalPart;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.HeatFormula;
import org.convect.correlations.internal.notation.AdaptiveMean;
import org.convect.correlations.internal.notation.WorkedSteps;
import org.convect.correlations.laws.CorrelationLaws;
import org.convect.correlations.laws.Sampler;

/** The laws, over every correlation of Convect's own and a power law. */
class StandardLawsTest extends CorrelationLaws {
  private static final List<Formula> FORMS_OF_AUTO =
      Stream.of(Catalog.heat(), Catalog.resistances(), Catalog.partsOfAuto())
          .<Formula>flatMap(List::stream)
          .filter(
              formula ->
                  formula.description().surfaces().stream()
                          .anyMatch(surface -> formula.inAuto(surface) != formula)
                      || formula instanceof PipeNaturalPart)
          .toList();

  @Override
  protected List<Correlation> correlations() {
    return Correlations.standard()
        .with(List.of(PowerLaw.of(0.04, 0.85, 1.0 / 3, Reference.FILM), new Chevron()))
        .all();
  }

  @Override
  protected double exception(String id, Law law) {
    return Breach.ALL.stream()
        .filter(breach -> breach.id().equals(id) && breach.law() == law)
        .mapToDouble(Breach::size)
        .sum();
  }

  /** The transition lies just behind the start of the heating; the next law bounds the fall. */
  @Override
  protected boolean mayFall(String id, Groups groups) {
    double behind =
        groups.get(Ratio.TRANSITION_REYNOLDS)
            / groups.reynolds()
            / groups.get(Ratio.UNHEATED_FRACTION);
    return Breach.MIXED_PLATES.contains(id) && behind > 1 && behind < 1.1;
  }

  @Property(tries = 1000)
  void aTransitionJustBehindAnUnheatedLengthLowersNusseltNoMoreThanStated(@ForAll long seed) {
    Random random = new Random(seed);
    Correlation plate = Correlations.standard().get(Breach.MIXED_PLATES.get(random.nextInt(3)));
    double unheated = min(0.95, random.nextDouble(0.01, 1.3));
    double transition = max(1e5, pow(10, random.nextDouble(4.5, 6.5)));
    Groups before =
        Groups.of(Surface.PLATE, transition / min(1, 1.1 * unheated), random.nextDouble(0.6, 60))
            .with(random.nextBoolean() ? Boundary.FLUX : Boundary.TEMPERATURE)
            .with(Ratio.TRANSITION_REYNOLDS, transition)
            .with(Ratio.UNHEATED_FRACTION, unheated)
            .with(Ratio.RELATIVE_ROUGHNESS, 1e-7);
    Groups after = before.withFlow(transition / unheated, before.prandtl());
    assertThat(1 - plate.nusselt(after) / plate.nusselt(before))
        .isLessThan(Breach.MIXED_PLATE_FALL);
  }

  @Provide
  Arbitrary<Map.Entry<Formula, Groups>> resistances() {
    List<Formula> all = Catalog.resistances();
    return Arbitraries.randomValue(
        random -> {
          Formula formula = all.get(random.nextInt(all.size()));
          return Map.entry(formula, Sampler.inside(formula.description(), random, groups -> true));
        });
  }

  @Property(tries = 1000)
  void frictionIsPositiveAsDisplayedAndTheMeanOfItsLocalValues(
      @ForAll("resistances") Map.Entry<Formula, Groups> sample) {
    Formula formula = sample.getKey();
    Groups groups = sample.getValue();
    double value = formula.value(groups);
    String id = formula.description().id();
    assertThat(value).as(id).isPositive().isFinite();
    assertThat(
            WorkedSteps.value(
                    formula.description(), groups, symbol -> formula.given(symbol, groups))
                / value)
        .as(id)
        .isCloseTo(1, within(groups.surface() == Surface.PLATE ? 2e-6 : 1e-11));
    assertThat(AdaptiveMean.mean(x -> formula.local(groups, x), 0) / value)
        .as(id)
        .isCloseTo(1, within(1e-5));
    assertThat(formula.local(groups, 1e-12)).as(id).isPositive().isFinite();
  }

  /** Closes in on the steepest change within a factor of two in Re. */
  @Property(tries = 1000)
  void frictionStepsNoMoreThanStated(@ForAll("resistances") Map.Entry<Formula, Groups> sample) {
    Formula formula = sample.getKey();
    Groups groups = sample.getValue();
    DoubleUnaryOperator at = re -> log(formula.value(groups.withFlow(re, groups.prandtl())));
    double low = groups.reynolds();
    double high = 2 * low;
    for (int i = 0; i < 40; i++) {
      double middle = sqrt(low * high);
      double there = at.applyAsDouble(middle);
      boolean sameBand = band(formula, groups, low) == band(formula, groups, high);
      if (sameBand
          ? abs(there - at.applyAsDouble(low)) > abs(at.applyAsDouble(high) - there)
          : band(formula, groups, low) != band(formula, groups, middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    String id = formula.description().id();
    assertThat(Math.expm1(abs(at.applyAsDouble(high) - at.applyAsDouble(low))))
        .as("%s at %s", id, groups)
        .isLessThanOrEqualTo(exception(id, Law.HAS_NO_STEP) + 1e-6);
  }

  private static int band(Formula formula, Groups groups, double reynolds) {
    return formula.band(groups.withFlow(reynolds, groups.prandtl()));
  }

  /** The forms that only auto uses are held to their text like those that are listed. */
  @Property(tries = 1000)
  void theFormsOfAutoDisplayWhatTheyCompute(@ForAll long seed) {
    Random random = new Random(seed);
    Formula listed = FORMS_OF_AUTO.get(random.nextInt(FORMS_OF_AUTO.size()));
    Groups groups =
        Sampler.inside(
                listed.description(),
                random,
                drawn -> !(listed instanceof HeatFormula heat) || heat.obstacle(drawn).isEmpty())
            .withBuoyancy(
                random.nextBoolean() ? Buoyancy.TRANSVERSE : Buoyancy.ASSISTING,
                pow(10, random.nextDouble(7)));
    Formula formula = listed.inAuto(groups.surface());
    assertThat(
            WorkedSteps.value(
                    formula.description(), groups, symbol -> formula.given(symbol, groups))
                / formula.value(groups))
        .as("%s at %s", formula.description(), groups)
        .isCloseTo(1, within(1e-11));
  }
}
