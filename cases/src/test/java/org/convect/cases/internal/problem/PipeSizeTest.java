package org.convect.cases.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.convect.cases.CaseRun;
import org.convect.solvers.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bores are the outside diameter of ASME B36.10M less two walls. */
class PipeSizeTest {
  private static final String PIPE =
      "geometry: pipe; fluid: water; fluid_temperature: 80 C; mass_flow: 1; length: 10; ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3 in sch 40 | 0.07792
      NPS 3 sch 40 | 0.07792
      DN80 sch 40 | 0.07792
      DN 80, Schedule 40S | 0.07792
      3" SCH40 | 0.07792
      sch. 40 3-inch | 0.07792
      3 in STD | 0.07792
      NPS ⅛ sch 80 | 0.00548
      1-1/2 in sch 10 | 0.04276
      1 1/4 in sch 160 | 0.0295
      0.75 in XS | 0.01888
      DN600 sch 160 | 0.49092
      """)
  void aSizeGivesItsBore(String size, String bore) {
    assertThat(CaseRun.solve(PIPE + "pipe_size: " + size).result(Result.REYNOLDS))
        .isEqualTo(CaseRun.solve(PIPE + "diameter: " + bore).result(Result.REYNOLDS));
  }

  @Test
  void theWallCountsOnlyWithItsMaterialOrConductivity() {
    String cooled = PIPE + "ambient_temperature: 20 C; outer_coefficient: 10; ";
    for (String wall : new String[] {"wall_conductivity: 45", "wall_material: carbon-steel"}) {
      assertThat(CaseRun.solve(cooled + "pipe_size: 3 in sch 40; " + wall).result(Result.HEAT_RATE))
          .isEqualTo(
              CaseRun.solve(cooled + "diameter: 0.07792; wall_thickness: 0.00549; " + wall)
                  .result(Result.HEAT_RATE));
    }
    CaseRun bare = CaseRun.solve(cooled + "pipe_size: 3 in sch 40");
    assertThat(bare.result(Result.HEAT_RATE))
        .isEqualTo(CaseRun.solve(cooled + "diameter: 0.07792").result(Result.HEAT_RATE));
    assertThat(bare.noticed()).contains("the wall of pipe_size is left out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3 in | give a nominal size and a schedule
      80 mm sch 40 | give a nominal size and a schedule
      7 in sch 40 | give a standard size
      1/4 in sch 160 | give the schedule 10, 40, 80, STD or XS
      12 in sch 40S | give the schedule
      3 in sch 40; diameter: 0.1 | are both given
      """)
  void aSizeThatIsNotMadeIsRefused(String size, String message) {
    CaseRun run = CaseRun.solve(PIPE + "pipe_size: " + size);
    assertThat(run.error()).contains("pipe_size", message);
  }
}
