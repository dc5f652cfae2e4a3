package org.convect.cases.internal.fluidtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.AbstractStringAssert;
import org.convect.base.ConvectException;
import org.convect.cases.CaseRun;
import org.convect.cases.Quantities;
import org.convect.cases.internal.io.InputFile;
import org.convect.properties.FluidProperties;
import org.convect.solvers.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are the tables' own first rows, converted to SI by the units' definitions. */
class FluidTablesTest {
  @TempDir Path folder;

  private final List<String> notices = new ArrayList<>();

  private FluidProperties read(Path file, String temperature, String... columns) {
    notices.clear();
    double kelvin = Quantities.parse(temperature, "K");
    InputFile input = InputFile.of(file, notices::add).with(CaseRun.naming(columns));
    return FluidTable.read(input).isobar(101_325, kelvin).at(kelvin);
  }

  private FluidProperties read(String table, String... columns) throws IOException {
    Path file = Files.writeString(folder.resolve("fluid.txt"), table.replace("¶", "\n"));
    return read(file, "20C", columns);
  }

  private AbstractStringAssert<?> assertRefusal(String table, String... columns) {
    return assertThatThrownBy(() -> read(table, columns))
        .isInstanceOf(ConvectException.class)
        .message();
  }

  private void assertProperties(FluidProperties read, double... expected) {
    double[] found = {read.density(), read.viscosity(), read.conductivity(), read.specificHeat()};
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i]).as(notices.toString()).isCloseTo(expected[i], withinPercentage(0.1));
    }
  }

  private void assertWater(FluidProperties read) {
    assertProperties(read, 998, 1.002e-3, 0.598, 4182);
  }

  @ParameterizedTest
  @CsvSource({
    "underscore-units.csv, 20C, 934, 0.01, 0.135, 1610",
    "webbook-headings.tsv, 290K, 998.8, 1.084e-3, 0.5923, 4186.6",
    "temp-dot.csv, 60F, 1029.99, 3.5e-3, 0.43961, 3839.3",
    "scaled-headings.csv, 300K, 1.1614, 1.846e-5, 0.0263, 1007",
    "scaled-units-row.csv, 300K, 1.177, 1.854e-5, 0.02638, 1006"
  })
  void aDataSheetIsReadUntouchedWithOneNotice(
      String file, String temperature, double density, double viscosity, double k, double cp) {
    assertProperties(read(CaseRun.file(file), temperature), density, viscosity, k, cp);
    assertThat(notices).singleElement().asString().contains("as temperature [", "as viscosity [");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Temp. (°C);Dens. (kg/m³);Dyn. Visc. (mPa·s);Th. Cond. (W/m·K);Sp. Heat (kJ/kg·K)",
        "temp_c;rho_kgm3;viscosity_mpas;k_w_mk;cp_kj_kgk",
        "T_degC;density_kg_per_m3;mu_cP;k_W_per_m_K;cp_kJ_per_kg_K",
        "TempC;Density_kg/m3;DynamicViscosity_cP;ThermalConductivity_W/mK;HeatCapacity_J/gK",
        "t / °C;ρ / kg m⁻³;η / mPa s;λ / W m⁻¹ K⁻¹;cₚ / kJ kg⁻¹ K⁻¹",
        "Temperature, T (°C);Density, ρ (kg/m3);Viscosity (μ) [cP];Conductivity k W/mK;Specific heat, c_p, kJ/(kg K)",
        "$T$ [$^\\circ$C];$\\rho$ [kg/m$^3$];$\\mu$ [mPa s];$k$ [W/(m K)];$c_{p}$ [kJ/(kg K)]",
        "Temperatur [°C];Dichte [kg/m³];Dynamische Viskosität [mPa s];Wärmeleitfähigkeit [W/(m K)];spez. Wärmekapazität [kJ/(kg K)]",
        "温度（℃）;密度（kg/m³）;动力粘度（mPa·s）;导热系数（W/m·K）;比热容（kJ/kg·K）",
        "Температура, °С;Плотность, кг/м³;Вязкость, мПа·с;Теплопроводность, Вт/(м·К);Теплоемкость, кДж/(кг·К)",
        "TEMP (DEG-C);DENSITY (KG/M3);VISCOSITY (MPa.s);kf;CP (KJ/KG K)",
        "T° (C);Density¹ (kg/m3);mu x 1,000;k;cpf (kJ/kgK)",
        "Tmp (^oC);Specific mass (kg/m3);mu_milli_Pa_s;k;cp [kJ/kgK]",
        "°C;p (kg/m3);u (mPa.s);K (W/m K);C (kJ/kg K)",
        "Sat. temp. (C);Liquid density (kg/m3);Liquid viscosity (cP);Liquid therm. cond. (W/m-K);Liq. Cp (kJ/kg-K)",
        "T (C);Density at 1 atm (kg/m3);Absolute viscosity, centipoise;Conductivity in W/mK;Specific heat at constant pressure (kJ/kgK)",
        "Temperature;Density;Dynamic viscosity;Thermal conductivity;Specific heat¶T;ρ;μ;k;cp¶[°C];[kg/m3];[mPa s];[W/mK];[kJ/kgK]",
        ";;Dynamic;Thermal;Specific¶Temperature;Density;viscosity;conductivity;heat capacity¶°C;kg/m3;cP;W/mK;kJ/kgK",
        "°C;kg/m3;mPa s;W/mK;kJ/kgK¶T;rho;mu;k;cp",
        "T;rho;mu;k;cp¶;;x10^-3;;x10^3¶°C;kg/m3;Pa s;W/mK;J/kgK"
      })
  void aHeadingMayBeSpeltInManyWays(String header) throws IOException {
    assertWater(read(header + "¶20;998;1.002;0.598;4.182¶40;992.2;0.653;0.629;4.179¶"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "μ·10⁶ (Pa s)",
        "μ·10⁶",
        "10⁶ μ / Pa s",
        "mu x 10^6 (N.s/m2)",
        "mu x 106 (N s/m2)",
        "mu*1e6 [Pa s]",
        "10^6 x mu",
        "muE6",
        "Viscosity (dynamic) [10^-6 Pa s]",
        "mu.10^6",
        "mu_1e6",
        "mu_x1e-6_Pa_s",
        "mu × 10^-6 (Pa s)",
        "mu [1e-6 kg/m.s]",
        "mu [10^-6 Pa s]",
        "mu [10^(-6) Pa s]",
        "mu (10−6 Pa s)",
        "mu (1.0E-06 Pa s)",
        "mu (E-6 Pa s)",
        "mu / 10⁻⁶ Pa s",
        "mu (Pa s) x 10**6",
        "mu (Pa s x 10^-6)",
        "mu (x10^6) (Pa s)",
        "mu (x 1000000)",
        "mu [0.000001 Pa s]",
        "Viscosity (μ Pa s)",
        "mu (μN s/m2)",
        "Viscosity (microPa s)"
      })
  void aFactorMayBeSpeltInManyWays(String heading) throws IOException {
    assertWater(
        read("T [C];rho;" + heading + ";k;cp¶20;998;1002;0.598;4182¶40;992.2;653;0.629;4179"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# T(C) rho mu(cP) k cp¶20 998 1.002 0.598 4182¶40 992 0.653 0.629 4179",
        "Water¶Temp (C)   Density   Dynamic viscosity (cP)   k (W/m K)   cp¶20  998  1.002  0.598  4182¶40  992  0.653  0.629  4179",
        "| T [C] | rho | mu [cP] | k | cp |¶|---|---|---|---|---:|¶| 20 | 998 | 1.002 | 0.598 | 4182 |¶| 40 | 992 | 0.653 | 0.629 | 4179 |",
        ",T [C],T [F],rho,mu [cP],k,cp,Cv,Viscosity index¶0,20,68,998,1.002,0.598,4182,4157,-¶1,40,104,992,0.653,0.629,4179,4074,-¶Source: a handbook, 2019",
        "T [C],rho [10^-3 kg/m3],mu [cP],k,cp [10^-3 J/kgK]¶20,0.998,1.002,0.598,4.182¶40,0.992,0.653,0.629,4.179",
        "T（℃）,rho,mu [cP],k,cp¶２０,９９８,１．００２,0.598,4182¶40,992,0.653,0.629,4179",
        "T [C],Tsat [C],rho,nu [cSt],Oil viscosity [cP],k,cp¶20,100,998,1.004,80,0.598,4182¶40,100,992,0.658,30,0.629,4179",
        "T (oF),Density (pcf),mu (lb s/ft2),k,cp¶68,62.3,2.093e-5,0.598,4182¶104,61.9,1.364e-5,0.629,4179",
        "Absolute temperature (K),rho,Viscosity (dyn s/cm2),k,cp¶293.15,998,0.01002,0.598,4182¶313.15,992,0.00653,0.629,4179",
        "T [C],v (m3/kg),nu x 10^6,k,Pr¶20,0.001002,1.004,0.598,7.007¶40,0.001008,0.658,0.629,4.34",
        "T [C],rho,Vapor density,mu [cP],k,cp,Pr¶20,998,0.017,1.002,0.598,4182,n/a¶40,992,0.051,0.653,0.629,4179,4.3"
      })
  void aTableMayBeLaidOutInManyWays(String table) throws IOException {
    assertWater(read(table));
  }

  @Test
  void aFactorThatCouldGoEitherWayIsAskedAboutUnlessPrandtlTells() throws IOException {
    String oil = "T [C],rho,mu x 10^2,k,cp%s¶20,870,0.9,0.13,1900%s¶40,860,0.5,0.13,2000%s";
    assertRefusal(oil.formatted("", "", ""))
        .contains("--column \"3=viscosity [1e-2 Pa s]\" or --column \"3=viscosity [1e2 Pa s]\"");
    assertProperties(
        read(oil.formatted("", "", ""), "3=viscosity [1e2 Pa s]"), 870, 90, 0.13, 1900);
    FluidProperties told = read(oil.formatted(",Pr", ",131", ",77"));
    assertProperties(told, 870, 0.009, 0.13, 1900);
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("as viscosity [1e-2 Pa s]", "checked against 'Pr'");
  }

  @Test
  void aFactorThatMakesNoFluidEitherWayIsRefused() throws IOException {
    assertRefusal("T [C],rho,mu,k x 10^6,cp¶20,998,1e-3,598,4182¶40,992,7e-4,629,4179")
        .contains("'k x 10^6'", "--column");
  }

  @Test
  void ofTwoPhasesTheUserChoosesOne() throws IOException {
    String table =
        "Temperature (C)\tDensity (l, kg/m3)\tCp (l, J/g*K)\tViscosity (l, uPa*s)\tTherm. Cond. (l, W/m*K)"
            + "\tDensity (v, kg/m3)\tCp (v, J/g*K)\tViscosity (v, uPa*s)\tTherm. Cond. (v, W/m*K)"
            + "¶20\t998\t4.182\t1002\t0.598\t0.0173\t1.906\t9.54\t0.0181"
            + "¶40\t992\t4.179\t653\t0.629\t0.0512\t1.931\t10.2\t0.0195";
    assertRefusal(table).contains("two columns give density", "--column \"2=density\"");
    assertWater(read(table, "2=density"));
    assertProperties(read(table, "6=density"), 0.0173, 9.54e-6, 0.0181, 1906);
  }

  @Test
  void theUserNamesColumnsByHeadingOrNumber() throws IOException {
    String rows = "20,998,100.2,0.598,4.182¶40,992,65.3,0.629,4.179";
    assertWater(
        read(
            "T [C],rho,u,k,Q_kJ_kgK¶" + rows, "u=viscosity [1e-5 Pa s]", "q_kJ_kgK=specific_heat"));
    String[] all = {"1=T [C]", "2=density", "3=viscosity [1e-5 Pa s]", "4=k", "5=cp [kJ/kgK]"};
    assertWater(read(rows, all));
    assertWater(read("Our water¶" + rows.replace(",", "  "), all));
    assertWater(read(rows.replace(',', ';').replace('.', ','), all));
    assertWater(read("A,B,X,Y,Z¶" + rows, all));
    assertRefusal(rows).contains("no header was found", "--column");
    assertRefusal("T [C],rho,u,k,cp¶" + rows, "w=viscosity")
        .contains("\"w=viscosity\" names no column", "3 'u'");
  }

  @Test
  void aColumnThatIsNamedAnewKeepsItsUnitAndFactor() throws IOException {
    assertWater(
        read(
            "Teplota [°C],Hustota (g/cm3),Vazkost x 10^6 (Pa s),k,cp¶20,0.998,1002,0.598,4182¶40,0.992,653,0.629,4179",
            "Teplota=temperature",
            "2=density",
            "3=viscosity"));
  }

  @Test
  void aCaseTableAndItsFluidTableEachTakeTheirOwnNames() throws IOException {
    Path fluid =
        Files.writeString(
            folder.resolve("f.csv"), "T [C],rho,u,k,cp\n20,1000,1,0.6,4200\n40,1000,1,0.6,4200");
    CaseRun run =
        CaseRun.of(
            "geometry,fluid_table,fluid_temperature,D_mm,speed\nsphere," + fluid + ",30C,10,2",
            "3=viscosity [cP]",
            "D_mm=diameter",
            "5=velocity");
    assertThat(run.results(0).get(Result.REYNOLDS)).isCloseTo(20_000, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      T [C];Density (mol/l);mu;k;cp¶20;55;1;1;1¶40;55;1;1;1 | by mass, not by moles
      T [C];rho;Viscosity (SUS);k;cp¶20;900;100;1;1¶40;900;50;1;1 | 'SUS' is no unit
      T [C];rho_l;mu_v;k;cp¶20;900;1;1;1¶40;900;1;1;1 | is of the vapour, and another is of the liquid
      T [C];rho;mu;k;c_v [J/kgK]¶20;900;1;1;1¶40;900;1;1;1 | no column gives specific_heat
      T [C];rho;mu;k;cp¶20;998;1;1;1¶99.6;958;1;1;1¶99.6;0.59;1;1;1 | line 4: the density jumps
      T(C) rho mu k cp Pr¶20 998 1 1 1 1¶40 992 1 1 1 | line 3: the row has 5 cells
      """)
  void whatCannotBeReadSafelyIsRefused(String table, String message) throws IOException {
    assertRefusal(table).contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.998,1e-3,0.598,4182", "998,1e-3,598,4182", "998,1e-3,0.598,4.182"})
  void aColumnThatLacksItsUnitAndIsNotInSiIsDoubted(String water) throws IOException {
    String header = "temperature [degC],density,viscosity [Pa s],conductivity,specific_heat";
    read(header + "¶20," + water + "¶40," + water);
    assertThat(notices)
        .singleElement()
        .asString()
        .endsWith("give a unit to 'density', 'conductivity', 'specific_heat'");
  }

  @Test
  void aTableWithOurOwnHeadingsNeedsNoNotice() {
    read(Path.of("..", "examples", "oil.csv"), "300K");
    assertThat(notices).isEmpty();
  }
}
