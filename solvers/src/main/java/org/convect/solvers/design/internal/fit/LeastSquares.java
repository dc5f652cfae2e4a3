package org.convect.solvers.design.internal.fit;

import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Ordinary least squares by QR, for independent columns and more rows than columns. */
final class LeastSquares {
  private final RealMatrix design;
  private final RealVector coefficients;
  private final RealVector residuals;

  /** The inverse of XᵀX. */
  private final RealMatrix unitCovariance;

  private final int freedom;

  LeastSquares(double[][] rows, double[] observed) {
    design = MatrixUtils.createRealMatrix(rows);
    int columns = design.getColumnDimension();
    RealVector y = MatrixUtils.createRealVector(observed);
    QRDecomposition qr = new QRDecomposition(design);
    coefficients = qr.getSolver().solve(y);
    residuals = y.subtract(design.operate(coefficients));
    RealMatrix inverse =
        MatrixUtils.inverse(qr.getR().getSubMatrix(0, columns - 1, 0, columns - 1));
    unitCovariance = inverse.multiplyTransposed(inverse);
    freedom = rows.length - columns;
  }

  double coefficient(int column) {
    return coefficients.getEntry(column);
  }

  /** Returns half the width of a coefficient's two-sided confidence interval. */
  double margin(int column, double confidence) {
    double t = new TDistribution(freedom).inverseCumulativeProbability((1 + confidence) / 2);
    return t * Math.sqrt(sumOfSquares() / freedom * unitCovariance.getEntry(column, column));
  }

  double residual(int row) {
    return residuals.getEntry(row);
  }

  double sumOfSquares() {
    return residuals.dotProduct(residuals);
  }

  /**
   * Returns the row that the others contradict most, if chance would do so to any row less often
   * than that (Bonferroni's test of externally studentized residuals); otherwise −1.
   */
  int outlier(double chance) {
    if (freedom < 3) {
      return -1;
    }
    int rows = residuals.getDimension();
    double total = sumOfSquares();
    double worst =
        new TDistribution(freedom - 1).inverseCumulativeProbability(1 - chance / 2 / rows);
    int outlier = -1;
    for (int row = 0; row < rows; row++) {
      RealVector x = design.getRowVector(row);
      double free = 1 - x.dotProduct(unitCovariance.operate(x));
      double own = residual(row) * residual(row) / free;
      double t = Math.sqrt(own * (freedom - 1) / Math.max(total - own, 0));
      if (free > 1e-9 && t > worst) {
        worst = t;
        outlier = row;
      }
    }
    return outlier;
  }
}
