package org.convect.correlations;

import static java.lang.Math.PI;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.convect.correlations.internal.AnnulusInfluence;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.Models;
import org.convect.correlations.internal.Resistance;
import org.convect.correlations.internal.conduit.Transition;
import org.convect.correlations.internal.formula.HeatFormula;
import org.convect.correlations.internal.notation.AdaptiveMean;
import org.convect.correlations.laws.Tries;

/** What the formulas tend to, and where they must meet. Each argument spans a log scale. */
@AddLifecycleHook(Tries.class)
@PropertyDefaults(tries = 300)
class LimitsTest {
  private final Correlations registry = Correlations.standard();
  private final Models models = new Models(registry);

  @Retention(RetentionPolicy.RUNTIME)
  @DoubleRange(min = 0, max = 1)
  @Scale(9)
  @interface Unit {}

  private static double span(double unit, double low, double high) {
    return low * pow(high / low, unit);
  }

  private double auto(Groups groups) {
    return models.auto(groups, Family.UNSTATED).evaluate(groups).value();
  }

  private double by(String id, Groups groups) {
    return registry.get(id).nusselt(groups);
  }

  private double friction(Groups groups) {
    return registry.resistance(groups).orElseThrow().value();
  }

  private static void meets(double value, double limit, double tolerance) {
    assertThat(value / limit).isCloseTo(1, within(tolerance));
  }

  private static Groups plate(double reynolds, double prandtl, Boundary boundary) {
    return Groups.of(Surface.PLATE, reynolds, prandtl).with(boundary);
  }

  @Provide
  Arbitrary<Groups> tubes() {
    return Arbitraries.randomValue(
        random -> {
          List<Surface> surfaces =
              List.of(
                  Surface.PIPE,
                  Surface.PIPE,
                  Surface.RECTANGLE,
                  Surface.PLATES,
                  Surface.PLATES_ONE_HEATED,
                  Surface.TRIANGLE,
                  Surface.ANNULUS_INNER,
                  Surface.ANNULUS_OUTER);
          return Groups.of(
                  surfaces.get(random.nextInt(surfaces.size())),
                  span(random.nextDouble(), 300, 1e5),
                  span(random.nextDouble(), 0.005, 2000))
              .with(random.nextBoolean() ? Boundary.FLUX : Boundary.TEMPERATURE)
              .with(List.of(Entry.values()).get(random.nextInt(3)))
              .with(Ratio.LENGTH_RATIO, span(random.nextDouble(), 0.5, 1e4))
              .with(Ratio.ASPECT_RATIO, span(random.nextDouble(), 0.01, 1))
              .with(Ratio.DIAMETER_RATIO, span(random.nextDouble(), 0.01, 1));
        });
  }

  @Property
  void aSphereAtRestHasNusseltTwo(@ForAll @Unit double pr) {
    for (String id : List.of("whitaker", "ranz-marshall")) {
      assertThat(registry.nusselt(id, Groups.of(Surface.SPHERE, 0, span(pr, 0.01, 1e4))).value())
          .isEqualTo(2);
      meets(by(id, Groups.of(Surface.SPHERE, 1e-14, span(pr, 0.01, 1e4))), 2, 1e-5);
    }
  }

  @Property
  void aLongConduitIsDeveloped(@ForAll("tubes") Groups tube) {
    Groups longer = tube.with(Ratio.LENGTH_RATIO, 1e18);
    meets(auto(longer), auto(tube.with(Entry.DEVELOPED)), 1e-4);
    meets(friction(longer), friction(tube.with(Entry.DEVELOPED)), 1e-9);
    meets(
        auto(longer.with(Surface.PIPE).withFlow(1000, tube.prandtl())),
        tube.boundary() == Boundary.FLUX ? 4.364 : 3.66,
        1e-4);
  }

  @Property
  void churchillOzoeHasBothPrandtlLimits(@ForAll @Unit double re, @ForAll Boundary boundary) {
    double reynolds = span(re, 1e3, 5e5);
    boolean flux = boundary == Boundary.FLUX;
    meets(
        by("churchill-ozoe", plate(reynolds, 1e-9, boundary)),
        (flux ? 1.5 * sqrt(PI) / 2 : 2 / sqrt(PI)) * sqrt(reynolds * 1e-9),
        2e-3);
    meets(
        by("churchill-ozoe", plate(reynolds, 1e6, boundary)),
        by("pohlhausen", plate(reynolds, 1e6, boundary)),
        2e-4);
  }

  @Property
  void aPlateIsContinuousAtTransition(
      @ForAll @Unit double rc,
      @ForAll @Unit double pr,
      @ForAll @Unit double unheated,
      @ForAll boolean rough,
      @ForAll Boundary boundary) {
    double transition = span(rc, 1e5, 3e6);
    Groups before =
        plate(transition, span(pr, 0.005, 60), boundary)
            .with(Ratio.TRANSITION_REYNOLDS, transition)
            .with(Ratio.UNHEATED_FRACTION, 0.9 * unheated)
            .with(Ratio.RELATIVE_ROUGHNESS, rough ? 2e-3 : 0);
    Groups after = before.withFlow(transition * (1 + 1e-9), before.prandtl());
    meets(auto(after), auto(before), 1e-6);
    meets(friction(after), friction(before), 1e-6);
  }

