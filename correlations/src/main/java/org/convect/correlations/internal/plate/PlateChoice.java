package org.convect.correlations.internal.plate;

import java.util.function.Function;
import java.util.stream.Stream;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.Model;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.FormulaWarnings;
import org.convect.correlations.internal.formula.ForwardingEvaluation;
import org.convect.correlations.internal.formula.SingleFormula;
import org.jspecify.annotations.Nullable;

/** Auto on a plate: the formula for the layer that the groups describe. */
public final class PlateChoice implements Model {
  private final SingleFormula laminar;
  private final SingleFormula mixed;
  private final SingleFormula turbulent;
  private final @Nullable SingleFormula rough;
  private final SingleFormula measured;
  private final Reference reference;
  private final boolean usesWallProperties;

  /**
   * Creates the choice.
   *
   * @param formulas finds a formula by id
   * @param lowPrandtl whether the inlet Pr is below 0.6
   * @param liquidMetal whether it is so low that the rough Stanton number has a pole
   */
  public PlateChoice(Function<String, Formula> formulas, boolean lowPrandtl, boolean liquidMetal) {
    laminar =
        lowPrandtl
            ? SingleFormula.part(
                formulas.apply("churchill-ozoe"),
                "The layer is laminar all along, and Pr is below 0.6.")
            : SingleFormula.part(
                formulas.apply("plate-laminar"), "The layer is laminar all along.");
    mixed =
        SingleFormula.part(
            formulas.apply(lowPrandtl ? "plate-mixed-ozoe" : "plate-mixed"),
            "The layer starts laminar and turns turbulent on the plate.");
    turbulent =
        SingleFormula.part(
            formulas.apply("plate-turbulent"), "The layer is tripped at the leading edge.");
    SingleFormula roughened =
        SingleFormula.part(
            formulas.apply("plate-rough"), "The turbulent part of the layer feels the roughness.");
    rough = liquidMetal ? null : roughened;
    measured =
        SingleFormula.alone(
            formulas.apply("colburn-analogy"),
            Family.UNSTATED,
            "The drag was measured, so heat transfer follows from it.");
    reference =
        SingleFormula.sharedReference(
            Reference.FILM, laminar, mixed, turbulent, roughened, measured);
    usesWallProperties =
        Stream.of(laminar, mixed, turbulent, roughened, measured)
            .anyMatch(SingleFormula::usesWallProperties);
  }

  private SingleFormula choose(Groups groups) {
    if (groups.has(Ratio.FRICTION_COEFFICIENT)) {
      return measured;
    }
    double transition = groups.get(Ratio.TRANSITION_REYNOLDS);
    if (groups.reynolds() <= transition) {
      return laminar;
    }
    if (rough != null && RoughWall.matters(groups)) {
      return rough;
    }
    return transition == 0 ? turbulent : mixed;
  }

  @Override
  public Reference reference() {
    return reference;
  }

  @Override
  public boolean usesWallProperties() {
    return usesWallProperties;
  }

  @Override
  public Evaluation evaluate(Groups groups) {
    Evaluation evaluation = choose(groups).evaluate(groups);
    return rough == null && RoughWall.matters(groups)
        ? ForwardingEvaluation.doubting(
            evaluation, FormulaWarnings.ignores(evaluation.description(), "roughness"))
        : evaluation;
  }

  @Override
  public double local(Groups groups, double fraction) {
    return choose(groups).local(groups, fraction);
  }

  @Override
  public double localAtPeak(Groups groups, Evaluation mean) {
    return choose(groups).localAtPeak(groups, mean);
  }
}
