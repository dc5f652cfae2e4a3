package org.convect.correlations.internal.conduit;

import static java.lang.Math.pow;
import static org.convect.correlations.internal.math.Powers.fourthRoot;

import java.util.List;
import java.util.Map;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.formula.ForwardingEvaluation;
import org.convect.correlations.internal.formula.RegimeBranch;
import org.convect.correlations.internal.math.FixedPower;
import org.convect.correlations.internal.notation.WorkedSteps;

/**
 * What a hot or cold wall does to a liquid's friction: f is multiplied by R^m, with R = μ_s/μ. In
 * m, s is the heated over the wetted perimeter.
 */
public enum LiquidFriction {
  /** Convect's own fit to solutions of the laminar equations in pipes, plates and annuli. */
  LAMINAR("m = s/(1 + 0.3 Gz^0.3 R^0.12)"),
  /** Kays and Crawford's exponent for a turbulent pipe. Its use in a coil rests on no source. */
  QUARTER_POWER("m = s/4");

  private static final String LABEL = "wall viscosity factor";
  private static final FixedPower OF_GRAETZ = new FixedPower(0.3);
  private static final FixedPower OF_RATIO = new FixedPower(0.12);

  private final String exponentFormula;

  LiquidFriction(String exponentFormula) {
    this.exponentFormula = exponentFormula;
  }

  /** Returns a friction factor times this one. A local value takes the whole length's Gz. */
  public RegimeBranch times(RegimeBranch branch) {
    return new RegimeBranch() {
      @Override
      public Evaluation evaluate(Groups groups) {
        Evaluation own = corrected(branch.evaluate(groups), groups, LABEL);
        return hasOtherWall(groups)
            ? corrected(own, otherWall(groups), LABEL + ", other wall")
            : own;
      }

      @Override
      public double local(Groups groups, double fraction) {
        double own = branch.local(groups, fraction) * factor(groups);
        return hasOtherWall(groups) ? own * factor(otherWall(groups)) : own;
      }
    };
  }

  private Evaluation corrected(Evaluation plain, Groups groups, String label) {
    return groups.viscosityRatio() == 1 ? plain : new Corrected(plain, this, groups, label);
  }

  private static boolean hasOtherWall(Groups groups) {
    return groups.has(Ratio.OTHER_WALL_VISCOSITY_RATIO);
  }

  /** Returns the groups of an annulus as its other wall sees them. */
  private static Groups otherWall(Groups groups) {
    return groups
        .with(
            groups.surface() == Surface.ANNULUS_INNER
                ? Surface.ANNULUS_OUTER
                : Surface.ANNULUS_INNER)
        .withWall(groups.get(Ratio.OTHER_WALL_VISCOSITY_RATIO), 1, 1, true);
  }

  private double factor(Groups groups) {
    double exponent = exponent(groups);
    return exponent == 0.25
        ? 1 / fourthRoot(groups.viscosityRatio())
        : pow(groups.viscosityRatio(), -exponent);
  }

  private double exponent(Groups groups) {
    return heatedShare(groups)
        / (this == QUARTER_POWER
            ? 4
            : 1
                + 0.3
                    * OF_GRAETZ.of(LaminarEntry.graetz(groups))
                    * OF_RATIO.of(1 / groups.viscosityRatio()));
  }

  private static double heatedShare(Groups groups) {
    return switch (groups.surface()) {
      case PLATES_ONE_HEATED -> 0.5;
      case ANNULUS_INNER -> 1 - 1 / (1 + groups.get(Ratio.DIAMETER_RATIO));
      case ANNULUS_OUTER -> 1 / (1 + groups.get(Ratio.DIAMETER_RATIO));
      default -> 1;
    };
  }

  private static final class Corrected extends ForwardingEvaluation {
    private final LiquidFriction rule;
    private final Groups groups;
    private final String label;
    private final double value;

    Corrected(Evaluation plain, LiquidFriction rule, Groups groups, String label) {
      super(plain);
      this.rule = rule;
      this.groups = groups;
      this.label = label;
      this.value = plain.value() * rule.factor(groups);
    }

    @Override
    public double value() {
      return value;
    }

    @Override
    public List<Step> steps() {
      double ratio = 1 / groups.viscosityRatio();
      double exponent = rule.exponent(groups);
      Map<String, Double> symbols =
          Map.of("R", ratio, "s", heatedShare(groups), "m", exponent, "f_0", base.value());
      return joined(
          base.steps(),
          List.of(
              WorkedSteps.line(label, "R = 1/(μ/μ_s)", groups, symbols, ratio),
              WorkedSteps.line(label, rule.exponentFormula, groups, symbols, exponent),
              WorkedSteps.line(label, "f = f_0 R^m", groups, symbols, value)));
    }
  }
}
