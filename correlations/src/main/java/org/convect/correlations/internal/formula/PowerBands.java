package org.convect.correlations.internal.formula;

import static java.lang.Math.pow;

/**
 * A table of C Re^m by bands of Re, or likewise of Ra. The first and last bands extend without
 * limit.
 */
public final class PowerBands {
  private final double[][] rows;

  /** Takes rows of the band's top Re (which belongs to it), C and m. */
  public PowerBands(double[][] rows) {
    this.rows = rows.clone();
  }

  public int band(double reynolds) {
    int band = 0;
    while (reynolds > rows[band][0]) {
      band++;
    }
    return band;
  }

  public double at(double reynolds) {
    double[] row = rows[band(reynolds)];
    return row[1] * pow(reynolds, row[2]);
  }
}
