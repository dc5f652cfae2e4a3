package org.convect.correlations.internal.conduit;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.convect.correlations.Reference;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.RegimeBranch;
import org.convect.correlations.internal.formula.SingleFormula;

/**
 * Gathers the formulas of one tube's auto, and adds the property factors. A consumer's replacement
 * that reads the wall's properties keeps its own correction and gets no second one.
 */
public final class ConduitParts {
  private final Function<String, Formula> formulas;
  private final Family family;
  private boolean usesWallProperties;

  public ConduitParts(Function<String, Formula> formulas, Family family) {
    this.formulas = formulas;
    this.family = family;
    this.usesWallProperties = family == Family.LIQUID;
  }

  public SingleFormula part(String id, String reason) {
    SingleFormula part = SingleFormula.part(formulas.apply(id), reason);
    SingleFormula.sharedReference(Reference.FLUID, part);
    usesWallProperties |= part.usesWallProperties();
    return part;
  }

  /** Returns a laminar formula with its property factor. */
  public RegimeBranch laminar(String id, String reason) {
    return laminar(id, reason, UnaryOperator.identity());
  }

  /** Returns a laminar formula that is first extended, and then gets its property factor. */
  RegimeBranch laminar(String id, String reason, UnaryOperator<RegimeBranch> extension) {
    SingleFormula part = part(id, reason);
    RegimeBranch extended = extension.apply(part);
    return part.usesWallProperties() ? extended : NusseltFactor.laminar(extended, family);
  }

  /** Returns a turbulent branch that is made of these parts, with its property factor. */
  public RegimeBranch turbulent(RegimeBranch branch, SingleFormula... parts) {
    return Stream.of(parts).anyMatch(SingleFormula::usesWallProperties)
        ? branch
        : NusseltFactor.turbulent(branch, family);
  }

  /** Returns whether anything gathered so far reads the wall's properties. */
  public boolean usesWallProperties() {
    return usesWallProperties;
  }
}