  @Property
  void aVanishingUnheatedLengthOrRoughnessGivesThePlainPlate(
      @ForAll @Unit double re,
      @ForAll @Unit double pr,
      @ForAll boolean tripped,
      @ForAll Boundary boundary) {
    Groups plain =
        plate(span(re, 1e3, 1e8), span(pr, 0.005, 60), boundary)
            .with(Ratio.TRANSITION_REYNOLDS, tripped ? 0 : 5e5);
    meets(auto(plain.with(Ratio.UNHEATED_FRACTION, 1e-12)), auto(plain), 1e-6);
    meets(auto(plain.with(Ratio.RELATIVE_ROUGHNESS, 1e-12)), auto(plain), 1e-9);
    meets(friction(plain.with(Ratio.RELATIVE_ROUGHNESS, 1e-12)), friction(plain), 1e-9);
  }

  @Property
  void roughnessNeverLowersAPlatesHeatOrDrag(
      @ForAll @Unit double re,
      @ForAll @Unit double pr,
      @ForAll @Unit double ks,
      @ForAll boolean tripped,
      @ForAll Boundary boundary) {
    Groups plain =
        plate(span(re, 1e3, 1e8), span(pr, 0.1, 60), boundary)
            .with(Ratio.TRANSITION_REYNOLDS, tripped ? 0 : 5e5);
    Groups rough = plain.with(Ratio.RELATIVE_ROUGHNESS, span(ks, 1e-7, 1.0 / 150));
    assertThat(auto(rough) / auto(plain)).isGreaterThan(1 - 1e-6);
    assertThat(friction(rough) / friction(plain)).isGreaterThan(1 - 1e-6);
  }

  @Property
  void roughnessNeverLowersAPipesHeat(
      @ForAll @Unit double re, @ForAll @Unit double pr, @ForAll @Unit double e) {
    Groups plain =
        Groups.of(Surface.PIPE, span(re, 3e3, 5e6), span(pr, 0.5, 2000)).with(Entry.DEVELOPED);
    assertThat(auto(plain.with(Ratio.RELATIVE_ROUGHNESS, span(e, 1e-7, 0.05))))
        .isGreaterThan(auto(plain));
  }

  @Property
  void aVanishingRoughnessOrPropertyCorrectionGivesThePlainConduit(
      @ForAll("tubes") Groups tube, @ForAll Family family) {
    Groups nearly =
        tube.with(Ratio.RELATIVE_ROUGHNESS, 1e-14).withWall(1 + 1e-9, 1 + 1e-9, 1 - 1e-9, true);
    meets(models.auto(nearly, family).evaluate(nearly).value(), auto(tube), 1e-8);
    meets(friction(nearly), friction(tube), 1e-8);
  }

  /** The coil's formula prints 3.657 where the pipe's prints 3.66. */
  @Property
  void aLaminarCoilOfNoCurvatureIsAPipe(
      @ForAll @Unit double re, @ForAll @Unit double pr, @ForAll Boundary boundary) {
    Groups coil =
        Groups.of(Surface.COIL, span(re, 1, 2300), span(pr, 0.005, 1600))
            .with(boundary)
            .with(Entry.DEVELOPED)
            .with(Ratio.CURVATURE_RATIO, 1e-18);
    meets(auto(coil), boundary == Boundary.FLUX ? 4.364 : 3.657, 1e-6);
    meets(friction(coil), friction(coil.with(Surface.PIPE)), 1e-12);
  }

  @Property
  void aThinAnnulusAndAFlatRectangleArePlates(@ForAll("tubes") Groups tube) {
    Groups flat = tube.with(Ratio.ASPECT_RATIO, 1e-9).with(Ratio.DIAMETER_RATIO, 1 - 1e-9);
    meets(auto(flat.with(Surface.RECTANGLE)), auto(flat.with(Surface.PLATES)), 2e-4);
    for (Surface wall : List.of(Surface.ANNULUS_INNER, Surface.ANNULUS_OUTER)) {
      meets(auto(flat.with(wall)), auto(flat.with(Surface.PLATES_ONE_HEATED)), 2e-4);
      // Past laminar flow the rectangle takes Jones's Reynolds number, and an annulus its own.
      Groups laminar = flat.withFlow(min(2300, flat.reynolds()), flat.prandtl());
      meets(friction(laminar.with(wall)), friction(laminar.with(Surface.RECTANGLE)), 2e-4);
      assertThat(friction(flat.with(Surface.RECTANGLE)) / friction(flat.with(wall)))
          .isBetween(1 - 2e-4, 1.14);
    }
  }

  @Property
  void autoOnALaminarPlateIsNearTheExactSolution(
      @ForAll @Unit double re, @ForAll @Unit double pr, @ForAll Boundary boundary) {
    Groups groups = plate(span(re, 1e3, 5e5), span(pr, 1e-3, 1e3), boundary);
    meets(auto(groups), by("pohlhausen", groups), 0.03);
  }

