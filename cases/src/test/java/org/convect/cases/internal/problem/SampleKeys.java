package org.convect.cases.internal.problem;

import static org.convect.cases.internal.keys.Condition.on;
import static org.convect.cases.internal.keys.Condition.with;
import static org.convect.cases.internal.keys.Condition.without;
import static org.convect.cases.internal.keys.KeyDeclaration.count;
import static org.convect.cases.internal.keys.KeyDeclaration.curve;
import static org.convect.cases.internal.keys.KeyDeclaration.length;
import static org.convect.cases.internal.keys.KeyDeclaration.list;
import static org.convect.cases.internal.keys.KeyDeclaration.number;
import static org.convect.cases.internal.keys.Release.CURRENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.convect.base.ConvectException;
import org.convect.cases.CaseRun;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CurveForm;
import org.convect.cases.internal.keys.FlowKeys;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.KeyGroup;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.keys.LayerKeys;
import org.convect.cases.internal.keys.ResultList;
import org.convect.cases.internal.keys.Vocabulary;
import org.convect.cases.internal.read.CaseOptions;
import org.convect.cases.internal.read.CaseSource;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.write.Outcome;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.convect.solvers.Wall;

/** Keys of a later release, with lists and curves among them, and a builder that uses them. */
public final class SampleKeys {
  private static final KeyGroup PLY = new KeyGroup();
  public static final Key THICKNESS = PLY.add(CURRENT, length("thickness", "of the ply"));
  public static final Key CONDUCTIVITY =
      PLY.add(
          CURRENT,
          number("conductivity", Dimension.CONDUCTIVITY, "of the ply")
              .orCurve(CurveForm.against(Dimension.TEMPERATURE))
              .only(without("resistance")));
  public static final Key RESISTANCE =
      PLY.add(
          CURRENT,
          number("resistance", Dimension.FOULING, "in place of conductivity")
              .only(on(GeometryKind.PIPE).and(with("outer_coefficient"))));

  private static final KeyGroup WRAP = new KeyGroup();
  public static final Key PLIES = WRAP.add(CURRENT, list("plies", "around a pipe", PLY));

  private static final KeyGroup OTHERS = new KeyGroup();
  public static final Key WRAPS = OTHERS.add(CURRENT, list("wraps", "each of plies", WRAP));
  public static final Key COATS = OTHERS.add(CURRENT, count("coats", "of 0.001 m2K/W each"));
  public static final Key FAN_CURVE =
      OTHERS.add(
          CURRENT,
          curve(
                  "fan_curve",
                  Dimension.PRESSURE_DIFFERENCE,
                  CurveForm.against(Dimension.VOLUME_FLOW).orIn(Dimension.LENGTH),
                  "whose last flow is taken")
              .orZero());
  public static final Key FLUX_PROFILE =
      OTHERS.add(
          CURRENT,
          curve(
                  "flux_profile",
                  Dimension.HEAT_FLUX,
                  CurveForm.against(Dimension.LENGTH).withSteps().atMost(5),
                  "along the wall")
              .signed());

  static {
    OTHERS.add(new ResultList("plies", SampleKeys::plyResults));
  }

  public static final Vocabulary ALL = Keys.ALL.plus(WRAP, OTHERS);

  private SampleKeys() {}

  private static List<ResultList.Item> plyResults(Solution solution) {
    return solution.problem().wall().layers().stream()
        .map(layer -> layer.thickness() / layer.conductivity())
        .map(resistance -> new ResultList.Item("", Map.of(Result.THERMAL_RESISTANCE, resistance)))
        .toList();
  }

  /** Solves text of any format, with these names for its columns. */
  public static CaseRun run(String text, Map<Key, String> flags, String... columns) {
    List<String> notices = new ArrayList<>();
    InputFile input = InputFile.of(text, notices::add).with(CaseRun.naming(columns));
    CaseOptions options = new CaseOptions(ALL, flags, SampleKeys::solve, Set.of());
    return CaseRun.of(
        CaseSource.open(input, options), keys -> Outcome.solved(keys, solve(keys)), notices);
  }

  private record Ply(double thickness, double conductivity) {}

  private static Solution solve(Case source) {
    KeyReader in = new KeyReader(source);
    List<Ply> plies = new ArrayList<>(in.items(PLIES, SampleKeys::ply));
    in.items(WRAPS, wrap -> wrap.items(PLIES, SampleKeys::ply)).forEach(plies::addAll);
    Case rest = source.without(PLIES, WRAPS, COATS, FAN_CURVE, FLUX_PROFILE);
    if (in.has(COATS) && in.has(LayerKeys.FOULING)) {
      throw ConvectException.invalidInput("fouling", "and coats are both given");
    } else if (in.has(COATS)) {
      rest = rest.with(LayerKeys.FOULING, 0.001 * in.count(COATS));
    }
    if (in.has(FAN_CURVE)) {
      double[] flows = in.curve(FAN_CURVE).x();
      rest = rest.with(FlowKeys.VOLUME_FLOW, flows[flows.length - 1]);
    }
    Problem bare = new ProblemBuilder(CaseRun.CONVECT, path -> null, notice -> {}).of(rest);
    Wall wall = bare.wall();
    for (Ply ply : plies) {
      wall = wall.layer(ply.thickness(), ply.conductivity());
    }
    return CaseRun.CONVECT.solve(bare.geometry(), bare.flow(), wall);
  }

  private static Ply ply(KeyReader in) {
    double thickness = in.number(THICKNESS);
    if (in.has(RESISTANCE)) {
      return new Ply(thickness, thickness / in.number(RESISTANCE));
    }
    return new Ply(
        thickness,
        in.hasCurve(CONDUCTIVITY)
            ? Arrays.stream(in.curve(CONDUCTIVITY).y()).average().orElseThrow()
            : in.number(CONDUCTIVITY));
  }
}
