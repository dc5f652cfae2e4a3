package org.convect.cases.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.convect.cases.CaseRun;
import org.convect.cases.internal.problem.SampleKeys;
import org.convect.cases.internal.write.Outcome;
import org.convect.solvers.Result;
import org.junit.jupiter.api.Test;

/**
 * A table written for an older release may have a column of its own that is named like a later key.
 */
class OlderTablesTest {
  private static final String HEADER =
      "geometry,fluid,fluid_temperature [K],velocity,diameter,length,ambient_temperature [K],outer_coefficient";
  private static final String ROW = "pipe,water,350,1,0.02,3,290,500";
  private static final String STILL_PLATE =
      "geometry,fluid,fluid_temperature [degC],velocity,length,surface_temperature [degC],orientation";
  private static final String UPRIGHT = "plate,air,20,0,0.6,60,vertical";

  private static CaseRun table(String headings, String... cells) {
    StringBuilder csv = new StringBuilder(HEADER + "," + headings + "\n");
    for (String own : cells) {
      csv.append(ROW + "," + own + "\n");
    }
    return CaseRun.of(csv.toString());
  }

  private static void assertCarried(CaseRun run, CaseRun without, String heading) {
    assertThat(run.each(Result.HEAT_RATE)).isEqualTo(without.each(Result.HEAT_RATE));
    assertThat(run.noticed()).contains("'" + heading + "'", "carried through");
    assertThat(run.cells(heading)).isNotEmpty();
  }

  @Test
  void aColumnWhoseCellsTheKeyCannotReadIsCarried() {
    String wall = "wall_thickness,wall_conductivity";
    CaseRun without = table(wall, "0.002,16", "0.003,16");
    assertCarried(
        table(wall + ",wall_material", "0.002,16,copper", "0.003,16,batch 7"),
        without,
        "wall_material");
    assertCarried(
        table(wall + ",wall_material [code]", "0.002,16,1", "0.003,16,2"),
        without,
        "wall_material [code]");
  }

  @Test
  void aColumnThatDoesNotGoWithTheOthersIsCarried() {
    CaseRun without = table("tag", "a");
    assertCarried(table("solid", "copper"), without, "solid");
    assertCarried(
        table("insulation_material,wall_material", "mineral-wool,copper"),
        without,
        "wall_material");
  }

  @Test
  void aNearMissOfALaterKeyOnlyGetsARemark() {
    CaseRun run = table("insulation_materal", "x");
    assertCarried(run, table("tag", "a"), "insulation_materal");
    assertThat(run.noticed()).contains("did you mean insulation_material?");
    assertThatThrownBy(() -> table("roughnes", "0"))
        .hasMessageContaining("did you mean roughness?");
  }

  @Test
  void aTableThatNeedsTheKeyUsesItAndFailsItsWrongRows() {
    CaseRun run = table("wall_thickness,wall_material", "0.002,aluminum", "0.002,batch 7");
    assertThat(run.outcomes()).extracting(Outcome::status).containsExactly("ok", "error");
    assertThat(run.noticed()).doesNotContain("carried through");
  }

  @Test
  void aColumnIsCarriedBesideOneThatTheTableNeeds() {
    CaseRun run = CaseRun.of(CaseRun.file("own-column.csv"));
    assertCarried(run, CaseRun.of(STILL_PLATE + "\n" + UPRIGHT), "solid");
    assertThat(run.notices()).hasSize(1);
  }

  @Test
  void eachOfSeveralColumnsIsJudgedAlone() {
    CaseRun run =
        CaseRun.of(
            STILL_PLATE + ",solid,gravity,tube_fluid,schmidt [kg]\n" + UPRIGHT + ",yes,5,B-12,");
    CaseRun without = CaseRun.of(STILL_PLATE + ",gravity\n" + UPRIGHT + ",5");
    assertCarried(run, without, "solid");
    assertCarried(run, without, "tube_fluid");
    assertCarried(run, without, "schmidt [kg]");
    assertThat(run.notices()).hasSize(3);
  }

