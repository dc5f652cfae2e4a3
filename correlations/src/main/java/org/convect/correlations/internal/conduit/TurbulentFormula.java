package org.convect.correlations.internal.conduit;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.FormulaWarnings;
import org.convect.correlations.internal.formula.HeatFormula;
import org.convect.correlations.internal.formula.Surfaces;

/** Developed turbulent heat transfer in any straight conduit, on its hydraulic diameter. */
abstract class TurbulentFormula extends HeatFormula {
  static final String ROUGHNESS_REYNOLDS = "k⁺ = Re (e/D) (f/8)^(1/2)";

  TurbulentFormula(Description.Builder description) {
    super(description.surfaces(Surfaces.conduits()).reference(Reference.FLUID));
  }

  @Override
  public final double given(String symbol, Groups groups) {
    return FrictionReynolds.given(symbol, groups);
  }

  /** Warns that a formula for liquid metals is used in a section that is not round. */
  final void requireRoundPipe(Groups groups, Consumer<Warning> sink) {
    if (groups.surface() != Surface.PIPE) {
      sink.accept(
          FormulaWarnings.limit(
              description(),
              words ->
                  "is for a round pipe. In a liquid metal the shape of the section matters, and between plates it reads about 27 % low; take the result as an estimate"));
    }
  }
}
