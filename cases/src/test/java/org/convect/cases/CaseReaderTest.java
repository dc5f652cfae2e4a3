package org.convect.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.solvers.Convect;
import org.convect.solvers.Flow;
import org.convect.solvers.Plate;
import org.convect.solvers.Solution;
import org.convect.solvers.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaseReaderTest {
  private static final String PLATE =
      """
      name: lid
      geometry: plate
      fluid: air
      fluid_temperature: 20 degC
      velocity: 36 km/h
      length: 500 mm
      surface_temperature: 80 degC
      """;

  private final Convect convect = Convect.create();
  private final CaseReader reader = CaseReader.of(convect);

  @Test
  void aCallerMayNameTheEncodingAndTheColumns(@TempDir Path folder) throws IOException {
    Charset koi8 = Charset.forName("KOI8-R");
    String table =
        "name,geometry,fluid,fluid_temperature,diameter,скорость\nшар,sphere,air,300 K,0.01,36";
    Path file = Files.writeString(folder.resolve("cases.csv"), table, koi8);
    Convect convect = Convect.create();
    NamedProblem read =
        CaseReader.of(convect)
            .withEncoding(koi8)
            .withColumn("скорость", "velocity [km/h]")
            .read(file)
            .get(0);
    assertThat(read.name()).contains("шар");
    assertThat(read.problem().flow().velocity().orElseThrow()).isCloseTo(10, within(1e-12));
  }

  @Test
  void aCaseGivesTheProblemThatJavaWouldBuild() {
    NamedProblem read = reader.parse(PLATE).get(0);
    Solution built =
        convect.solve(
            Plate.of(0.5),
            Flow.of(convect.fluid("air")).temperature(293.15).velocity(10),
            Wall.surfaceTemperature(353.15));
    assertThat(read.name()).contains("lid");
    assertThat(convect.solve(read.problem()).h()).isCloseTo(built.h(), within(1e-9));
    assertThat(SolutionJson.of(built))
        .contains("\"format_version\": 1", "\"status\": \"ok\"", "\"heat_rate\": ");
  }

  @Test
  void aTableGivesOneProblemForEachRowAndReportsItsOtherColumns(@TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("spheres.csv"),
            """
        tag,geometry,fluid,fluid_temperature [K],velocity,diameter [mm]
        A,sphere,air,300,1,10
        B,sphere,water,300,2,20
        """);
    List<String> notices = new ArrayList<>();
    List<NamedProblem> rows = reader.withNotices(notices::add).read(file);
    assertThat(rows).extracting(NamedProblem::line).containsExactly(2L, 3L);
    assertThat(rows.get(1).problem().geometry().area()).isCloseTo(Math.PI * 4e-4, within(1e-12));
    assertThat(notices).singleElement().asString().contains("'tag'");
  }

  @Test
  void whatAProblemCannotHoldIsRefusedWithItsLine() {
    assertThatThrownBy(() -> reader.parse(PLATE.replace("500 mm", "-5 mm")))
        .isInstanceOf(ConvectException.class)
        .hasMessageContaining("line 1: length is -5 mm");
    assertThatThrownBy(() -> reader.parse(PLATE.replace("500 mm", "500 ± 5 mm")))
        .hasMessageContaining("drop the ±");
    assertThatThrownBy(() -> reader.parse(PLATE + "find: width"))
        .hasMessageContaining("find asks for a search");
  }

  @Test
  void aCureNamesWhatTheCallerCanDo(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> reader.read(Files.writeString(folder.resolve("a.csv"), "a,b\n1,2\n")))
        .hasMessageEndingWith("withColumn(\"NUMBER\", \"NAME\")");

    String table = "T [C],rho,mu x 10^2,k,cp\\n20,870,0.9,0.13,1900\\n40,860,0.5,0.13,2000";
    assertThatThrownBy(
            () ->
                reader.parse(
                    "geometry: sphere\ndiameter: 0.01\nvelocity: 1\nfluid_temperature: 30 C\n"
                        + "fluid_table: \""
                        + table
                        + "\""))
        .hasMessageContaining("give the heading \"viscosity [1e-2 Pa s]\" on column 3 or");

    Path legacy = folder.resolve("b.yaml");
    Files.writeString(
        legacy,
        "name: Kühler\ngeometry: sphere\ndiameter: 0.01\nvelocity: 1\nfluid: air\nfluid_temperature: 30 °C",
        StandardCharsets.ISO_8859_1);
    List<String> notices = new ArrayList<>();
    assertThat(reader.withNotices(notices::add).read(legacy)).hasSize(1);
    assertThat(notices).anyMatch(notice -> notice.endsWith("with withEncoding"));
  }

  @Test
  void aQuantityComesBackInSi() {
    assertThat(Quantities.parse("1/2 in", "m")).isCloseTo(0.0127, within(1e-15));
    assertThat(Quantities.parse("212 degF", "K")).isCloseTo(373.15, within(1e-12));
    assertThat(Quantities.parse("40%", "")).isCloseTo(0.4, within(1e-15));
    assertThatThrownBy(() -> Quantities.parse("3 kg", "m")).hasMessageContaining("a length");
    assertThatThrownBy(() -> Quantities.parse("3 ± 1 m", "m")).hasMessageContaining("exact");
    assertThatThrownBy(() -> Quantities.parse("3 m", "mm")).hasMessageContaining("SI unit is 'mm'");
  }
}
