package org.convect.correlations.laws;

import static java.lang.Math.abs;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.convect.base.ConvectException;
import org.convect.correlations.Boundary;
import org.convect.correlations.Correlation;
import org.convect.correlations.Correlations;
import org.convect.correlations.Estimate;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.Model;
import org.convect.correlations.internal.formula.HeatFormula;
import org.convect.correlations.internal.formula.SingleFormula;
import org.convect.correlations.internal.notation.AdaptiveMean;
import org.convect.correlations.internal.notation.WorkedSteps;

/**
 * The laws of a correlation, tried on groups drawn from its declared ranges. To run them on your
 * own, with jqwik and AssertJ on the test class path:
 *
 * <pre>{@code
 * class MyCorrelationTest extends CorrelationLaws {
 *   protected List<Correlation> correlations() {
 *     return List.of(new MyCorrelation());
 *   }
 * }
 * }</pre>
 *
 * <p>Where the published formula itself breaks a law, state by how much in {@link #exception}.
 */
@AddLifecycleHook(Tries.class)
public abstract class CorrelationLaws {
  private static final double NUDGE = 1e-4;
  private static final int BISECTIONS = 40;

  /** The laws that a published formula may break, each with the measure of its exception. */
  public enum Law {
    /**
     * Nu rises with Re, or in natural convection with Ra. Measured by the steepest fall, -d ln Nu/d
     * ln Re.
     */
    RISES_WITH_REYNOLDS,
    /** Nu rises with Pr. Measured by the steepest fall, -d ln Nu/d ln Pr. */
    RISES_WITH_PRANDTL,
    /** Nu has no step in Re or Pr. Measured by the larger side over the smaller, less 1. */
    HAS_NO_STEP,
    /** The mean is that of the local values. Measured by their relative difference. */
    MEAN_OF_LOCAL
  }

  /** A correlation, groups inside its ranges, and a second Re and Pr to go toward. */
  public static final class Sample {
    private final Correlation correlation;
    private final Groups groups;
    private final Groups other;

    private Sample(Correlation correlation, Random random) {
      Predicate<Groups> usable = drawn -> HeatFormula.of(correlation).obstacle(drawn).isEmpty();
      this.correlation = correlation;
      this.groups = Sampler.inside(correlation.description(), random, usable);
      this.other = Sampler.inside(correlation.description(), random, usable);
    }

    private Model model() {
      return SingleFormula.alone(HeatFormula.of(correlation), Family.UNSTATED, "");
    }

    @Override
    public String toString() {
      return correlation.description().id() + " at " + groups;
    }
  }

  /** Creates the suite. */
  protected CorrelationLaws() {}

  /** Returns the correlations to try. */
  protected abstract List<? extends Correlation> correlations();

  /** Returns by how much a correlation may break a law; 0 unless overridden. */
  protected double exception(String id, Law law) {
    return 0;
  }

  /** Returns whether Nu may fall with Re here, by an amount that a test of your own bounds. */
  protected boolean mayFall(String id, Groups groups) {
    return false;
  }

  /** Draws the cases. */
  @Provide
  public Arbitrary<Sample> samples() {
    List<? extends Correlation> all = correlations();
    return Arbitraries.randomValue(
        random -> new Sample(all.get(random.nextInt(all.size())), random));
  }

  /** Inside its ranges, Nu is positive and finite, and no range objects. */
  @Property(tries = 4000)
  public void isPositiveAndFinite(@ForAll("samples") Sample sample) {
    assertThat(sample.correlation.nusselt(sample.groups)).isPositive().isFinite();
    assertThat(sample.correlation.description().ranges())
        .noneMatch(range -> range.excludes(sample.groups));
  }

  /** Within a band, Nu does not fall as Re or Pr rises. */
  @Property(tries = 4000)
  public void risesWithReynoldsAndPrandtl(@ForAll("samples") Sample sample) {
    Groups groups = sample.groups;
    if (!mayFall(sample.correlation.description().id(), groups)) {
      rises(
          sample,
          at(groups, drive(groups) * (1 + NUDGE), groups.prandtl()),
          Law.RISES_WITH_REYNOLDS);
    }
    rises(
        sample,
        groups.withFlow(groups.reynolds(), groups.prandtl() * (1 + NUDGE)),
        Law.RISES_WITH_PRANDTL);
  }

  private void rises(Sample sample, Groups nudged, Law law) {
    Evaluation before = sample.model().evaluate(sample.groups);
    Evaluation after = sample.model().evaluate(nudged);
    if (before.band() == after.band()
        && Sampler.isInside(sample.correlation.description(), nudged)) {
      obeys(sample, law, -log(after.value() / before.value()) / NUDGE, 1e-6);
    }
  }

