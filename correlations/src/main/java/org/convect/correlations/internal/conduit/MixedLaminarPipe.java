package org.convect.correlations.internal.conduit;

import static org.convect.correlations.internal.math.Powers.cbrt;
import static org.convect.correlations.internal.math.Powers.cube;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Buoyancy;
import org.convect.correlations.Groups;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.formula.ForwardingEvaluation;
import org.convect.correlations.internal.formula.RegimeBranch;
import org.convect.correlations.internal.formula.SingleFormula;
import org.convect.correlations.internal.notation.WorkedSteps;

/** Laminar flow in a round pipe with buoyancy: Nu = (Nu_F³ + N³)^(1/3). */
record MixedLaminarPipe(RegimeBranch forced, SingleFormula natural) implements RegimeBranch {
  MixedLaminarPipe(RegimeBranch forced) {
    this(forced, SingleFormula.part(new PipeNaturalPart(), "Buoyancy adds to the laminar flow."));
  }

  /** Returns whether buoyancy adds to Nu. Opposing flow keeps its forced value. */
  static boolean applies(Groups groups) {
    return groups.buoyancy() == Buoyancy.TRANSVERSE || groups.buoyancy() == Buoyancy.ASSISTING;
  }

  @Override
  public Evaluation evaluate(Groups groups) {
    return new Mixed(forced.evaluate(groups), natural, groups);
  }

  @Override
  public double local(Groups groups, double fraction) {
    return sum(forced.local(groups, fraction), natural.formula().local(groups, fraction));
  }

  @Override
  public double ceiling(Groups groups) {
    return forced.ceiling(groups) + natural.formula().value(groups);
  }

  private static double sum(double forced, double natural) {
    return cbrt(cube(forced) + cube(natural));
  }

  private static final class Mixed extends ForwardingEvaluation {
    private final SingleFormula natural;
    private final Groups groups;
    private final double naturalPart;

    Mixed(Evaluation forced, SingleFormula natural, Groups groups) {
      super(forced);
      this.natural = natural;
      this.groups = groups;
      this.naturalPart = natural.formula().value(groups);
    }

    @Override
    public double value() {
      return sum(base.value(), naturalPart);
    }

    @Override
    public OptionalDouble naturalNusselt() {
      return OptionalDouble.of(naturalPart);
    }

    @Override
    public void doubts(Consumer<Warning> sink) {
      base.doubts(sink);
      natural.doubts(groups, sink);
    }

    @Override
    public String reason() {
      return base.reason() + " " + natural.evaluate(groups).reason();
    }

    @Override
    public List<Step> steps() {
      List<Step> part =
          WorkedSteps.steps(
              natural.formula().description(), groups, symbol -> Double.NaN, naturalPart);
      Step sum =
          WorkedSteps.line(
              "mixed convection",
              "Nu = (Nu_F^3 + N^3)^(1/3)",
              Map.of("Nu_F", base.value(), "N", naturalPart),
              value());
      return joined(joined(base.steps(), part), List.of(sum));
    }

    @Override
    public List<String> rangeChecks() {
      return joined(base.rangeChecks(), natural.evaluate(groups).rangeChecks());
    }
  }
}
