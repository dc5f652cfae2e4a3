package org.convect.correlations.internal.conduit;

import static org.convect.correlations.internal.math.Powers.twoThirds;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.convect.correlations.Entry;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.formula.ForwardingEvaluation;
import org.convect.correlations.internal.formula.RegimeBranch;
import org.convect.correlations.internal.math.FixedPower;
import org.convect.correlations.internal.notation.WorkedSteps;

/** What auto multiplies a conduit's Nusselt number by. */
public enum NusseltFactor {
  ENTRY("entry factor", "Nu = Nu_0 [1 + (D/L)^(2/3)]"),
  LAMINAR_LIQUID("property factor", "Nu = Nu_0 (μ/μ_s)^0.14"),
  TURBULENT_LIQUID("property factor", "Nu = Nu_0 (Pr/Pr_s)^0.11"),
  TURBULENT_GAS("property factor", "Nu = Nu_0 min(1, T/T_s)^0.45");

  private static final FixedPower BY_VISCOSITY = new FixedPower(0.14);
  private static final FixedPower BY_PRANDTL = new FixedPower(0.11);
  private static final FixedPower BY_TEMPERATURE = new FixedPower(0.45);

  private final String label;
  private final String formula;

  NusseltFactor(String label, String formula) {
    this.label = label;
    this.formula = formula;
  }

  private double mean(Groups groups) {
    return switch (this) {
      case ENTRY -> 1 + entryGain(groups, 1);
      case LAMINAR_LIQUID -> BY_VISCOSITY.of(groups.viscosityRatio());
      case TURBULENT_LIQUID -> BY_PRANDTL.of(groups.prandtlRatio());
      case TURBULENT_GAS ->
          groups.temperatureRatio() < 1 ? BY_TEMPERATURE.of(groups.temperatureRatio()) : 1;
    };
  }

  private static double entryGain(Groups groups, double fraction) {
    return groups.entry() == Entry.DEVELOPED
        ? 0
        : 1 / twoThirds(groups.get(Ratio.LENGTH_RATIO) * fraction);
  }

  /** Returns a branch times this factor. */
  RegimeBranch times(RegimeBranch branch) {
    return new ScaledBranch(this, branch);
  }

  /** Returns a laminar branch with its family's factor. */
  static RegimeBranch laminar(RegimeBranch branch, Family family) {
    return family == Family.LIQUID ? LAMINAR_LIQUID.times(branch) : branch;
  }

  /** Returns a turbulent branch with its family's factor. */
  public static RegimeBranch turbulent(RegimeBranch branch, Family family) {
    return switch (family) {
      case LIQUID -> TURBULENT_LIQUID.times(branch);
      case GAS -> TURBULENT_GAS.times(branch);
      case UNSTATED -> branch;
    };
  }

  private record ScaledBranch(NusseltFactor factor, RegimeBranch branch) implements RegimeBranch {
    @Override
    public Evaluation evaluate(Groups groups) {
      Evaluation plain = branch.evaluate(groups);
      double multiplier = factor.mean(groups);
      return multiplier == 1 ? plain : new ScaledEvaluation(plain, factor, groups, multiplier);
    }

    @Override
    public double local(Groups groups, double fraction) {
      return branch.local(groups, fraction)
          * (factor == ENTRY ? 1 + entryGain(groups, fraction) / 3 : factor.mean(groups));
    }

    /**
     * Only a laminar branch is asked for its bound. Its factor x^0.14 never exceeds 0.86 + 0.14 x.
     */
    @Override
    public double ceiling(Groups groups) {
      return branch.ceiling(groups) * (0.86 + 0.14 * groups.viscosityRatio());
    }
  }

  private static final class ScaledEvaluation extends ForwardingEvaluation {
    private final NusseltFactor factor;
    private final Groups groups;
    private final double multiplier;
    private final double value;

    ScaledEvaluation(Evaluation base, NusseltFactor factor, Groups groups, double multiplier) {
      super(base);
      this.factor = factor;
      this.groups = groups;
      this.multiplier = multiplier;
      this.value = base.value() * multiplier;
    }

    @Override
    public OptionalDouble naturalNusselt() {
      OptionalDouble natural = base.naturalNusselt();
      return natural.isPresent() ? OptionalDouble.of(natural.getAsDouble() * multiplier) : natural;
    }

    @Override
    public double viscosityFactor() {
      return factor == LAMINAR_LIQUID ? multiplier : 1;
    }

    @Override
    public double value() {
      return value;
    }

    @Override
    public List<Step> steps() {
      return joined(
          base.steps(),
          List.of(
              WorkedSteps.line(
                  factor.label, factor.formula, groups, Map.of("Nu_0", base.value()), value)));
    }
  }
}
