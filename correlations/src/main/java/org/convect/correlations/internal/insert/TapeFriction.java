package org.convect.correlations.internal.insert;

import static java.lang.Math.pow;
import static org.convect.correlations.internal.math.Powers.fourthRoot;
import static org.convect.correlations.internal.math.Powers.square;

import org.convect.correlations.Groups;
import org.convect.correlations.internal.formula.Formula;

/** The Darcy factor of a pipe with a twisted tape, on the empty pipe's diameter and velocity. */
public final class TapeFriction extends Formula {
  public TapeFriction() {
    super(
        TapeShape.describe("manglik-bergles-friction")
            .formula(
                """
            f = 4 f_t for Re ≥ 1e4
            f = 4 f_l for Re < Re_l
            f = 4 (f_l^10 + f_t^10)^0.1 otherwise
            f_l = (15.767/Re) K^2 B S^2 (1 + 1e-6 Sw^2.55)^(1/6)
            f_t = 0.0791 Re^(-1/4) B^1.75 K^1.25 (1 + 2.752/y^1.29)
            """
                    + TapeShape.SYMBOLS));
  }

  @Override
  public double value(Groups groups) {
    TapeShape tape = TapeShape.of(groups);
    double re = groups.reynolds();
    double laminar =
        15.767
            / re
            * square(tape.partition() * tape.helix())
            * tape.blockage()
            * pow(1 + 1e-6 * pow(tape.swirl(re), 2.55), 1.0 / 6);
    double turbulent =
        0.0791
            / fourthRoot(re)
            * pow(tape.blockage(), 1.75)
            * pow(tape.partition(), 1.25)
            * (1 + 2.752 / pow(tape.twist(), 1.29));
    double fanning =
        switch (tape.regime(re)) {
          case LAMINAR -> laminar;
          case TURBULENT -> turbulent;
          default -> pow(pow(laminar, 10) + pow(turbulent, 10), 0.1);
        };
    return 4 * fanning;
  }

  @Override
  public int band(Groups groups) {
    return TapeShape.of(groups).band(groups.reynolds());
  }
}
