package org.convect.correlations;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.multibindings.Multibinder;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.Wording;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.Model;
import org.convect.correlations.internal.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistryTest {
  private final Correlations standard = Correlations.standard();

  /** A consumer's correlation, Nu = 2 Re^(1/2). */
  private record Own(Description description) implements Correlation {
    static Own of(String id, Reference reference, Surface... surfaces) {
      return new Own(describe(id, surfaces).reference(reference).build());
    }

    @Override
    public double nusselt(Groups groups) {
      return 2 * sqrt(groups.reynolds());
    }
  }

  private static Description.Builder describe(String id, Surface... surfaces) {
    return Description.builder(id).surfaces(surfaces).formula("Nu = 2 Re^(1/2)");
  }

  private static double auto(Correlations registry, String line) {
    return Cases.model(registry, "auto", line).evaluate(Cases.groups(line)).value();
  }

  @Test
  void aLookUpByIdEqualsTheDirectCall() {
    Groups groups = Cases.groups("pipe reynolds=1000 prandtl=5 length-ratio=100");
    Estimate estimate = standard.nusselt("hausen", groups);
    assertThat(estimate.value()).isEqualTo(standard.get("hausen").nusselt(groups));
    assertThat(estimate.description())
        .isSameAs(standard.get("hausen").description())
        .hasToString("hausen");
    assertThat(estimate).hasToString("hausen: 5.8248");
  }

  @Test
  void aRangeWarningCarriesItsNumbers() {
    Estimate estimate = standard.nusselt("dittus-boelter", Groups.of(Surface.PIPE, 5000, 200));
    assertThat(estimate.warnings())
        .extracting(Warning::code)
        .containsExactly(WarningCode.OUT_OF_RANGE, WarningCode.OUT_OF_RANGE);
    Warning low = estimate.warnings().get(0);
    assertThat(List.of(low.quantity().orElseThrow(), low.value(), low.min(), low.max()))
        .containsExactly(
            "reynolds", OptionalDouble.of(5000), OptionalDouble.of(1e4), OptionalDouble.empty());
    assertThat(estimate.warnings().get(1).max()).hasValue(160);
    assertThat(low.correlation()).hasValue("dittus-boelter");
    assertThat(estimate.toString())
        .contains("Pr = 200 is outside the range of dittus-boelter (0.6 ≤ Pr ≤ 160)");
    assertThat(
            standard
                .resistance(Groups.of(Surface.SPHERE, 2e6, 1))
                .orElseThrow()
                .warnings()
                .get(0)
                .min())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"94.9, true", "95, false", "1050, false", "1050.1, true"})
  void aRangeHasAMarginOfFivePercent(double reynolds, boolean excluded) {
    assertThat(Range.reynolds(100, 1000).excludes(Groups.of(Surface.PIPE, reynolds, 1)))
        .isEqualTo(excluded);
  }

  @Test
  void aRangeAppliesOnlyWhereItCan() {
    Groups pipe = Groups.of(Surface.PIPE, 1, 1);
    assertThat(Range.of(Ratio.ROWS, 5, 9).valueIn(pipe)).isEmpty();
    assertThat(Range.reynolds(5, 9).on(Surface.SPHERE).excludes(pipe)).isFalse();
    assertThat(Range.reynolds(5, 5).on(Surface.SPHERE).surface()).hasValue(Surface.SPHERE);
    assertThatThrownBy(() -> Range.prandtl(2, 1))
        .hasMessageStartingWith("range of prandtl is 2 to 1");
    assertThatThrownBy(() -> Range.prandtl(-1, 1)).isInstanceOf(ConvectException.class);
    assertThatThrownBy(() -> Range.prandtl(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY))
        .isInstanceOf(ConvectException.class);
  }

  @Test
  void aDescriptionMustBeWhole() {
    assertThatThrownBy(() -> describe("own").build())
        .hasMessageStartingWith("surfaces must be given");
    assertThatThrownBy(() -> describe("own", Surface.PIPE).formula(" ").build())
        .hasMessageStartingWith("formula must be given");
    assertThatThrownBy(() -> describe("own", Surface.PIPE).build())
        .hasMessageStartingWith("reference must be given");
    for (double accuracy : new double[] {0, 1.5, Double.NaN}) {
      assertThatThrownBy(() -> describe("own").accuracy(accuracy))
          .hasMessageStartingWith("accuracy is");
    }
    for (String id : List.of("", "auto", "Own", "my own", "a/b", "a:", "a`", "a{")) {
      assertThatThrownBy(() -> Description.builder(id)).hasMessageStartingWith("id is '" + id);
    }
    assertThat(
            describe("az-09", Surface.PIPE)
                .accuracy(1)
                .reference(Reference.FILM)
                .build()
                .accuracy())
        .hasValue(1);
  }

  @Test
  void groupsStartPlainAndRefuseWhatIsNoNumber() {
    Groups groups = Groups.of(Surface.PLATE, 10, 2);
    assertThat(groups.with(Ratio.ROWS, 3))
        .hasToString(
            "plate (Re 10.0, Pr 2.0, n 3.0, μ/μ_s 1.0, Pr/Pr_s 1.0, T/T_s 1.0, heated, temperature, combined, colebrook)");
    for (double bad : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatThrownBy(() -> groups.withFlow(bad, 1)).hasMessageStartingWith("reynolds is");
      assertThatThrownBy(() -> groups.with(Ratio.LENGTH_RATIO, bad))
          .hasMessageStartingWith("length ratio is");
    }
    assertThatThrownBy(() -> groups.get(Ratio.ROWS)).hasMessageStartingWith("rows is missing");
  }

  @Test
  void listsWhatAppliesToASurfaceAndItsRatios() {
    assertThat(standard.applicableTo(Cases.groups("round-cylinder")))
        .extracting(each -> each.description().id())
        .containsExactly("churchill-bernstein", "hilpert", "zukauskas");
    assertThat(standard.applicableTo(Cases.groups("plate")))
        .extracting(each -> each.description().id())
        .contains("lienhard", "pohlhausen")
        .doesNotContain("colburn-analogy", "plate-rough");
    assertThat(standard.applicableTo(Cases.groups("custom-cylinder"))).isEmpty();
    assertThat(standard.resistance(Cases.groups("square-cylinder"))).isEmpty();
    assertThat(standard.resistance(Cases.groups("sphere reynolds=0"))).isEmpty();
  }

  @Test
  void aConsumersCorrelationReplacesOursInsideAuto() {
    Correlations replaced =
        standard.with(
            List.of(
                Own.of("churchill-bernstein", Reference.FLUID, Surface.ROUND_CYLINDER),
                Own.of("gnielinski", Reference.FLUID, Surface.PIPE)));
    assertThat(replaced.all()).hasSameSizeAs(standard.all());
    assertThat(auto(replaced, "round-cylinder reynolds=1e4")).isEqualTo(200);
    assertThat(Cases.model(replaced, "auto", "round-cylinder").reference())
        .isEqualTo(Reference.FLUID);
    assertThat(auto(replaced, "pipe liquid reynolds=1e4 length-ratio=8 prandtl-ratio=2"))
        .isCloseTo(250 * pow(2, 0.11), within(1e-10));
    assertThat(auto(replaced, "plates developed reynolds=1e4"))
        .isEqualTo(auto(standard, "plates developed reynolds=1e4"));
  }

  @Test
  void aReplacementThatReadsTheWallGetsNoSecondFactor() {
    Correlations replaced =
        standard.with(
            Stream.of("gnielinski", "hausen")
                .map(
                    id ->
                        new Own(
                            describe(id, Surface.PIPE)
                                .reference(Reference.FLUID)
                                .usesWallProperties()
                                .build()))
                .toList());
    assertThat(auto(replaced, "pipe liquid developed reynolds=1e4 prandtl-ratio=2")).isEqualTo(200);
    assertThat(auto(replaced, "pipe liquid thermal reynolds=100 length-ratio=8 viscosity-ratio=2"))
        .isEqualTo(20);
    assertThat(Cases.model(replaced, "auto", "pipe gas").usesWallProperties()).isTrue();
    Correlations plate =
        standard.with(
            List.of(
                new Own(
                    describe("plate-mixed", Surface.PLATE)
                        .reference(Reference.FILM)
                        .usesWallProperties()
                        .build())));
    assertThat(Cases.model(plate, "auto", "plate").usesWallProperties()).isTrue();
  }

  @Test
  void aBlendCannotMixReferenceTemperatures() {
    Correlations replaced =
        standard.with(List.of(Own.of("gnielinski", Reference.FILM, Surface.PIPE)));
    assertThatThrownBy(() -> auto(replaced, "pipe"))
        .hasMessageContaining("'gnielinski' takes its properties at the film temperature");
  }

  @Test
  void guiceAddsAConsumersAndRefusesTwoOfOneId() {
    Function<Surface, AbstractModule> binding =
        surface ->
            new AbstractModule() {
              @Override
              protected void configure() {
                install(new CorrelationsModule());
                Multibinder.newSetBinder(binder(), Correlation.class)
                    .addBinding()
                    .toInstance(Own.of("own", Reference.FILM, surface));
              }
            };
    assertThat(Guice.createInjector(new CorrelationsModule()).getInstance(Correlations.class).all())
        .hasSameSizeAs(standard.all());
    assertThat(
            Guice.createInjector(new CorrelationsModule(), binding.apply(Surface.SPHERE))
                .getInstance(Correlations.class)
                .nusselt("own", Groups.of(Surface.SPHERE, 9, 1))
                .value())
        .isEqualTo(6);
    assertThatThrownBy(
            () ->
                Guice.createInjector(binding.apply(Surface.SPHERE), binding.apply(Surface.PIPE))
                    .getInstance(Correlations.class))
        .hasMessageContaining("'own' is registered twice");
    assertThat(new CorrelationsModule()).isNotEqualTo(binding.apply(Surface.PIPE));
  }

  @Test
  void ourOwnCorrelationsAreBindingsThatAConsumerReplacesInAnyOrder() {
    Own replacement = Own.of("hausen", Reference.FLUID, Surface.PIPE);
    Injector injector =
        Guice.createInjector(
            binder ->
                Multibinder.newSetBinder(binder, Correlation.class)
                    .addBinding()
                    .toInstance(replacement),
            new CorrelationsModule(),
            new CorrelationsModule());
    assertThat(injector.getInstance(new Key<Set<Correlation>>() {})).containsAll(standard.all());
    assertThat(injector.getInstance(Correlations.class).get("hausen")).isSameAs(replacement);
    assertThat(injector.getInstance(Correlations.class))
        .isSameAs(injector.getInstance(Correlations.class));
  }

  @Test
  void aWarningNamesAnInputInTheReadersWords() {
    Wording keys =
        new Wording() {
          @Override
          public String input(String quantity) {
            return "<" + quantity + ">";
          }
        };
    Groups rough = Cases.groups("pipe reynolds=1e5 relative-roughness=0.01");
    assertThat(standard.nusselt("dittus-boelter", rough).warnings().get(0).message(keys))
        .contains("of the <roughness> that");
  }

  @Test
  void aPowerLawWorksOnAnySurfaceWithLocalValuesOnAPlate() {
    Correlations registry = standard.with(List.of(PowerLaw.of(3e-4, 0.5, -1, Reference.FILM)));
    assertThat(registry.get("power-law").description().formula())
        .containsExactly("Nu = 3.0e-4 Re^0.5 Pr^-1.0");
    assertThat(registry.nusselt("power-law", Groups.of(Surface.CUSTOM_CYLINDER, 1e8, 2)).value())
        .isCloseTo(1.5, within(1e-14));
    Groups plate = Groups.of(Surface.PLATE, 1e8, 2);
    Model model = Cases.model(registry, "power-law", "plate");
    assertThat(model.local(plate, 0.25)).isCloseTo(1.5, within(1e-9));
    assertThat(model.localAtPeak(plate, model.evaluate(plate))).isCloseTo(0.75, within(1e-9));
    assertThat(model.local(plate.with(Surface.SPHERE).with(Ratio.LENGTH_RATIO, 3), 0.25))
        .isCloseTo(1.5, within(1e-14));
    assertThatThrownBy(() -> PowerLaw.of(0, 1, 1, Reference.FILM))
        .hasMessageStartingWith("power law c is 0");
    Model falling =
        Cases.model(
            standard.with(List.of(PowerLaw.of(1, -1, 0, Reference.FILM))), "power-law", "plate");
    assertThatThrownBy(() -> falling.local(plate, 1))
        .hasMessage(
            "correlation power-law has no positive, finite local value at Re = 1e8, Pr = 2; change the case or choose another correlation");
  }

  /**
   * A consumer's copy of one of ours gets by differences the local values that ours has in closed
   * form.
   */
  @ParameterizedTest
  @CsvSource({
    "plate-mixed, plate reynolds=1.25e6 unheated-fraction=0.1",
    "plate-mixed, plate reynolds=1e7 unheated-fraction=0.1",
    "plate-mixed, plate reynolds=4e5",
    "plate-rough, plate reynolds=1e7 transition-reynolds=0 relative-roughness=1e-3",
    "hausen, pipe reynolds=1000 length-ratio=20"
  })
  void aConsumersMeanYieldsLocalValues(String id, String line) {
    Correlation ours = standard.get(id);
    Correlation copy =
        new Correlation() {
          @Override
          public Description description() {
            return ours.description();
          }

          @Override
          public double nusselt(Groups groups) {
            return ours.nusselt(groups);
          }
        };
    Groups groups = Cases.groups(line);
    Model model = Cases.model(standard.with(List.of(copy)), id, line);
    assertThat(model.local(groups, 0.7))
        .isCloseTo(Cases.value(id + " at 0.7", line), withinPercentage(1e-3));
    assertThat(model.localAtPeak(groups, model.evaluate(groups)))
        .isCloseTo(Cases.value(id + " at peak", line), withinPercentage(2e-3));
  }

  @Test
  void aConsumersOwnRatioIsNeededCheckedAndShown() {
    Correlations registry = standard.with(List.of(new Chevron()));
    Groups channel = Groups.of(Surface.CUSTOM_CHANNEL, 1e10, 8);
    assertThatThrownBy(() -> registry.nusselt("chevron", channel))
        .hasMessageContaining("chevron needs the ratio β");
    assertThatThrownBy(() -> channel.get("β")).hasMessageStartingWith("β is missing");
    Groups shallow = channel.with("β", 15).with(Boundary.FLUX);
    Estimate estimate = registry.nusselt("chevron", shallow);
    assertThat(estimate.value()).isCloseTo(2e6, withinPercentage(1e-10));
    assertThat(estimate.warnings()).singleElement().asString().contains("β = 15 is outside");
    assertThat(
            new Models(registry)
                .auto(shallow, Family.GAS)
                .evaluate(shallow)
                .steps()
                .get(0)
                .substituted())
        .endsWith("(15/60)^0.5");
    assertThat(shallow.toString()).contains("β 15.0");
    for (String name : List.of("", "Re", "fin pitch", "2a", "a/b")) {
      assertThatThrownBy(() -> channel.with(name, 1))
          .hasMessageStartingWith("ratio name is '" + name);
    }
    assertThatThrownBy(() -> channel.with("β", Double.NaN)).hasMessageStartingWith("β is NaN");
  }

  @Test
  void autoOnACustomCylinderIsTheOneCorrelationRegisteredForIt() {
    Correlations one =
        standard.with(List.of(Own.of("airfoil", Reference.FILM, Surface.CUSTOM_CYLINDER)));
    assertThat(auto(one, "custom-cylinder reynolds=1e4")).isEqualTo(200);
    Correlations two = one.with(List.of(Own.of("blade", Reference.FILM, Surface.CUSTOM_CYLINDER)));
    assertThatThrownBy(() -> auto(two, "custom-cylinder"))
        .hasMessageEndingWith("choose from airfoil, blade");
  }
}
