package org.convect.cli;

import static org.convect.cases.internal.keys.KeyDeclaration.length;
import static org.convect.cases.internal.keys.KeyDeclaration.list;
import static org.convect.cases.internal.keys.KeyDeclaration.number;
import static org.convect.cases.internal.keys.Release.CURRENT;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Condition;
import org.convect.cases.internal.keys.CurveForm;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.KeyGroup;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.keys.ResultList;
import org.convect.cases.internal.keys.Vocabulary;
import org.convect.cases.internal.read.CaseOptions;
import org.convect.cases.internal.read.CaseSource;
import org.convect.cases.internal.units.Dimension;
import org.convect.solvers.Result;

/** The usual keys, with a list whose items have a curve, and an array of results. */
public final class SampleKeys {
  public static final Vocabulary ALL = Keys.ALL.plus(group());

  private SampleKeys() {}

  private static KeyGroup group() {
    KeyGroup ply = new KeyGroup();
    ply.add(CURRENT, length("thickness", "of the ply"));
    ply.add(CURRENT, number("resistance", Dimension.FOULING, "of the ply"));
    ply.add(
        CURRENT,
        number("conductivity", Dimension.CONDUCTIVITY, "of the ply")
            .orCurve(CurveForm.against(Dimension.TEMPERATURE))
            .only(Condition.without("resistance")));
    KeyGroup group = new KeyGroup();
    group.add(CURRENT, list("plies", "around it", ply).only(Condition.on(GeometryKind.PIPE)));
    group.add(
        new ResultList(
            "halves",
            solution -> {
              Map<Result, Double> half = Map.of(Result.HEAT_RATE, solution.heatRate() / 2);
              return List.of(new ResultList.Item("Near", half), new ResultList.Item("Far", half));
            }));
    return group;
  }

  /** Reads YAML whose lines are set apart by semicolons. */
  public static Case read(String keys) {
    InputFile text = InputFile.of(keys.replace("; ", "\n"), notice -> {});
    try (CaseSource source =
        CaseSource.open(text, new CaseOptions(ALL, Map.of(), input -> {}, Set.of()))) {
      return source.next().read();
    }
  }
}
