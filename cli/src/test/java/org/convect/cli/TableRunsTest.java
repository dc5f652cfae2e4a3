package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.cli.Console.example;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command line adds to the reading of a table: flags, order, messages and files. */
class TableRunsTest {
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
  void aColumnNameThatNoTableTakesIsReported() {
    assertThat(Console.run("solve", Console.example("pipe.yaml"), "--column=2=density").err())
        .contains("--column \"2=density\" has no effect");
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

  @Test
  void aBadRowIsReportedWithItsLineAndTheRestAreSolved() {
    Console run = solve(HEADER + ROW.replace("12\n", "-12\n") + ROW);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.column("status")).containsExactly("error", "ok");
    assertThat(run.column("error").get(0)).contains("line 2: diameter is -12 mm");
    assertThat(run.err()).contains("line 2: diameter is -12 mm", "of 2 cases, 1 failed");
  }

  @ParameterizedTest
  @CsvSource({"'', has a header but no rows", "presure, did you mean pressure?"})
  void aTableThatIsWrongAsAWholeStopsTheRunInOneLine(String heading, String message) {
    Console run = solve(heading.isEmpty() ? HEADER : heading + "," + HEADER + "1," + ROW);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(message);
  }

  @Test
  void theOptionsNameTheEncodingAndTheColumns() {
    byte[] table =
        (HEADER.replace("velocity", "скорость") + ROW).getBytes(Charset.forName("UTF-16LE"));
    Console run =
        Console.feed(table, "solve", "-", "--encoding=utf-16le", "--column=скорость=velocity");
    assertThat(run.column("h [W/m2K]")).isEqualTo(CLEAN);
    assertThat(solve(HEADER + ROW, "--encoding=ansi").err()).contains("--encoding is 'ansi'");
  }

  @Test
  void setGivesAKeyAsItsFlagDoes() {
    String slow = HEADER + ROW.replace("1.125", "0.1");
    assertThat(solve(slow, "--set", "Velocity = 1125 mm/s").column("h [W/m2K]")).isEqualTo(CLEAN);
    assertThat(solve(slow, "--set", "velocity=1", "--velocity=2").err())
        .contains("velocity is given twice");
    assertThat(solve(slow, "--set", "velocty=1").err()).contains("did you mean velocity?");
    assertThat(solve(slow, "--set", "velocity").err()).contains("give a key, = and its value");
  }

  @Test
  void aSearchAndAFitCarryAColumnThatIsNamedLikeANewerKey() {
    Console search =
        Console.feed(
            """
        geometry,fluid,fluid_temperature [K],diameter,surface_temperature [K],find,target,solid
        sphere,air,300,0.01,320,velocity,h = 100,yes
        """,
            "solve",
            "-");
    assertThat(search.exit()).as(search.err()).isZero();
    Console fit =
        Console.feed(
            """
        geometry,fluid,fluid_temperature [K],diameter,surface_temperature [K],velocity,heat_rate,solid
        sphere,air,300,0.01,320,2,0.3,yes
        sphere,air,300,0.01,320,4,0.4,yes
        sphere,air,300,0.01,320,8,0.6,no
        """,
            "fit",
            "-",
            "--hold",
            "n=1/3");
    assertThat(fit.exit()).as(fit.err()).isZero();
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
