package org.convect.correlations.internal.natural;

import static java.lang.Math.log1p;
import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.cbrt;

import org.convect.correlations.Description;
import org.convect.correlations.Reference;
import org.convect.correlations.internal.formula.HeatFormula;

/** A formula for natural convection. It takes film properties and serves either wall condition. */
abstract class NaturalFormula extends HeatFormula {
  NaturalFormula(Description.Builder description) {
    super(description.reference(Reference.FILM));
  }

  /**
   * Returns a/ln(1 + a/N): the Nusselt number N of a thin layer, corrected for a layer that is
   * thick beside the body. It is 0 at N = 0.
   */
  static double thickLayer(double a, double thin) {
    return a / log1p(a / thin);
  }

  static double sixthRoot(double x) {
    return sqrt(cbrt(x));
  }
}
