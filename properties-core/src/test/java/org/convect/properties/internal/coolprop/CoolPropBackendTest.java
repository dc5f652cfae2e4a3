package org.convect.properties.internal.coolprop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.properties.Checks.ATMOSPHERE;
import static org.convect.properties.Checks.assertLimit;
import static org.convect.properties.Checks.assertNear;
import static org.convect.properties.Checks.assertRefused;
import static org.convect.properties.Checks.at;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.ErrorCode;
import org.convect.properties.Fluid;
import org.convect.properties.FluidDescription;
import org.convect.properties.FluidProperties;
import org.convect.properties.Fluids;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.properties.PropertyBackend;
import org.convect.properties.contract.BackendContract;
import org.convect.properties.contract.CoolPropRequired;
import org.convect.properties.contract.FluidState;
import org.convect.properties.internal.FluidName;
import org.convect.properties.internal.Liquids;
import org.convect.properties.internal.ListedLiquid;
import org.convect.properties.internal.Resources;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are those of CoolProp 8.0.0 from Python, unless a test says otherwise. */
class CoolPropBackendTest extends BackendContract {
  private static final Fluids FLUIDS = Fluids.standard();

  @BeforeAll
  static void needsLibrary() {
    CoolPropRequired.assumeInstalled();
  }

  @Override
  protected PropertyBackend backend() {
    return FLUIDS.backends().get(1);
  }

  @Override
  protected List<FluidState> states() {
    return List.of(
        state("air", ATMOSPHERE, 300),
        state("air", ATMOSPHERE, 70),
        state("water", 1e6, 300),
        state("steam", 2e4, 400),
        state("CO2", 1e7, 320),
        state("CO2", 1e7, 290),
        state("R134a", 1e6, 280),
        state("INCOMP::DowQ", ATMOSPHERE, 400),
        state("APG-40%", ATMOSPHERE, 300),
        state("Nitrogen[0.79]&Oxygen[0.21]", ATMOSPHERE, 300),
        FluidState.of(humidAir(0.5), ATMOSPHERE, 300));
  }

  private static Fluid humidAir(double relativeHumidity) {
    return FLUIDS.humidAir(relativeHumidity, "coolprop");
  }

  private static Fluid fluid(String name) {
    return FLUIDS.get(name, "coolprop");
  }

  @Test
  void air() {
    FluidProperties air = at(fluid("air"), ATMOSPHERE, 300);
    assertNear(air.density(), 1.1769956, 1e-6);
    assertNear(air.viscosity(), 1.8537341e-5, 1e-6);
    assertNear(air.conductivity(), 0.026384466, 1e-6);
  }

  @Test
  void airHasABubblePointAndADewPoint() {
    Fluid air = fluid("air");
    assertLimit(air.isobar(ATMOSPHERE, 70).upper(), Limit.Kind.BOILING, 78.903, 0.002);
    assertLimit(air.isobar(ATMOSPHERE, 90).lower(), Limit.Kind.CONDENSATION, 81.720, 0.002);
    assertRefused(() -> air.isobar(ATMOSPHERE, 80), ErrorCode.PHASE_CHANGE, "78.90 K to 81.72 K");
  }

  @Test
  void supercriticalPhaseTurnsAtTheCriticalTemperature() {
    assertThat(fluid("CO2").isobar(8e6, 304).phase()).isEqualTo(Phase.LIQUID);
    assertThat(fluid("CO2").isobar(8e6, 305).phase()).isEqualTo(Phase.GAS);
    assertNear(fluid("CO2").isobar(8e6, 290).at(310).density(), 327.712, 1e-5);
    assertRefused(() -> fluid("steam").isobar(3e7, 600), ErrorCode.PHASE_CHANGE, "647.10 K");
  }

