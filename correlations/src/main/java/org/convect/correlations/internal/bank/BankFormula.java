package org.convect.correlations.internal.bank;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.base.internal.Words;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.FormulaWarnings;
import org.convect.correlations.internal.formula.HeatFormula;

/** A formula for the Nusselt number of a bank of plain tubes. */
abstract class BankFormula extends HeatFormula {
  private static final double CLOSE_ROWS = 1.3;

  BankFormula(Description.Builder description) {
    super(description);
  }

  /** Kays and London measured far less than the formulas give, on close rows of tubes in line. */
  @Override
  public final void caveats(Groups groups, Consumer<Warning> sink) {
    double pitch = groups.get(Ratio.LONGITUDINAL_PITCH_RATIO);
    // A pitch over a diameter that is 1.3 on paper may round to just above it.
    if (groups.surface() == Surface.ALIGNED_BANK
        && pitch <= CLOSE_ROWS + 1e-9
        && groups.reynolds() >= 1000
        && groups.reynolds() <= 3000) {
      sink.accept(
          FormulaWarnings.limit(
                  description(),
                  words ->
                      "may give over twice the measured h for aligned tubes whose "
                          + words.input("longitudinal pitch")
                          + " is "
                          + Words.number(pitch, 4)
                          + " diameters (1.3 or less), at Re 1000 to 3000; space the rows wider, stagger them, or check by measurement")
              .about("longitudinal pitch ratio", pitch, CLOSE_ROWS, Double.POSITIVE_INFINITY));
    }
  }
}
