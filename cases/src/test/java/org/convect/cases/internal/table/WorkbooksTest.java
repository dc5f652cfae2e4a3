package org.convect.cases.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.convect.base.ConvectException;
import org.convect.cases.CaseRun;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.FlowKeys;
import org.convect.cases.internal.keys.FluidKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.SizeKeys;
import org.convect.cases.internal.write.Format;
import org.convect.solvers.Result;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbooksTest {
  private static byte[] workbook(String porosityFormat) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Workbook book = new Workbook(bytes, "Test", null);
    book.newWorksheet("Cover").value(0, 0, "Pebble beds");
    Worksheet sheet = book.newWorksheet("Cases");
    sheet.value(0, 0, "Trial 4");
    List<String> header =
        List.of("name", "fluid_temperature [°C]", "porosity [%]", "diameter [mm]");
    for (int i = 0; i < header.size(); i++) {
      sheet.value(2, i + 1, header.get(i));
    }
    sheet.value(3, 1, "=1+1");
    sheet.value(3, 2, -5);
    sheet.value(3, 3, porosityFormat.contains("%") ? 0.4 : 40);
    sheet.style(3, 3).format(porosityFormat).set();
    sheet.value(3, 4, 12.125);
    book.finish();
    return bytes.toByteArray();
  }

  private static CaseRun solve(byte[] table) {
    Map<Key, String> shared =
        Map.of(
            CaseKeys.GEOMETRY, "packed-bed",
            FluidKeys.FLUID, "air",
            FlowKeys.VELOCITY, "1",
            SizeKeys.LENGTH, "1",
            SizeKeys.FLOW_AREA, "1");
    return CaseRun.of(table, shared, CaseRun.naming());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0", "0.0%", "0 \"pct. by day\""})
  void aWorkbookGivesWhatItsUserSees(String format) throws IOException {
    CaseRun run = solve(workbook(format));
    // A = 6 (1 - porosity)/D for each cubic metre.
    assertThat(run.results(0).get(Result.AREA)).isCloseTo(6 * 0.6 / 0.012125, within(1e-9));
    assertThat(run.noticed()).contains("of 2 sheets only 'Cases' is read");
  }

  @Test
  void aCellThatBecameADateIsNotTakenForItsSerialNumber() throws IOException {
    CaseRun run = solve(workbook("d-mmm"));
    assertThat(run.error()).startsWith("porosity is '1900-02-");
    assertThat(run.outcomes().get(0).origin().line()).isEqualTo(4);
  }

  @Test
  void aWrittenWorkbookHasNumbersAndTextButNoFormula(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("out.xlsx");
    Files.write(file, solve(workbook("0")).written(Format.XLSX));
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      List<Row> rows = book.getFirstSheet().read();
      assertThat(rows.get(0).getCellText(5)).isEqualTo("status");
      assertThat(rows.get(1).getCell(1).getType()).isEqualTo(CellType.STRING);
      assertThat(rows.get(1).getCellText(1)).isEqualTo("=1+1");
      assertThat(rows.get(1).getCell(2).asNumber()).isEqualByComparingTo("-5");
      assertThat(rows.get(1).getCell(6).getType()).isEqualTo(CellType.NUMBER);
    }
  }

  private static CaseRun solveFile(String name) {
    return CaseRun.of(CaseRun.file(name));
  }

  @Test
  void aFormulaThatWasNeverComputedFailsItsRow() {
    CaseRun run = solveFile("formula-not-computed.xlsx");
    assertThat(run.errors().get(0)).isEmpty();
    assertThat(run.text(Format.CSV))
        .contains("line 3: fluid_temperature is the formula '=D2+15'", "open the workbook");
  }

  @Test
  void aFormulaThatGivesEmptyTextIsNotGiven() {
    CaseRun run = solveFile("formula-empty-text.xlsx");
    assertThat(run.cells("pressure")).containsExactly("", "#DIV/0!", "2 bar");
    assertThat(run.errors().stream().map(String::isEmpty)).containsExactly(true, false, true);
  }

  @Test
  void aMergedCellServesAllItsRows() {
    CaseRun run = solveFile("merged-pressure.xlsx");
    assertThat(run.cells("pressure [bar]")).containsExactly("5", "5", "5");
    List<Double> reynolds = run.each(Result.REYNOLDS);
    assertThat(reynolds.get(2) / reynolds.get(0)).isCloseTo(9.0 / 5, within(1e-5));
  }

  @Test
  void mergedTitlesAndHeadingsStayOneCell() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Workbook book = new Workbook(bytes, "Test", null);
    Worksheet sheet = book.newWorksheet("Cases");
    String[][] cells = {
      {"2024"},
      {"name", "fluid_temperature", "porosity", "diameter"},
      {null, "°C", "%", "mm"},
      {"a", "20", "40", "12"},
      {},
      {"# a remark"}
    };
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < cells[row].length; column++) {
        sheet.value(row, column, cells[row][column]);
      }
    }
    int[][] blocks = {{0, 0, 0, 4}, {1, 0, 2, 0}, {1, 3, 1, 4}, {3, 3, 4, 4}, {5, 0, 5, 4}};
    for (int[] block : blocks) {
      sheet.range(block[0], block[1], block[2], block[3]).merge();
    }
    book.finish();
    CaseRun run = solve(bytes.toByteArray());
    assertThat(run.outcomes()).hasSize(1);
    assertThat(run.results(0).get(Result.AREA)).isCloseTo(6 * 0.6 / 0.012, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"strict.xlsx", "iso-date-note.xlsx", "line-break-heading.xlsx"})
  void aWorkbookOfAnyMakeIsSolved(String name) {
    CaseRun run = solveFile(name);
    String same =
        "geometry: sphere; fluid: air; fluid_temperature: 20 C; velocity: 5; diameter: 10 mm; surface_temperature: 60 C";
    assertThat(run.results(0)).isEqualTo(CaseRun.solve(same).results(0));
  }

  @Test
  void aWrittenWorkbookStatesItsSizeAndKeepsLabelsAsTyped(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("out.xlsx");
    String table =
        "name,fluid_temperature [C],porosity,diameter,note\n12.10,20,0.40,0.01,1e5\n7,20,0.4,0.01,2.5";
    Files.write(file, solve(table.getBytes(StandardCharsets.UTF_8)).written(Format.XLSX));
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile());
        ZipFile zip = new ZipFile(file.toFile())) {
      List<Row> rows = book.getFirstSheet().read();
      assertThat(rows.get(1).getCell(0).asString()).isEqualTo("12.10");
      assertThat(rows.get(1).getCell(4).asString()).isEqualTo("1e5");
      assertThat(rows.get(1).getCell(2).asNumber()).isEqualByComparingTo("0.4");
      assertThat(rows.get(2).getCell(4).asNumber()).isEqualByComparingTo("2.5");
      CellAddress last = new CellAddress(2, rows.get(0).getCellCount() - 1);
      assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
          .asString(StandardCharsets.UTF_8)
          .contains("<dimension ref=\"A1:" + last + "\"");
    }
  }

  private static byte[] archive(String part, long size) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(part));
      zip.write(new byte[100]);
    }
    byte[] archive = bytes.toByteArray();
    // The directory's record of a part states its unpacked size at offset 24.
    int record = new String(archive, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    for (int i = 0; i < 4; i++) {
      archive[record + 24 + i] = (byte) (size >> (8 * i));
    }
    return archive;
  }

  @ParameterizedTest
  @CsvSource({
    "xl/worksheets/sheet1.xml, 1073741825, limit of 1024 MB",
    "xl/sharedStrings.xml, 67108865, limit of 64 MB",
    "xl/sharedStrings.xml, 10, a damaged one",
    "photo.png, 100, this is no xlsx workbook"
  })
  void anOversizedOrDamagedArchiveIsRefusedInOneLine(String part, long size, String message)
      throws IOException {
    byte[] archive = archive(part, size);
    assertThatThrownBy(() -> solve(archive))
        .isInstanceOf(ConvectException.class)
        .message()
        .hasLineCount(1)
        .contains(message);
  }
}
