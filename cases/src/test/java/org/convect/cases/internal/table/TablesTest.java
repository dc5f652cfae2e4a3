package org.convect.cases.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.cases.CaseRun;
import org.convect.cases.internal.io.InputLimits;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.FlowKeys;
import org.convect.cases.internal.keys.FluidKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.write.Format;
import org.convect.solvers.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  private static final String HEADER =
      "name,geometry,fluid,fluid_temperature [°C],velocity [m/s],diameter [mm]\n";
  private static final String ROW = "a,cylinder,air,20.5,1.125,12\n";
  private static final List<Double> CLEAN = CaseRun.of(HEADER + ROW).each(Result.H);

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
    assertThat(CaseRun.of(table).each(Result.H)).isEqualTo(CLEAN);
  }

  @Test
  void aCommaThatMayMarkThousandsIsNotGuessed() {
    CaseRun run =
        CaseRun.of(
            "geometry;fluid;fluid_temperature;velocity;diameter [mm]\nsphere;air;20 C;2;1,250\n");
    assertThat(run.error()).contains("diameter is '1,250'", "ambiguous");
  }

  @Test
  void aCommaAmongDecimalPointsMarksThousandsAndIsPointedOut() {
    CaseRun run = CaseRun.of("pressure," + HEADER + "\"101,325\"," + ROW);
    assertThat(run.each(Result.H)).isEqualTo(CLEAN);
    assertThat(run.noticed()).contains("'101,325' is read as thousands");
  }

  @Test
  void aBadRowGetsItsLineAndTheRestAreSolved() {
    CaseRun run =
        CaseRun.of(
            HEADER
                + "\"two\nlines\",cylinder,air,20,1,-12\n\n"
                + ROW.replace("1.125", "1,125")
                + ROW);
    assertThat(run.text(Format.CSV))
        .contains("line 2: diameter is -12 mm", "line 5: the row has 7 cells but the header has 6");
    assertThat(run.errors().get(2)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      velocity_m_s,diameter [1e-3 m] | |
      velocity_m_per_s,diameter_mm | |
      U (m/s),Dia. [mm] | U=velocity | 2=diameter
      speed,D_in | speed=velocity | D_in=diameter [mm]
      '' | 1=velocity | 2=diameter [mm]
      """)
  void aColumnMayHaveALooseUnitOrAGivenName(String header, String first, String second) {
    Map<Key, String> shared =
        Map.of(
            CaseKeys.GEOMETRY, "sphere",
            FluidKeys.DENSITY, "1",
            FluidKeys.VISCOSITY, "1e-5",
            FluidKeys.CONDUCTIVITY, "0.03",
            FluidKeys.PRANDTL, "0.7",
            FlowKeys.FLUID_TEMPERATURE, "20C");
    CaseRun run =
        CaseRun.of(
            (header + "\n5,10\n").getBytes(StandardCharsets.UTF_8),
            shared,
            first == null ? CaseRun.naming() : CaseRun.naming(first, second));
    assertThat(run.results(0).get(Result.REYNOLDS)).isCloseTo(5000, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "D_in=diameter, leaves the unit in doubt",
    "Dia=diameter, names no column",
    "D_in=diamter, gives a name that is not read here",
    "diameter, give a heading or a number from 1"
  })
  void aWrongColumnNameStopsTheRun(String column, String message) {
    assertRefused(() -> CaseRun.of("geometry,D_in\nsphere,2", column), message);
  }

  @Test
  void anotherColumnIsCarriedThroughWithOneNotice() {
    CaseRun run =
        CaseRun.of("Operator,reynolds," + HEADER + ("\"Kim, \"\"K\"\"\",1," + ROW).repeat(3));
    assertThat(run.cells("Operator")).containsOnly("Kim, \"K\"");
    assertThat(run.text(Format.CSV)).contains("\n\"Kim, \"\"K\"\"\",1,a,");
    assertThat(run.noticed()).hasLineCount(1).contains("'Operator', 'reynolds'");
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
    assertRefused(() -> CaseRun.of(heading + "," + HEADER + "1," + ROW), message);
  }

  @Test
  void textStaysTextInASpreadsheetAndNumbersStayNumbers() {
    CaseRun run = CaseRun.of(HEADER + "=1+1,cylinder,air,-5,1,12\n@x,cylinder,air,-5 C,1,12\n");
    assertThat(run.text(Format.CSV))
        .contains("\n'=1+1,cylinder,air,-5,", "\n'@x,cylinder,air,'-5 C,");
    assertThat(CaseRun.of(run.text(Format.CSV)).name(0)).isEqualTo("=1+1");
  }

  static Stream<String[]> refusals() {
    return Stream.of(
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
    assertRefused(() -> CaseRun.of(table), message);
  }

  private static void assertRefused(ThrowingCallable reading, String message) {
    assertThatThrownBy(reading)
        .isInstanceOfSatisfying(
            ConvectException.class,
            error -> {
              assertThat(error.code()).isEqualTo(ErrorCode.INVALID_INPUT);
              assertThat(error.getMessage()).hasLineCount(1).contains(message);
            });
  }
}