  @Test
  void limitsThatCoolPropIgnoresAreEnforced() {
    assertRefused(() -> fluid("R134a").isobar(1e5, 500), ErrorCode.PROPERTY_RANGE, "455.00 K");
    assertRefused(() -> fluid("R134a").isobar(1e8, 300), ErrorCode.PROPERTY_RANGE, "70 MPa");
    assertRefused(() -> fluid("CO2").isobar(2e7, 218), ErrorCode.PHASE_CHANGE, "220.68 K");
  }

  @Test
  void everyListedFluidAnswers() {
    int pure = 0;
    for (FluidDescription description : backend().catalog()) {
      String name = description.name();
      if (description.phases().size() == 2) {
        pure++;
        double middle = (description.minTemperature() + description.maxTemperature()) / 2;
        assertThat(at(fluid(name), 6e6, middle).prandtl()).as(name).isBetween(0.3, 30.0);
      } else if (name.startsWith("INCOMP::")) {
        // A solution's source opens with its range, as in "10% to 60% by volume".
        Fluid liquid = fluid(name.replace("N%", Resources.split(description.source(), " ").get(0)));
        assertThat(at(liquid, 5e7, description.maxTemperature()).density()).as(name).isPositive();
      }
    }
    assertThat(pure).isGreaterThanOrEqualTo(63);
  }

  @ParameterizedTest
  @CsvSource({
    "R1233zd(E), conductivity model",
    "CycloHexane, no conductivity model",
    "Neon, no viscosity or conductivity model",
    "Neon[0.5]&Argon[0.5], its component Neon",
    "INCOMP::LiBr[0.55], no viscosity or conductivity model",
    "INCOMP::HFE, 14 times too high",
    "INCOMP::FoodFat, no viscosity model",
    "INCOMP::Air, use air",
    "IceEA-10%, slurry",
    "INCOMP::ExamplePure, name a real liquid",
    "NaK, not the liquid metal",
    "N2[0.5]&O2[0.4], add up to 0.9",
    "N2 77 wt%&O2 23 wt%, by mass",
    "N2&O2, with a mole fraction",
    "N2[0.5]&Nitrogen[0.5], once"
  })
  void refusedByName(String name, String reason) {
    assertRefused(() -> fluid(name), ErrorCode.INVALID_INPUT, reason);
  }

  @Test
  void implausibleValueIsAnError() {
    assertRefused(
        () -> at(fluid("toluene"), 2.5e7, 178), ErrorCode.PROPERTY_RANGE, "viscosity", "plausible");
  }

  @Test
  void brinePastItsEutecticIsRefused() {
    assertRefused(() -> fluid("MMG-30%"), ErrorCode.PROPERTY_RANGE, "freezing point");
  }

  @Test
  void solutionByVolumeSaysSo() {
    assertNear(at(fluid("AEG-30%"), ATMOSPHERE, 300).density(), 1042.57, 1e-5);
    assertThat(fluid("AEG-30%").source()).contains("by volume");
  }

  @Test
  void incompressibleExpandsByItsDensitySlope() {
    Isobar glycol = fluid("MEG-30%").isobar(ATMOSPHERE, 300);
    double slope = (glycol.at(299).density() - glycol.at(301).density()) / 2;
    assertNear(glycol.expansion(300).orElseThrow(), slope / glycol.at(300).density(), 1e-4);
  }

  @Test
  void gasMixtureByMole() {
    Isobar air = fluid("HEOS::N2[0.79]&O2[0.21]").isobar(1e5, 300);
    assertNear(air.at(300).density(), 1.1569569, 1e-6);
    assertLimit(air.lower(), Limit.Kind.CONDENSATION, 81.6, 0.06);
    assertNear(at(fluid("N2[0.7896]&O2[0.2099]"), 1e5, 300).density(), 1.1569569, 1e-5);
  }

  @Test
  void liquidMixtureIsRefused() {
    assertRefused(() -> fluid("R452A.mix").isobar(1e6, 250), ErrorCode.PROPERTY_RANGE, "dew point");
  }