  @Test
  void anErrorThatNamesANeededColumnDoesNotCostThatColumn() {
    String level = UPRIGHT.replace("vertical", "facing-up");
    assertCarried(
        CaseRun.of(STILL_PLATE + ",tilt,solid\n" + level + ",30,yes"),
        CaseRun.of(STILL_PLATE + ",tilt\n" + level + ",30"),
        "solid");
    assertCarried(
        CaseRun.of(STILL_PLATE + ",tilt\n" + UPRIGHT + ",30"),
        CaseRun.of(STILL_PLATE + "\n" + UPRIGHT),
        "tilt");
  }

  @Test
  void aWrongCellFailsOnlyItsRowWhetherOrNotAnotherColumnIsCarried() {
    CaseRun run =
        CaseRun.of(STILL_PLATE + ",gravity,solid\n" + UPRIGHT + ",high,yes\n" + UPRIGHT + ",5,yes");
    assertThat(run.error()).contains("gravity is 'high'");
    assertThat(run.results(1))
        .isEqualTo(CaseRun.of(STILL_PLATE + ",gravity\n" + UPRIGHT + ",5").results(0));
  }

  /** Carrying it through would solve the plate under the standard gravity. */
  @Test
  void aMistypedNumberFailsItsRowInATableThatNeedsTheNewerKeys() {
    for (String cell : List.of("5 m/s3", "-9.8")) {
      CaseRun run = CaseRun.of(STILL_PLATE + ",gravity\n" + UPRIGHT + "," + cell);
      assertThat(run.error()).startsWith("gravity");
      assertCarried(table("gravity", cell), table("tag", "a"), "gravity");
    }
    assertCarried(
        CaseRun.of(STILL_PLATE + ",gravity\n" + UPRIGHT + ",high"),
        CaseRun.of(STILL_PLATE + "\n" + UPRIGHT),
        "gravity");
  }

  @Test
  void aSlipInAWordFailsOnlyItsRow() {
    CaseRun run = table("flow_direction", "horizontal", "horizontl");
    assertThat(run.errors().get(0)).isEmpty();
    assertThat(run.errors().get(1)).contains("did you mean horizontal?");
  }

  private static CaseRun later(String table) {
    return SampleKeys.run(table, Map.of());
  }

  @Test
  void aTableOfTheSecondReleaseKeepsItsKeysAndItsOwnColumnsInTheThird() {
    String table = HEADER + ",wall_thickness,wall_material%s\n" + ROW + ",0.002,copper%s";
    CaseRun without = later(table.formatted("", ""));
    CaseRun run = later(table.formatted(",coats,solid,fan_curve,plies", ",two,yes,B-12,3"));
    for (String own : List.of("coats", "solid", "fan_curve", "plies")) {
      assertCarried(run, without, own);
    }
  }

  @Test
  void ofTwoColumnsThatClashTheNewerIsCarried() {
    CaseRun run = later(HEADER + ",coats,fouling\n" + ROW + ",2,0.001");
    assertCarried(run, table("fouling", "0.001"), "coats");
  }

  @Test
  void aNewKeyThatTheTableCouldDoWithoutIsReadWithANotice() {
    String table = HEADER + ",coats\n" + ROW + ",2";
    CaseRun run = later(table);
    assertThat(run.result(Result.HEAT_RATE))
        .isEqualTo(table("fouling", "0.002").result(Result.HEAT_RATE));
    assertThat(run.noticed()).contains("read as the key coats", "--column \"coats=note\"");
    assertThat(SampleKeys.run(table, Map.of(), "coats=note").each(Result.HEAT_RATE))
        .isEqualTo(table("tag", "a").each(Result.HEAT_RATE));
  }

  @Test
  void noSuchNoticeIsGivenOfAnOlderKeyOrANeededOneOrAnEmptyColumn() {
    assertThat(later(HEADER + ",fouling,coats\n" + ROW + ",0.001,").notices()).isEmpty();
    CaseRun needing =
        later(
            HEADER.replace("velocity", "fan_curve")
                + "\n"
                + ROW.replace("350,1,", "350,0: 90; 1 L/s: 0,"));
    assertThat(needing.error()).isEmpty();
    assertThat(needing.notices()).isEmpty();
  }

  @Test
  void aNearMissOfANewKeyOrAPathNeverStopsTheRun() {
    CaseRun run = later(HEADER + ",fan_curv,plies.1.thicknes\n" + ROW + ",x,1");
    assertThat(run.error()).isEmpty();
    assertThat(run.noticed()).contains("did you mean fan_curve?", "mean plies.1.thickness?");
  }
}
