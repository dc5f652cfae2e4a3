package org.convect.correlations.internal.formula;

import java.util.List;
import java.util.function.Consumer;
import org.convect.base.ConvectException;
import org.convect.base.Warning;
import org.convect.base.internal.Words;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Reference;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.Model;
import org.convect.correlations.internal.Resistance;

/** One formula used as printed, with the reason for its choice and the family of the fluid. */
public final class SingleFormula implements Model, Resistance, RegimeBranch {
  /** The name of the range of k⁺. Auto does not check it, since it blends by k⁺ instead. */
  public static final String ROUGHNESS_REYNOLDS = "roughness reynolds";

  private final Formula formula;
  private final Family family;
  private final String reason;
  private final boolean alone;

  private SingleFormula(Formula formula, Family family, String reason, boolean alone) {
    this.formula = formula;
    this.family = family;
    this.reason = reason;
    this.alone = alone;
  }

  /** Returns a formula that is used alone. It warns of each given input that it leaves out. */
  public static SingleFormula alone(Formula formula, Family family, String reason) {
    return new SingleFormula(formula, family, reason, true);
  }

  /**
   * Returns a formula inside auto. It does not warn of a roughness or a wall condition, since auto
   * chose it for them.
   */
  public static SingleFormula part(Formula formula, String reason) {
    return new SingleFormula(formula, Family.UNSTATED, reason, false);
  }

  /**
   * Returns the reference temperature of a blend.
   *
   * @throws ConvectException if a consumer's replacement takes another than the rest
   */
  public static Reference sharedReference(Reference expected, SingleFormula... parts) {
    for (SingleFormula part : parts) {
      if (part.reference() != expected) {
        throw ConvectException.invalidInput(
            "correlation",
            "'"
                + part.formula.description().id()
                + "' takes its properties at the "
                + Words.id(part.reference())
                + " temperature, but auto blends it with formulas at the "
                + Words.id(expected)
                + " temperature; give it an id of its own, or choose it by id");
      }
    }
    return expected;
  }

  public Formula formula() {
    return formula;
  }

  String reason() {
    return reason;
  }

  @Override
  public Reference reference() {
    return formula.description().reference();
  }

  @Override
  public boolean usesWallProperties() {
    return formula.description().usesWallProperties();
  }

  @Override
  public Evaluation evaluate(Groups groups) {
    return new FormulaEvaluation(this, groups, formula.value(groups));
  }

  @Override
  public double local(Groups groups, double fraction) {
    return checked(formula.local(groups, fraction), groups);
  }

  @Override
  public double localAtPeak(Groups groups, Evaluation mean) {
    return checked(formula.localAtPeak(groups, mean.value()), groups);
  }

  @Override
  public double ceiling(Groups groups) {
    return formula.ceiling(groups);
  }

  /**
   * Returns whether a value is positive and finite, or is the 0 of natural convection at Ra = 0.
   */
  static boolean isResult(double value, Groups groups) {
    return (value > 0 && value < Double.POSITIVE_INFINITY)
        || (value == 0 && groups.surface().isNatural() && groups.rayleigh() == 0);
  }

  private double checked(double local, Groups groups) {
    if (isResult(local, groups)) {
      return local;
    }
    throw FormulaWarnings.noValue(formula.description(), groups, "local value");
  }

  @Override
  public void doubts(Groups groups, Consumer<Warning> sink) {
    Description description = formula.description();
    List<Range> ranges = description.ranges();
    for (int i = 0; i < ranges.size(); i++) {
      Range range = ranges.get(i);
      if (range.excludes(groups) && checks(range)) {
        sink.accept(FormulaWarnings.outside(description, range, groups));
      }
    }
    formula.caveats(groups, sink);
    if (alone) {
      FormulaWarnings.leftOut(description, groups, sink);
      Family measured = formula.measuredIn(groups.surface());
      if (measured != family && measured != Family.UNSTATED && family != Family.UNSTATED) {
        sink.accept(FormulaWarnings.otherFamily(description, measured, family));
      }
    }
  }

  boolean checks(Range range) {
    return alone || !range.quantity().equals(ROUGHNESS_REYNOLDS);
  }
}
