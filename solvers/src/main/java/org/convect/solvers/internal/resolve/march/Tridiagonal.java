package org.convect.solvers.internal.resolve.march;

/**
 * A tridiagonal system with two right-hand sides, solved in place by Thomas's algorithm. It does
 * not pivot, which suits the diagonally dominant systems of diffusion.
 */
final class Tridiagonal {
  /** The entry to the left of the diagonal in each row; that of row 0 is ignored. */
  final double[] lower;

  final double[] diagonal;

  /** The entry to the right of the diagonal in each row; that of the last row is ignored. */
  final double[] upper;

  /** A right-hand side before {@link #solve}, and its solution after. */
  final double[] first;

  /** Another right-hand side, and then its solution. */
  final double[] second;

  Tridiagonal(int rows) {
    lower = new double[rows];
    diagonal = new double[rows];
    upper = new double[rows];
    first = new double[rows];
    second = new double[rows];
  }

  /** Solves for both right-hand sides, and overwrites {@link #upper}. */
  void solve() {
    double up = 0;
    double one = 0;
    double two = 0;
    for (int i = 0; i < diagonal.length; i++) {
      double low = i == 0 ? 0 : lower[i];
      double inversePivot = 1 / (diagonal[i] - low * up);
      up = upper[i] * inversePivot;
      one = (first[i] - low * one) * inversePivot;
      two = (second[i] - low * two) * inversePivot;
      upper[i] = up;
      first[i] = one;
      second[i] = two;
    }
    for (int i = diagonal.length - 2; i >= 0; i--) {
      one = first[i] - upper[i] * one;
      two = second[i] - upper[i] * two;
      first[i] = one;
      second[i] = two;
    }
  }
}
