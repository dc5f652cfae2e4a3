package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A table written for 0.1.0 may have a column of its own that is named like a later key. */
class OlderTablesTest {
  private static final String HEADER =
      "geometry,fluid,fluid_temperature [K],velocity,diameter,length,ambient_temperature [K],outer_coefficient";
  private static final String ROW = "pipe,water,350,1,0.02,3,290,500";

  private static Console table(String headings, String... cells) {
    StringBuilder csv = new StringBuilder(HEADER + "," + headings + "\n");
    for (String own : cells) {
      csv.append(ROW + "," + own + "\n");
    }
    return Console.feed(csv.toString(), "solve", "-");
  }

  private static void assertCarried(Console run, Console without, String heading) {
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.column("heat_rate [W]")).isEqualTo(without.column("heat_rate [W]"));
    assertThat(run.err()).contains("'" + heading + "'", "carried through");
    assertThat(run.column(heading)).isNotEmpty();
  }

  @Test
  void aColumnWhoseCellsTheKeyCannotReadIsCarried() {
    String wall = "wall_thickness,wall_conductivity";
    Console without = table(wall, "0.002,16", "0.003,16");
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
    Console without = table("tag", "a");
    assertCarried(table("solid", "copper"), without, "solid");
    assertCarried(
        table("insulation_material,wall_material", "mineral-wool,copper"),
        without,
        "wall_material");
  }

  @Test
  void aNearMissOfALaterKeyOnlyGetsARemark() {
    Console run = table("insulation_materal", "x");
    assertCarried(run, table("tag", "a"), "insulation_materal");
    assertThat(run.err()).contains("did you mean insulation_material?");
    assertThat(table("roughnes", "0").exit()).isEqualTo(2);
  }

  @Test
  void aTableThatNeedsTheKeyUsesItAndFailsItsWrongRows() {
    Console run = table("wall_thickness,wall_material", "0.002,aluminum", "0.002,batch 7");
    assertThat(run.column("status")).containsExactly("ok", "error");
    assertThat(run.err()).doesNotContain("carried through");
  }

  @Test
  void aSearchAndAFitCarryItToo() {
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
}
