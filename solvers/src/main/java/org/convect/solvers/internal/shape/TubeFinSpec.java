package org.convect.solvers.internal.shape;

import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.correlations.internal.fin.FinnedBank;

/**
 * The fins on the tubes of a bank, in SI units.
 *
 * @param height of a ring; 0 for continuous plates
 */
public record TubeFinSpec(double height, double thickness, double pitch, double conductivity) {
  public boolean isPlate() {
    return height == 0;
  }

  /** Returns these fins on a bank's tubes, if they fit between them. */
  public BankFins on(BankLayout layout) {
    double root = layout.diameter();
    FinnedBank bank =
        new FinnedBank(
            layout.staggered(),
            isPlate(),
            layout.transversePitch() / root,
            layout.longitudinalPitch() / root,
            layout.rows(),
            height / root,
            thickness / root,
            pitch / root);
    if (bank.overlaps()) {
      double tallest = bank.tallestFin() * root;
      throw Require.refusal(
              "fin height",
              height,
              "m",
              "at most "
                  + Words.amount(tallest, "m")
                  + " or wider pitches, since the fins of neighbouring tubes overlap")
          .within(0, tallest);
    }
    return new BankFins(this, bank, root);
  }
}
