package org.convect.correlations.internal.conduit;

import java.util.Map;
import org.convect.correlations.Groups;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.formula.Blend;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.ForwardingEvaluation;
import org.convect.correlations.internal.formula.RegimeBranch;
import org.convect.correlations.internal.formula.RoughWeight;
import org.convect.correlations.internal.notation.WorkedSteps;

/** Turbulent heat transfer from a smooth wall to a fully rough one, by the rough weight. */
record RoughnessBlend(RegimeBranch smooth, RegimeBranch rough, FrictionReynolds friction)
    implements RegimeBranch {
  @Override
  public Evaluation evaluate(Groups groups) {
    double height = friction.roughnessReynolds(groups);
    double weight = RoughWeight.at(height);
    if (weight == 0) {
      return smooth.evaluate(groups);
    }
    if (weight == 1) {
      return new ForwardingEvaluation(rough.evaluate(groups)) {
        @Override
        public int band() {
          return base.band() + 2 * Formula.BANDS;
        }
      };
    }
    return new Blend(smooth.evaluate(groups), rough.evaluate(groups), weight) {
      @Override
      public int band() {
        return Formula.BANDS;
      }

      @Override
      public String reason() {
        return "The flow is turbulent and the wall partly rough, so the smooth and the fully rough formula are blended.";
      }

      @Override
      protected Step weighing() {
        return WorkedSteps.line(
            "rough weight", RoughWeight.FORMULA, groups, Map.of("k⁺", height), weight);
      }

      @Override
      protected Step mixing(double first, double second) {
        return WorkedSteps.line(
            "rough blend",
            "Nu = (1 - w) Nu_smooth + w Nu_rough",
            groups,
            Map.of("w", weight, "Nu_smooth", first, "Nu_rough", second),
            value());
      }
    };
  }

  @Override
  public double local(Groups groups, double fraction) {
    double weight = RoughWeight.at(friction.roughnessReynolds(groups));
    return Blend.mix(
        weight == 1 ? 0 : smooth.local(groups, fraction),
        weight == 0 ? 0 : rough.local(groups, fraction),
        weight);
  }
}
