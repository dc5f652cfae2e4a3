package org.convect.correlations.internal.conduit;

import static java.lang.Math.sqrt;

import org.convect.correlations.Description;
import org.convect.correlations.FrictionLaw;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.internal.formula.HeatFormula;
import org.convect.correlations.internal.formula.SingleFormula;
import org.convect.correlations.internal.formula.Surfaces;

/** Developed turbulent heat transfer in any straight conduit, on its hydraulic diameter. */
abstract class TurbulentFormula extends HeatFormula {
  static final String ROUGHNESS_REYNOLDS = "k⁺ = Re (e/D) (f/8)^(1/2)";

  TurbulentFormula(Description.Builder description) {
    super(description.surfaces(Surfaces.conduits()).reference(Reference.FLUID));
  }

  static double darcy(Groups groups) {
    return groups.frictionLaw() == FrictionLaw.PETUKHOV
        ? Petukhov.darcy(groups.reynolds())
        : Colebrook.darcy(groups.reynolds(), groups.get(Ratio.RELATIVE_ROUGHNESS));
  }

  /** Returns k⁺, which is 0 where the wall or the friction law is smooth. */
  static double roughnessReynolds(Groups groups) {
    double roughness = groups.get(Ratio.RELATIVE_ROUGHNESS);
    return roughness == 0 || groups.frictionLaw() == FrictionLaw.PETUKHOV
        ? 0
        : groups.reynolds() * roughness * sqrt(darcy(groups) / 8);
  }

  static Range roughnessReynoldsRange(double min, double max) {
    return Range.of(
        SingleFormula.ROUGHNESS_REYNOLDS, "k⁺", TurbulentFormula::roughnessReynolds, min, max);
  }
}
