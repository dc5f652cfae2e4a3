package org.convect.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.properties.Checks.ATMOSPHERE;
import static org.convect.properties.Checks.assertNear;
import static org.convect.properties.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.util.Modules;
import java.util.List;
import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FluidsTest {
  private static final Fluid SYRUP = ConstantFluid.of(FluidProperties.of(1400, 2, 0.4, 2500));

  private final Fluids fluids = Fluids.standard();

  private record OneFluid(String name, String fluidName) implements PropertyBackend {
    @Override
    public Optional<Fluid> find(String asked) {
      return asked.equals(fluidName) ? Optional.of(SYRUP) : Optional.empty();
    }

    @Override
    public List<FluidDescription> catalog() {
      return List.of(FluidDescription.of(fluidName, List.of(Phase.LIQUID), 280, 350, "a test"));
    }
  }

  @Test
  void oneModuleAddsABackendThatIsAskedFirst() {
    AbstractModule consumer =
        new AbstractModule() {
          @Override
          protected void configure() {
            install(new PropertiesModule());
            Multibinder.newSetBinder(binder(), PropertyBackend.class)
                .addBinding()
                .toInstance(new OneFluid("plant", "water"));
          }
        };
    Fluids wired = Guice.createInjector(new PropertiesModule(), consumer).getInstance(Fluids.class);
    assertThat(wired.backends())
        .extracting(PropertyBackend::name)
        .containsExactly("plant", "builtin", "coolprop");
    assertThat(wired.get("water")).isSameAs(SYRUP);
    assertThat(wired.get("water", "builtin").backend()).isEqualTo("builtin");
    assertThat(wired.get("air").backend()).isEqualTo("builtin");
  }

  @Test
  void consumerBackendReplacesOursOfTheSameName() {
    Fluids replaced = fluids.plus(List.of(new OneFluid("coolprop", "syrup")));
    assertThat(replaced.backends()).hasSize(2);
    assertThat(replaced.get("syrup", "coolprop")).isSameAs(SYRUP);
  }

  @Test
  void twoConsumerBackendsMayNotShareAName() {
    assertRefused(
        () -> fluids.plus(List.of(new OneFluid("plant", "a"), new OneFluid("Plant", "b"))),
        ErrorCode.INVALID_INPUT,
        "'Plant' is registered twice");
  }

  @ParameterizedTest
  @CsvSource({
    "watr, water",
    "nitrogn, nitrogen",
    "ari, air",
    "R143b, R14",
    "sirup, syrup",
    "glycol 30%, ethylene-glycol N%",
    "Dowterm J, dowtherm-j",
    "Syltherm800x, syltherm-800",
    "calcium cloride 20%, calcium-chloride N%",
    "CaCl 20 wt%, CaCl2 N%",
    "antifrogen, antifrogen-",
    "glycol, ethylene-glycol",
    "ethylene-glycol 30, ethylene-glycol N%",
    "50/50 ethylene glycol, ethylene-glycol N%",
    "ethylene glycol water 30%, ethylene-glycol N%",
    "seawater 35 g/kg, seawater N%",
    "PG25, PG N%"
  })
  void unknownNameSuggestsTheNearest(String typed, String meant) {
    Fluids all = fluids.plus(List.of(new OneFluid("plant", "syrup")));
    assertRefused(() -> all.get(typed), ErrorCode.UNKNOWN_FLUID, typed, "did you mean '" + meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Therminol 55 | therminol-66, therminol-72, therminol-d12, therminol-vp1.",
        "Dowtherm A | dowtherm-j, dowtherm-q.",
        "Novec 7000 | novec-7100."
      })
  void anotherGradeIsNotTakenForASlip(String typed, String known) {
    assertRefused(() -> fluids.get(typed), ErrorCode.UNKNOWN_FLUID, known, "fluid table");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CaCl₂ brine, 20 % | MCA[0.2]",
        "ethylene glycol (50% v/v) | AEG[0.5]",
        "ethylene glycol 30% (w/w) in water | MEG[0.3]",
        "30 wt% aqueous propylene glycol solution | MPG[0.3]",
        "NaCl(aq) 10% | MNA[0.1]"
      })
  void aSolutionMayBeNamedAsOnALabel(String typed, String code) {
    assertThat(fluids.get(typed)).isEqualTo(fluids.get(code));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "30% water in ethylene glycol",
        "MEG 30, 5%",
        "unobtainium",
        "",
        "two\nlines",
        "water 30%",
        "MEG-30,5%",
        "MEG[x]",
        "5%"
      })
  void unknownNameIsOneLine(String typed) {
    assertRefused(() -> fluids.get(typed), ErrorCode.UNKNOWN_FLUID, "is unknown");
  }

  @Test
  void wrongBackendPointsToTheRightOne() {
    assertRefused(
        () -> fluids.get("R134a", "builtin"), ErrorCode.UNKNOWN_FLUID, "use backend 'coolprop'");
    assertRefused(
        () -> fluids.get("air", "refprop"),
        ErrorCode.INVALID_INPUT,
        "backend",
        "builtin, coolprop");
  }

  @Test
  void humidAirNeedsAHumidityFromZeroToOne() {
    assertRefused(() -> fluids.get("humid-air"), ErrorCode.INVALID_INPUT, "relative humidity");
    for (double bad : new double[] {-0.1, 80, Double.NaN}) {
      assertRefused(() -> fluids.humidAir(bad), ErrorCode.INVALID_INPUT, "relative humidity");
    }
  }

  @Test
  void repeatedNameGivesTheSameFluid() {
    assertThat(fluids.get("MEG-30%")).isSameAs(fluids.get("MEG-30%"));
  }

  @Test
  void twoCopiesOfTheModuleGiveTheStandardBackendsOnce() {
    Fluids wired =
        Guice.createInjector(
                Modules.override(new PropertiesModule()).with(Modules.EMPTY_MODULE),
                new PropertiesModule())
            .getInstance(Fluids.class);
    assertThat(wired.backends())
        .extracting(PropertyBackend::name)
        .containsExactly("builtin", "coolprop");
  }

  @Test
  void plusKeepsWhatWasAddedBefore() {
    Fluids both = fluids.plus(new OneFluid("a", "syrup")).plus(new OneFluid("b", "honey"));
    assertThat(both.backends())
        .extracting(PropertyBackend::name)
        .containsExactly("a", "b", "builtin", "coolprop");
    assertThat(fluids.backends()).hasSize(2);
  }

  @Test
  @SuppressWarnings("deprecation")
  void withStartsFromTheStandardBackends() {
    assertThat(Fluids.with(List.of(new OneFluid("a", "syrup"))).backends())
        .extracting(PropertyBackend::name)
        .containsExactly("a", "builtin", "coolprop");
  }

  @Test
  void errorsCarryTheirLimitsAndFollowTheWording() {
    Wording celsius =
        new Wording() {
          @Override
          public String temperature(double kelvin) {
            return Math.round(kelvin - 273.15) + " C";
          }

          @Override
          public String setting(String quantity, String value) {
            return quantity + "=" + value;
          }
        };
    ConvectException error =
        assertThrows(ConvectException.class, () -> fluids.get("air").isobar(1e5, 2273.15));
    assertThat(error.message(celsius))
        .isEqualTo(
            "air at 2000 C and 100000 Pa is outside the data, which run from -123 C to 1727 C; try backend=coolprop");
    assertThat(error.min()).isEmpty();
    assertThat(error.max()).hasValue(2000);
  }

  @Test
  void fluidsAndPropertiesAreValues() {
    assertThat(fluids.get("MEG-30%"))
        .isEqualTo(Fluids.standard().get("ethylene glycol 30%"))
        .hasSameHashCodeAs(Fluids.standard().get("MEG[0.3]"))
        .isNotEqualTo(fluids.get("MEG[0.30000001]"))
        .hasToString("ethylene-glycol 30% (builtin)");
    assertThat(SYRUP)
        .isEqualTo(ConstantFluid.of(FluidProperties.of(1400, 2, 0.4, 2500)))
        .isNotEqualTo(ConstantFluid.of(FluidProperties.of(1400, 2, 0.4, 2501)));
    assertThat(FluidProperties.of(1400, 2, 0.4, 2500))
        .hasSameHashCodeAs(FluidProperties.of(1400, 2, 0.4, 2500))
        .hasToString(
            "density 1400 kg/m3, viscosity 2 Pa s, conductivity 0.4 W/(m K), specific heat 2500 J/(kg K)");
    assertThat(table(0.1))
        .isEqualTo(table(0.1))
        .hasSameHashCodeAs(table(0.1))
        .isNotEqualTo(table(0.2))
        .isNotEqualTo(table(0.1).withPhase(Phase.GAS));
  }

  private static TableFluid table(double viscosity) {
    double[] same = {900, 900};
    return TableFluid.of(
        "oil", new double[] {300, 320}, same, new double[] {viscosity, 0.05}, same, same);
  }

  /** CoolProp 8.0.0 gives 1.699 mPa s, and 7.2.0 a tenth of that. */
  @Test
  void liquidThatCoolPropHadWrongIsBuiltIn() {
    assertNear(Checks.at(fluids.get("MPG2-20%"), ATMOSPHERE, 300).viscosity(), 1.699e-3, 5e-4);
  }

  @Test
  void searchLooksAtNamesAliasesAndSources() {
    List<FluidDescription> catalog = fluids.backends().get(0).catalog();
    assertThat(catalog)
        .filteredOn(fluid -> fluid.matches("Glycol"))
        .extracting(FluidDescription::name)
        .contains("ethylene-glycol", "propylene-glycol N%", "antifrogen-n N%")
        .doesNotContain("water");
    assertThat(catalog)
        .filteredOn(fluid -> fluid.matches("cacl2"))
        .extracting(FluidDescription::name)
        .containsExactly("calcium-chloride N%");
  }
}
