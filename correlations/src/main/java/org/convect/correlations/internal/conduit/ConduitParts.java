package org.convect.correlations.internal.conduit;

import java.util.function.Function;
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
    SingleFormula part = SingleFormula.part(formulas.apply(id).uncorrected(), reason);
    SingleFormula.sharedReference(Reference.FLUID, part);
    usesWallProperties |= part.usesWallProperties();
    return part;
  }

  public RegimeBranch laminar(String id, String reason) {
    return NusseltFactor.laminar(part(id, reason), family);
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
