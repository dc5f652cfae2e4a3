package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.cli.Console.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convect.cases.internal.io.InputLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  private static final String HEADER =
      "name,geometry,fluid,fluid_temperature [°C],velocity [m/s],diameter [mm]\n";
  private static final String ROW = "a,cylinder,air,20.5,1.125,12\n";
  private static final List<String> CLEAN = solve(HEADER + ROW).column("h [W/m2K]");

  private static Console solve(String table, String... flags) {
    return Console.feed(
        table, Stream.concat(Stream.of("solve", "-"), Stream.of(flags)).toArray(String[]::new));
  }

  @Test
  void theExampleGivesTheUsersColumnsThenStatusResultsAndDoubts() {
    Console run = Console.run("solve", example("cases.csv"));
    assertThat(run.exit()).isZero();
    assertThat(run.out().lines().findFirst().orElseThrow())
        .startsWith("name,geometry,")
        .contains("heat_flux [kW/m2],status,reynolds,")
        .endsWith(",warnings,error");
    assertThat(run.column("heat_flux [W/m2]").get(3)).isEqualTo("-12500");
    assertThat(run.column("pressure_drop [Pa]").get(0)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Geometry;Fluid;Fluid temperature (°C);Velocity (m/s);Diameter (mm)\r\ncylinder;air;20,5;1,125;12\r\n",
        "sep=;\nRig 4, March\n\n;;;;\ngeometry;fluid;fluid-temperature [C];velocity;diameter\n\ncylinder;air;20.5;1.125;0.012\n;;;;\n",
        "GEOMETRY\tFLUID\tFLUID_TEMPERATURE [DEGC]\tVELOCITY [M/S]\tDIAMETER [MM]\rcylinder\tair\t20.5\t1.125\t12",
        "geometry, fluid, fluid_temperature, velocity, diameter,,\n \"cylinder\" , air, \"20,5 °C\", 1125 mm/s, 12mm,,\n",
        "geometry,fluid,fluid_temperature,velocity,diameter\n,,°C,m/s,[mm]\n# a remark\ncylinder,air,20.5,1.125,12\n",
        "```csv\ngeometry,fluid,fluid_temperature [C],velocity,diameter [mm]\n-,-,C,-,-\ncylinder,air,20.5,1.125,12\n```",
        "geometry,fluid,fluid_temperature_C,velocity m/s,diameter in mm\ncylinder,air,20.5,1.125,12\n",
        "geometry,fluid,fluid_temperature [K],velocity,diameter [in],heat_flux\ncylinder,air,20.5 C,1.125,12 mm\n"
      })
  void aTableAsItIsReallySavedGivesTheSameResult(String table) {
    assertThat(solve(table).column("h [W/m2K]")).isEqualTo(CLEAN).doesNotContain("");
  }

  @Test
  void aCommaThatMayMarkThousandsIsNotGuessed() {
    Console run =
        solve("geometry;fluid;fluid_temperature;velocity;diameter [mm]\nsphere;air;20 C;2;1,250\n");
    assertThat(run.column("error").get(0)).contains("line 2", "diameter is '1,250'", "ambiguous");
  }

  @Test
  void aCommaAmongDecimalPointsMarksThousandsAndIsPointedOut() {
    Console run = solve("pressure," + HEADER + "\"101,325\"," + ROW);
    assertThat(run.column("h [W/m2K]")).isEqualTo(CLEAN);
    assertThat(run.err()).contains("'101,325' is read as thousands");
  }

  @Test
  void flagsSupplyWhatAllRowsShareAndSayWhatTheyOverride() {
    Console run =
        solve(
            "diameter [mm],fluid\n12,water\n",
            "--geometry=cylinder",
            "--fluid=air",
            "--fluid-temperature=20.5C",
            "--velocity=1.125");
    assertThat(run.column("h [W/m2K]")).isEqualTo(CLEAN);
    assertThat(run.err()).contains("--fluid overrides the column 'fluid'");
  }

  @Test
  void aBadRowGetsItsLineAndTheRestAreSolved() {
    Console run =
        solve(
            HEADER
                + "\"two\nlines\",cylinder,air,20,1,-12\n\n"
                + ROW.replace("1.125", "1,125")
                + ROW,
            "--format",
            "json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err())
        .contains("line 2: diameter is -12 mm", "line 5: the row has 7 cells but the header has 6");
    assertThat(run.json("2/status")).isEqualTo("ok");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      velocity_m_s,diameter [1e-3 m] | --units=si | --format=json
      velocity_m_per_s,diameter_mm | --units=si | --format=json
      U (m/s),Dia. [mm] | --column=U=velocity | --column=2=diameter
      speed,D_in | --column=speed=velocity | --column=D_in=diameter [mm]
      '' | --column=1=velocity | --column=2=diameter [mm]
      """)
  void aColumnMayHaveALooseUnitOrAGivenName(String header, String first, String second) {
    String shared =
        "--geometry=sphere --density=1 --viscosity=1e-5 --conductivity=0.03 --prandtl=0.7 --fluid-temperature=20C";
    List<String> args = new ArrayList<>(List.of("solve", "-", first, second));
    args.addAll(List.of(shared.split(" ", -1)));
    if (!args.contains("--format=json")) {
      args.add("--format=json");
    }
    Console run = Console.feed(header + "\n5,10\n", args.toArray(new String[0]));
    assertThat(run.number("0/results/reynolds")).isCloseTo(5000, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "D_in=diameter, leaves the unit in doubt",
    "Dia=diameter, names no column",
    "D_in=diamter, gives a name that is not read here",
    "diameter, give a heading or a number from 1"
  })
  void aWrongColumnNameStopsTheRun(String column, String message) {
    Console run = Console.feed("geometry,D_in\nsphere,2", "solve", "-", "--column=" + column);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aColumnNameThatNoTableTakesIsReported() {
    assertThat(Console.run("solve", Console.example("pipe.yaml"), "--column=2=density").err())
        .contains("--column \"2=density\" has no effect");
  }

  @Test
  void anotherColumnIsCarriedThroughWithOneNotice() {
    Console run = solve("Operator,reynolds," + HEADER + ("\"Kim, \"\"K\"\"\",1," + ROW).repeat(3));
    assertThat(run.column("Operator")).containsOnly("Kim, \"K\"");
    assertThat(run.err()).hasLineCount(1).contains("'Operator', 'reynolds'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      surface_temprature [C] | did you mean surface_temperature?
      Wall temp (C) | did you mean surface_temperature?
      presure | did you mean pressure?
      length_in | did you mean length?
      Velocity (ft/s) | velocity heads two columns
      length [kg] | a mass, not a length
      """)
  void aColumnThatWouldBeMisreadStopsTheRun(String heading, String message) {
    Console run = solve(heading + "," + HEADER + "1," + ROW);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(message);
  }

  @Test
  void textStaysTextInASpreadsheetAndNumbersStayNumbers() {
    Console run = solve(HEADER + "=1+1,cylinder,air,-5,1,12\n@x,cylinder,air,-5 C,1,12\n");
    assertThat(run.column("name")).containsExactly("'=1+1", "'@x");
    assertThat(run.column("fluid_temperature [°C]")).containsExactly("-5", "'-5 C");
    assertThat(solve(run.out(), "--format", "json").json("0/name")).isEqualTo("=1+1");
  }

  @ParameterizedTest
  @ValueSource(ints = {2000, 2001, 2002, 20_000})
  void rowsKeepTheirOrderAndALateGeometryLosesNoResult(int count) {
    StringBuilder table = new StringBuilder("length," + HEADER);
    IntStream.range(1, count)
        .forEach(i -> table.append("1,").append(i).append(ROW, 1, ROW.length()));
    table.append("2,").append(count).append(",pipe,air,20,10,50\n");
    Console run = solve(table.toString());
    assertThat(run.column("name"))
        .isEqualTo(IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList());
    assertThat(run.column("hydraulic_diameter [m]").get(count - 1)).isEqualTo("0.05");
    assertThat(solve(table.toString(), "--format", "json").size("")).isEqualTo(count);
  }

  @Test
  void standardErrorNamesOnlyTheFirstFailuresButCountsAll() {
    Console run = solve(HEADER + ROW.replace("air", "ether9").repeat(2500));
    assertThat(run.err()).hasLineCount(21).contains("of 2500 cases, 2500 failed");
  }

  static Stream<String[]> refusals() {
    return Stream.of(
        new String[] {HEADER, "has a header but no rows"},
        new String[] {"a,b\n1,2\n", "no header was found"},
        new String[] {ROW + HEADER + ROW, "line 1: this row of values is above the header"},
        new String[] {
          HEADER + ROW + "\"open" + ROW, "line 3: a quotation mark opens a cell and is never closed"
        },
        new String[] {
          HEADER + "x".repeat(2 * InputLimits.LINE_CHARACTERS), "line 2: the row is over the limit"
        },
        new String[] {"x,".repeat(InputLimits.COLUMNS) + HEADER, "limit of 1000 columns"});
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusals")
  void aWrongOrOversizedTableIsRefusedInOneLine(String table, String message) {
    Console run = solve(table);
    assertThat(run.err()).hasLineCount(1).contains(message);
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void outputTakesItsFormatFromItsNameAndPrintsNothing(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("out.json");
    assertThat(solve(HEADER + ROW, "--output", file.toString()).out()).isEmpty();
    assertThat(Files.readString(file)).isEqualTo(solve(HEADER + ROW, "--format", "json").out());
  }

  @Test
  void aRunThatBreaksOffLeavesTheOldOutput(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("out.csv"), "old");
    assertThat(solve(HEADER + ROW.repeat(20_000) + "\"open", "--output", file.toString()).exit())
        .isEqualTo(2);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.csv");
  }

  @Test
  void outputNeverOverwritesAnInput(@TempDir Path folder) throws IOException {
    Path oil = Files.copy(Path.of(example("oil.csv")), folder.resolve("oil.csv"));
    Path cases =
        Files.writeString(
            folder.resolve("in.csv"),
            "geometry,fluid_table,fluid_temperature,velocity,diameter\nsphere,oil.csv,300 K,1,0.1\n");
    for (Path target : List.of(cases, oil, folder.resolve(".").resolve("in.csv"))) {
      String before = Files.readString(target);
      Console run = Console.run("solve", cases.toString(), "--output", target.toString());
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).contains("it is an input");
      assertThat(Files.readString(target)).isEqualTo(before);
    }
  }
}