  /** Closing in on a change of band, or else on the steepest change, finds no unstated step. */
  @Property(tries = 3000)
  public void stepsNoMoreThanStated(@ForAll("samples") Sample sample, @ForAll boolean inReynolds) {
    Model model = sample.model();
    Groups near = sample.groups;
    Groups far =
        inReynolds
            ? at(near, drive(sample.other), near.prandtl())
            : near.withFlow(near.reynolds(), sample.other.prandtl());
    if (!Sampler.isInside(sample.correlation.description(), far)) {
      return;
    }
    Evaluation atNear = model.evaluate(near);
    Evaluation atFar = model.evaluate(far);
    for (int i = 0; i < BISECTIONS; i++) {
      Groups middle =
          at(near, sqrt(drive(near) * drive(far)), sqrt(near.prandtl() * far.prandtl()));
      Evaluation atMiddle = model.evaluate(middle);
      if (atNear.band() == atFar.band()
          ? step(atNear, atMiddle) > step(atMiddle, atFar)
          : atNear.band() != atMiddle.band()) {
        far = middle;
        atFar = atMiddle;
      } else {
        near = middle;
        atNear = atMiddle;
      }
    }
    obeys(sample, Law.HAS_NO_STEP, step(atNear, atFar), 1e-6);
    if (sample.correlation instanceof HeatFormula && atNear.band() == atFar.band()) {
      assertThat(step(atNear, atFar)).as("a step inside one band").isLessThan(1e-6);
    }
  }

  /** Returns the number that drives the flow: Re, or Ra in natural convection. */
  private static double drive(Groups groups) {
    return groups.surface().isNatural() ? groups.rayleigh() : groups.reynolds();
  }

  private static Groups at(Groups groups, double drive, double prandtl) {
    return groups.surface().isNatural()
        ? groups.withRayleigh(drive, prandtl)
        : groups.withFlow(drive, prandtl);
  }

  private static double step(Evaluation a, Evaluation b) {
    return max(a.value(), b.value()) / min(a.value(), b.value()) - 1;
  }

  /** The text of the formula, read back, gives the number that the code does. */
  @Property(tries = 1500)
  public void displaysTheFormulaThatItComputes(@ForAll("samples") Sample sample) {
    HeatFormula formula = HeatFormula.of(sample.correlation);
    double displayed =
        WorkedSteps.value(
            formula.description(), sample.groups, symbol -> formula.given(symbol, sample.groups));
    boolean integrates = String.join("", formula.description().formula()).contains("mean(");
    assertThat(displayed / formula.nusselt(sample.groups))
        .as("%s", sample)
        .isCloseTo(1, within(integrates ? 2e-6 : 1e-11));
  }

  /**
   * The mean is that of the local values along the surface: harmonic for a formula that gives the
   * mean wall excess under a uniform flux, and otherwise arithmetic.
   */
  @Property(tries = 1000)
  public void hasTheMeanOfItsLocalValues(@ForAll("samples") Sample sample) {
    Model model = sample.model();
    Groups groups = sample.groups;
    double from = groups.get(Ratio.UNHEATED_FRACTION);
    double mean = model.evaluate(groups).value();
    double error = abs(AdaptiveMean.mean(x -> model.local(groups, x), from) / mean - 1);
    if (groups.boundary() == Boundary.FLUX) {
      error = min(error, abs(AdaptiveMean.mean(x -> 1 / model.local(groups, x), from) * mean - 1));
    }
    obeys(sample, Law.MEAN_OF_LOCAL, error, 1e-5);
    assertThat(model.local(groups, from + 1e-12)).isPositive().isFinite();
  }

  /** Far outside its ranges it gives a positive, finite value or an error of Convect's own. */
  @Property(tries = 3000)
  public void survivesWildInput(@ForAll("samples") Sample sample, @ForAll long seed) {
    Random random = new Random(seed ^ Double.doubleToLongBits(drive(sample.groups)));
    Groups wild =
        at(sample.groups, pow(10, random.nextDouble(-12, 12)), pow(10, random.nextDouble(-12, 12)));
    for (Ratio ratio : Ratio.values()) {
      if (wild.has(ratio) && random.nextInt(5) == 0) {
        wild = wild.with(ratio, pow(10, random.nextDouble(-12, 12)));
      }
    }
    try {
      Estimate estimate =
          Correlations.standard()
              .with(List.of(sample.correlation))
              .nusselt(sample.correlation.description().id(), wild);
      assertThat(estimate.value()).as("at %s", wild).isPositive().isFinite();
      assertThat(estimate.warnings())
          .allSatisfy(warning -> assertThat(warning.message()).doesNotContain("NaN"));
    } catch (ConvectException refused) {
      assertThat(refused.getMessage()).isNotBlank().doesNotContain("NaN");
    }
  }

  private void obeys(Sample sample, Law law, double breach, double rounding) {
    assertThat(breach)
        .as("%s: %s", law, sample)
        .isLessThanOrEqualTo(exception(sample.correlation.description().id(), law) + rounding);
  }
}
