package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Property values are CoolProp's. */
class PropsTest {
  @Test
  void airAtAGaugePressure() {
    Console run =
        Console.run(
            "props", "air", "--temperature", "20C", "--pressure", "2 barg", "--format", "json");
    assertThat(run.number("pressure")).isEqualTo(301_325);
    assertThat(run.result("density")).isCloseTo(3.585, withinPercentage(0.1));
    assertThat(((Map<?, ?>) run.json("results")).keySet())
        .hasToString(
            "[density, viscosity, conductivity, specific_heat, prandtl, kinematic_viscosity, diffusivity, expansion]");
  }

  @Test
  void aRangeCrossesPhasesAndMarksWhatItCannotGive() {
    Console run =
        Console.run(
            "props", "water", "--temperature", "-20..120 degC", "--points", "3", "--format", "csv");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.column("temperature [K]")).containsExactly("253.15", "323.15", "393.15");
    assertThat(run.column("phase")).containsExactly("", "liquid", "gas");
    assertThat(run.column("error").get(0)).isNotEmpty();
  }

  @Test
  void twoBackendsStandSideBySide() {
    Console.assumeCoolProp();
    assertThat(
            Console.run("props", "air", "--temperature", "300K", "--backend", "builtin,coolprop")
                .out())
        .containsPattern("builtin +coolprop +difference")
        .containsPattern("density +1.177 kg/m3 +1.177 kg/m3");
    Console range =
        Console.run(
            "props",
            "air",
            "--temperature",
            "300..400K",
            "--points=2",
            "--backend=builtin",
            "--backend=coolprop",
            "--format=csv");
    assertThat(range.column("backend"))
        .containsExactly("builtin", "coolprop", "builtin", "coolprop");
    assertThat(Double.parseDouble(range.column("largest_difference_percent").get(1)))
        .isLessThan(0.1);
  }

  @Test
  void humidAirNamesTheBackendThatServedIt() {
    Console.assumeCoolProp();
    assertThat(
            Console.run(
                    "props",
                    "moist-air",
                    "--temperature=460..480 K",
                    "--points=2",
                    "--relative-humidity=1%",
                    "--format=csv")
                .column("backend"))
        .containsExactly("builtin", "coolprop");
    String rod =
        "geometry: cylinder\ndiameter: 10 mm\nvelocity: 5\nsurface_temperature: 550 K\nfluid: humid-air\nrelative_humidity: 1%\nfluid_temperature: ";
    assertThat(Console.feed(rod + "460 K", "solve", "-", "--format=json").json("backend"))
        .isEqualTo("builtin");
    assertThat(Console.feed(rod + "480 K", "solve", "-", "--format=json").json("backend"))
        .isEqualTo("coolprop");
    assertThat(
            Console.feed(rod + "460 K\nbackend: coolprop", "solve", "-", "--format=json")
                .json("backend"))
        .isEqualTo("coolprop");
  }

  @Test
  void humidAirTakesItsHumidity() {
    Console run =
        Console.run(
            "props", "Humid air", "--temperature=80C", "--relative-humidity=80%", "--format=json");
    assertThat(run.result("density")).isCloseTo(0.860, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({
    "--temperature=70, needs its unit",
    "--temperature=-300C, above absolute zero",
    "--pressure=1 bar, --temperature is missing"
  })
  void aWrongStateExitsWithTwo(String option, String message) {
    Console run = Console.run("props", "air", option);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(message);
  }

  private static Console table(Path folder, String text, String temperature) throws IOException {
    Path file = Files.writeString(folder.resolve("fluid.csv"), text);
    return Console.run(
        "props",
        "--fluid-table",
        file.toString(),
        "--temperature",
        temperature,
        "--format",
        "json");
  }

  /** Midway between two rows the viscosity is their geometric mean, and the rest their mean. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "temperature [C],density,viscosity [cP],conductivity,specific_heat [kJ/kgK]\n20,1000,40,0.1,2\n60,800,10,0.1,2\n",
        "Oil 46\nT (°C);ρ (kg/m³);Viscosity (cSt);k;Pr\n60;800;12,5;0,1;200\n20;1000;40;0,1;800\n",
        """
        Temp\tDensity\tDynamic viscosity\tKinematic viscosity\tThermal conductivity\tCp
        °F\tg/cm3\tmPa·s\tmm2/s\tmW/mK\tJ/kgK
        68\t1\t40\t40\t100\t2000
        140\t0.8\t10\t12.5\t100\t2000
        """
      })
  void aFluidTableIsReadAsADataSheetHasIt(String text, @TempDir Path folder) throws IOException {
    Console run = table(folder, text, "40C");
    assertThat(run.result("density")).isCloseTo(900, within(1e-9));
    assertThat(run.result("viscosity")).isCloseTo(0.02, within(1e-12));
    assertThat(run.result("specific_heat")).isCloseTo(2000, within(1e-9));
    assertThat(table(folder, text, "61C").json("error/code")).isEqualTo("property-range");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      T,rho,mu,k,cp/20,1,1,1,1 | line 2: t is '20': a temperature needs its unit
      T [K],rho,mu,k/300,1,1,1 | no column gives specific_heat or prandtl
      T [K],rho,mu,k,cp/300,1,1,1,1/310,1,,1,1 | line 3: mu is empty
      T [K],rho,mu,k,cp/300,-1,1,1,1 | line 2: rho is -1
      T [K],rho,mu,k,cp,Pr/300,1,1,1,2,2000 | line 2: prandtl implies 1000 times the specific_heat
      T [K],rho,density,mu,k,cp/300,1,2,1,1,1 | two columns give density
      """)
  void aWrongFluidTableSaysWhere(String text, String message, @TempDir Path folder)
      throws IOException {
    Console run = table(folder, text.replace('/', '\n'), "300K");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("fluid.csv", message);
  }

  @Test
  void fluidsListsNamesRangesAndSources() {
    Console run = Console.run("fluids", "--backend", "builtin", "--format", "csv");
    int air = run.column("name").indexOf("air");
    assertThat(run.column("max_temperature [K]").get(air)).isEqualTo("2000");
    assertThat(run.column("source")).doesNotContain("");
    assertThat(Console.run("fluids", "--backend", "builtin").out())
        .contains("ethylene-glycol", "sodium");
  }

  @Test
  void aWordSearchesTheFluids() {
    assertThat(Console.run("fluids", "GLYCOL", "--backend=builtin").out())
        .contains("ethylene-glycol", "propylene-glycol")
        .doesNotContain("engine-oil");
    Console slip = Console.run("fluids", "nitrogne", "--backend=builtin");
    assertThat(slip.exit()).isEqualTo(2);
    assertThat(slip.err()).contains("did you mean nitrogen?");
  }
}