  @Property
  void colburnsAnalogyHoldsOnAPlate(
      @ForAll @Unit double re, @ForAll @Unit double pr, @ForAll boolean tripped) {
    Groups groups =
        plate(span(re, 1e3, 1e8), span(pr, 0.6, 60), Boundary.TEMPERATURE)
            .with(Ratio.TRANSITION_REYNOLDS, tripped ? 0 : 5e5);
    double stanton = Analogies.stanton(auto(groups), groups.reynolds(), groups.prandtl());
    meets(Analogies.colburnFriction(stanton, groups.prandtl()), friction(groups), 1e-12);
  }

  @Property
  void theBridgeIsContinuousAtBothEnds(
      @ForAll("tubes") Groups tube, @ForAll boolean coiled, @ForAll @Unit double r) {
    Groups groups =
        coiled ? tube.with(Surface.COIL).with(Ratio.CURVATURE_RATIO, span(r, 0.005, 0.2)) : tube;
    for (double end :
        new double[] {Transition.laminarEnd(groups), Transition.turbulentStart(groups)}) {
      Groups before = groups.withFlow(end * (1 - 1e-10), groups.prandtl());
      Groups after = groups.withFlow(end * (1 + 1e-10), groups.prandtl());
      meets(auto(after), auto(before), 1e-7);
      meets(friction(after), friction(before), 1e-7);
    }
  }

  @Property
  void moreFlowNeverLowersAConduitsNusselt(
      @ForAll("tubes") Groups tube, @ForAll @Unit double more) {
    assertThat(
            auto(tube.withFlow(tube.reynolds() * span(more, 1.001, 3), tube.prandtl()))
                / auto(tube))
        .isGreaterThan(1 - 1e-12);
  }

  /** The bound that lets auto skip its laminar floor must be a true one. */
  @Property
  void theLaminarCeilingHolds(@ForAll("tubes") Groups tube, @ForAll @Unit double length) {
    Groups end =
        tube.withFlow(2300, tube.prandtl()).with(Ratio.LENGTH_RATIO, span(length, 1e-4, 1e6));
    assertThat(auto(end)).isLessThan(HeatFormula.of(registry.get("hausen")).ceiling(end));
  }

  @Property
  void aMoreViscousWallNeverLowersFriction(
      @ForAll("tubes") Groups tube,
      @ForAll boolean coiled,
      @ForAll @Unit double wall,
      @ForAll @Unit double more) {
    Groups groups = coiled ? tube.with(Surface.COIL).with(Ratio.CURVATURE_RATIO, 0.05) : tube;
    Resistance friction = models.resistance(groups, Family.LIQUID).orElseThrow();
    double ratio = span(wall, 1e-2, 1e3);
    Groups thin = groups.withWall(ratio, 1, 1, true);
    Groups thick = groups.withWall(ratio / span(more, 1.001, 10), 1, 1, true);
    assertThat(friction.evaluate(thick).value())
        .isGreaterThanOrEqualTo(friction.evaluate(thin).value());
    assertThat(friction.local(thick, 0.3)).isGreaterThanOrEqualTo(friction.local(thin, 0.3));
    meets(friction.evaluate(groups.withWall(1 + 1e-9, 1, 1, true)).value(), friction(groups), 1e-8);
  }

  /** Over q″ Dh/k, the other wall has raised the bulk by 4 (P_other/P)(x/Dh)/Pe. */
  @Property
  void theOtherWallOfAnAnnulusNeverTakesBackMoreThanItGave(
      @ForAll("tubes") Groups tube, @ForAll boolean inner, @ForAll @Unit double place) {
    Groups annulus =
        tube.with(inner ? Surface.ANNULUS_INNER : Surface.ANNULUS_OUTER)
            .with(Entry.THERMAL)
            .withFlow(min(2900, tube.reynolds()), tube.prandtl());
    double x = span(place, 1e-4, 1);
    double ratio = annulus.get(Ratio.DIAMETER_RATIO);
    double rise =
        4
            * (inner ? 1 : ratio)
            / (1 + ratio)
            * x
            * annulus.get(Ratio.LENGTH_RATIO)
            / (annulus.reynolds() * annulus.prandtl());
    assertThat(AnnulusInfluence.local(annulus, x)).isPositive().isLessThan(rise * (1 + 1e-12));
    meets(
        AdaptiveMean.mean(at -> AnnulusInfluence.local(annulus, at), 0),
        AnnulusInfluence.mean(annulus),
        1e-6);
  }

  @Property
  void autoHasNoStepInASlowStaggeredBank(@ForAll @Unit double re, @ForAll @Unit double pr) {
    Groups bank =
        Cases.groups(
            "staggered-bank transverse-pitch-ratio=2 longitudinal-pitch-ratio=1.25 rows=10");
    double prandtl = span(pr, 0.7, 500);
    for (double reynolds : new double[] {span(re, 10, 999), 100, 500}) {
      meets(
          auto(bank.withFlow(reynolds * (1 + 1e-9), prandtl)),
          auto(bank.withFlow(reynolds, prandtl)),
          1e-8);
    }
  }
}