  /** CoolProp's own flash puts this dew point at 924 K; ethane cannot condense above 305.3 K. */
  @Test
  void denseMixtureIgnoresAFalseDewPoint() {
    Limit lower = fluid("Methane[0.9]&Ethane[0.1]").isobar(2e7, 300).lower();
    assertThat(lower.kind()).isEqualTo(Limit.Kind.END_OF_DATA);
    assertThat(lower.temperature()).isBetween(210.0, 300.0);
  }

  @Test
  void humidAirIsPerKilogramOfTheMixtureAndEndsAtItsDewPoint() {
    Isobar humid = humidAir(0.8).isobar(ATMOSPHERE, 353.15);
    assertNear(humid.at(353.15).density(), 0.860, 6e-4);
    assertNear(humid.at(353.15).prandtl(), 0.801, 6e-4);
    assertLimit(humid.lower(), Limit.Kind.CONDENSATION, 347.75, 0.05);
    // With its water content held, it expands almost as an ideal gas.
    assertNear(humid.at(500).density(), 0.860 * 353.15 / 500, 4e-3);
  }

  @Test
  void humidAirFromDryToSaturated() {
    assertNear(at(humidAir(0), ATMOSPHERE, 300).density(), 1.1769956, 1e-4);
    assertLimit(humidAir(1).isobar(ATMOSPHERE, 300).lower(), Limit.Kind.CONDENSATION, 300, 1e-4);
    assertRefused(
        () -> humidAir(0.9).isobar(ATMOSPHERE, 400), ErrorCode.INVALID_INPUT, "relative humidity");
    assertRefused(
        () -> humidAir(0.01).isobar(ATMOSPHERE, 700), ErrorCode.PROPERTY_RANGE, "623.15 K");
  }

  @Test
  void liquidThatALaterVersionCorrectedIsRefusedOnTheOldOne() {
    if (CoolPropLibrary.title().startsWith("CoolProp 7.")) {
      assertRefused(
          () -> fluid("MPG2-20%"),
          ErrorCode.INVALID_INPUT,
          "10 times too low",
          "backend 'builtin'");
    } else {
      assertNear(at(fluid("MPG2-20%"), ATMOSPHERE, 300).viscosity(), 1.699e-3, 5e-4);
    }
  }

  @Test
  void everyIncompressibleIsBuiltInOrRefused() {
    String codes =
        CoolPropLibrary.global("incompressible_list_pure")
            + ","
            + CoolPropLibrary.global("incompressible_list_solution");
    for (String code : Resources.split(codes, ",")) {
      FluidName name = FluidName.parse("INCOMP::" + code);
      ListedLiquid liquid = Liquids.find(name);
      if (liquid == null) {
        assertRefused(() -> FLUIDS.get("INCOMP::" + code), ErrorCode.INVALID_INPUT, "is refused");
      } else {
        assertThat(liquid.code()).isEqualTo(code);
      }
    }
  }

  @Test
  void noBuiltinLiquidTakesTheNameOfAPureFluid() {
    for (FluidIndex.Entry entry : FluidIndex.ENTRIES) {
      List<String> names = new ArrayList<>(entry.aliases());
      names.add(entry.name());
      // Pure propylene glycol has no transport model, so its name asks for a concentration.
      if (!entry.name().equals("PropyleneGlycol")) {
        assertThat(names).allMatch(name -> Liquids.find(FluidName.parse(name)) == null);
      }
    }
  }

  @Test
  void humidAirBeyondTheBuiltinRangeComesFromCoolProp() {
    Fluid humid = FLUIDS.humidAir(0.01);
    assertThat(humid.servedAt(ATMOSPHERE, 470).backend()).isEqualTo("builtin");
    assertThat(humid.servedAt(2e6, 300).backend()).isEqualTo("coolprop");
    assertThat(humid.servedAt(ATMOSPHERE, 500)).isEqualTo(humidAir(0.01));
    assertNear(
        at(humid, ATMOSPHERE, 500).density(), at(humidAir(0.01), ATMOSPHERE, 500).density(), 1e-6);
  }
}
