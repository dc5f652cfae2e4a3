package org.convect.cases.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.convect.cases.CaseRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
  private static final String HEADER = "geometry,fluid,fluid_temperature,velocity,diameter,name\n";
  private static final String ROW = "sphere,air,20 C,5,0.01,";

  private static CaseRun solve(String text, String encoding) {
    return CaseRun.of(text.getBytes(Charset.forName(encoding)), Map.of(), CaseRun.naming());
  }

  private static CaseRun solve(String text, String encoding, String stated) {
    ReadOptions options =
        new ReadOptions(Encodings.named("--encoding", stated), CaseRun.naming().columns());
    return CaseRun.of(text.getBytes(Charset.forName(encoding)), Map.of(), options);
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, GBK, 冷却水管",
    "GBK, GBK, 一号换热器",
    "GBK, GBK, 工况1",
    "GBK, GBK, 空气",
    "GBK, GBK, 管道A",
    "GBK, GBK, 20 °C",
    "GBK, GBK, 20 ℃",
    "windows-31j, Shift-JIS, 冷却水配管",
    "windows-31j, Shift-JIS, テスト",
    "windows-31j, Shift-JIS, 表①",
    "windows-31j, Shift-JIS, 20 °C",
    "x-windows-949, CP949, 냉각수 배관",
    "x-windows-949, CP949, 시험1",
    "x-windows-949, CP949, 배관",
    "x-windows-949, CP949, 냉각",
    "x-windows-949, CP949, 20 °C",
    "windows-1251, Windows-1251, Труба",
    "windows-1251, Windows-1251, вода",
    "windows-1251, Windows-1251, ОПЫТ №1",
    "windows-1251, Windows-1251, Шар при 20 °C",
    "windows-1252, Windows-1252, Kühler für Öl",
    "windows-1252, Windows-1252, Größe",
    "windows-1252, Windows-1252, Tubulação à 20 °C",
    "windows-1252, Windows-1252, 5 µm ± 1 W/m²K",
    "windows-1252, Windows-1252, Ø 25 – “new”",
    "windows-1252, Windows-1252, été",
    "windows-1250, Windows-1250, Chłodnica wody",
    "windows-1253, Windows-1253, Σωλήνας νερού",
    "Big5, Big5, 冷卻水管",
    "IBM850, CP850, Kühler 20 °C",
    "x-MacRoman, MacRoman, 20 °C"
  })
  void aCodePageIsDetectedFromAFewWords(String charset, String label, String name) {
    CaseRun table = solve(HEADER + ROW + name + "\n", charset);
    assertThat(table.name(0)).isEqualTo(name);
    assertThat(table.noticed()).contains("read as " + label, "--encoding");
    String json =
        "{\"name\": \"%s\", \"geometry\": \"sphere\", \"fluid\": \"air\", \"velocity\": 5, \"diameter\": 0.01, \"fluid_temperature\": \"20 C\"}";
    assertThat(solve(json.formatted(name), charset).name(0)).isEqualTo(name);
  }

  @Test
  void aWordThatFitsTwoEncodingsNamesBoth() {
    assertThat(solve(HEADER + ROW + "사례", "x-windows-949").noticed())
        .contains("GBK", "CP949", "though it may be");
  }

  @Test
  void theFirstForeignWordMayComeLate() {
    String table = HEADER + (ROW + "x".repeat(1000) + "\n").repeat(300) + ROW + "Труба";
    assertThat(solve(table, "windows-1251").name(300)).isEqualTo("Труба");
  }

  @Test
  void aStrayByteDoesNotSpoilUtf8() {
    byte[] bytes = (HEADER + ROW + "Kühler 冷却 ?").getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xB5;
    CaseRun run = CaseRun.of(bytes, Map.of(), CaseRun.naming());
    assertThat(run.name(0)).isEqualTo("Kühler 冷却 µ");
    assertThat(run.noticed()).contains("some bytes are not UTF-8");
  }

  @Test
  void theOptionOverrulesTheGuess() {
    CaseRun run = solve(HEADER + ROW + "труба", "KOI8-R", "koi8-r");
    assertThat(run.name(0)).isEqualTo("труба");
    assertThat(run.notices()).isEmpty();
    assertThatThrownBy(() -> solve(HEADER + ROW + "Öl", "windows-1252", "utf-8"))
        .hasMessageContaining("it is not in UTF-8");
    assertThatThrownBy(() -> solve(HEADER + ROW, "UTF-8", "ansi"))
        .hasMessageContaining("--encoding is 'ansi'; give an encoding such as");
  }
}
