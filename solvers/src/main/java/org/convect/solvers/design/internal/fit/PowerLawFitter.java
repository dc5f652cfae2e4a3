package org.convect.solvers.design.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;

/** Fits Nu = C Re^m Pr^n by least squares on the logarithms, and judges the data. */
public final class PowerLawFitter {
  private static final double USUAL_N = 1.0 / 3;

  /** A group whose highest value is less than this times its lowest counts as constant. */
  private static final double LEAST_SPAN = 1.1;

  /** Limits on the squared correlation of ln Re and ln Pr: to warn, and to refuse. */
  private static final double NEARLY_COLLINEAR = 0.95;

  private static final double COLLINEAR = 0.9999;
  private static final double WIDEST_MARGIN = 0.1;
  private static final double OUTLIER_CHANCE = 0.01;
  private static final double LEAST_OUTLIER = 0.02;

  private final List<DataPoint> data;
  private final double heldM;
  private final double heldN;
  private final double confidence;

  /** Prepares a fit; an exponent that is to be fitted is given as NaN. */
  public PowerLawFitter(List<DataPoint> data, double heldM, double heldN, double confidence) {
    this.data = data;
    this.heldM = heldM;
    this.heldN = heldN;
    this.confidence = confidence;
  }

  /** Fits the constants. */
  public FittedLaw fit() {
    requireCount(2, "a constant");
    List<Warning> warnings = new ArrayList<>();
    if (Double.isNaN(heldM) && isConstant(DataPoint::reynolds)) {
      throw refusal(
          "the data cannot determine m, since Re is "
              + span(DataPoint::reynolds)
              + " throughout; measure at other flows, or hold m at a known value");
    }
    double n = heldN;
    if (Double.isNaN(n) && isConstant(DataPoint::prandtl)) {
      n = USUAL_N;
      warnings.add(
          weak(
              "the data cannot determine n, since Pr is "
                  + span(DataPoint::prandtl)
                  + " throughout, so n is held at 1/3; hold it yourself, or add measurements in"
                  + " another fluid"));
    }
    return fit(n, warnings);
  }

  private FittedLaw fit(double n, List<Warning> warnings) {
    boolean freeM = Double.isNaN(heldM);
    boolean freeN = Double.isNaN(n);
    int columns = 1 + (freeM ? 1 : 0) + (freeN ? 1 : 0);
    requireCount(columns + 1, columns + " constants");
    double[] re = logs(DataPoint::reynolds);
    double[] pr = logs(DataPoint::prandtl);
    double[] nu = logs(DataPoint::nusselt);
    if (freeM && freeN) {
      checkIndependent(re, pr, warnings);
    }
    double[][] rows = new double[nu.length][];
    double[] rest = new double[nu.length];
    for (int i = 0; i < nu.length; i++) {
      rows[i] = Arrays.copyOf(new double[] {1, freeM ? re[i] : pr[i], pr[i]}, columns);
      rest[i] = nu[i] - (freeM ? 0 : heldM * re[i]) - (freeN ? 0 : n * pr[i]);
    }
    LeastSquares line = new LeastSquares(rows, rest);
    double[] residuals = new double[nu.length];
    Arrays.setAll(residuals, i -> Math.expm1(line.residual(i)));
    double lnC = line.coefficient(0);
    double margin = line.margin(0, confidence);
    if (!(Math.abs(lnC) + margin < Math.log(Double.MAX_VALUE))) {
      throw refusal(
          "the data leave C open; add measurements over a wider range, or hold an exponent");
    }
    Estimate c = new Estimate(Math.exp(lnC), Math.exp(lnC - margin), Math.exp(lnC + margin), false);
    Estimate exponentM = freeM ? exponent("m", line, 1, warnings) : Estimate.held(heldM);
    Estimate exponentN = freeN ? exponent("n", line, columns - 1, warnings) : Estimate.held(n);
    int outlier = line.outlier(OUTLIER_CHANCE);
    if (outlier >= 0 && Math.abs(residuals[outlier]) > LEAST_OUTLIER) {
      warnings.add(
          weak(
              "measurement "
                  + (outlier + 1)
                  + ", at Re "
                  + Words.number(data.get(outlier).reynolds())
                  + ", is "
                  + Words.number(100 * residuals[outlier], 3)
                  + " % off the fit, far more than the others scatter; check it"));
    }
    double rSquared = 1 - line.sumOfSquares() / products(nu, nu);
    for (WarningCode code : WarningCode.values()) {
      passOn(code).ifPresent(warnings::add);
    }
    return new FittedLaw(c, exponentM, exponentN, residuals, rSquared, List.copyOf(warnings));
  }

  private Estimate exponent(String name, LeastSquares line, int column, List<Warning> warnings) {
    double value = line.coefficient(column);
    double margin = line.margin(column, confidence);
    if (margin > WIDEST_MARGIN) {
      warnings.add(
          weak(
              "the data fix "
                  + name
                  + " only within ± "
                  + Words.number(margin, 2)
                  + "; measure over a wider range of "
                  + (name.equals("m") ? "Re" : "Pr")
                  + ", or hold "
                  + name
                  + " at a known value"));
    }
    return new Estimate(value, value - margin, value + margin, false);
  }

  private static void checkIndependent(double[] re, double[] pr, List<Warning> warnings) {
    double shared = products(re, pr) * products(re, pr) / (products(re, re) * products(pr, pr));
    String cure = "; hold one of them, such as n at 1/3, or vary the flow at each Pr";
    if (shared > COLLINEAR) {
      throw refusal("the data cannot tell m from n, since Re and Pr vary only together" + cure);
    }
    if (shared > NEARLY_COLLINEAR) {
      warnings.add(weak("Re and Pr vary mostly together, so m and n trade off" + cure));
    }
  }

  /** Passes on the first of the measurements' own warnings with that code. */
  private Optional<Warning> passOn(WarningCode code) {
    int[] raising =
        IntStream.range(0, data.size()).filter(i -> warning(i, code).isPresent()).toArray();
    if (raising.length == 0) {
      return Optional.empty();
    }
    Warning first = warning(raising[0], code).orElseThrow();
    String where =
        "in "
            + raising.length
            + " of "
            + data.size()
            + " measurements, first in number "
            + (raising[0] + 1);
    return Optional.of(Warning.worded(code, words -> where + ": " + first.message(words)));
  }

  private Optional<Warning> warning(int point, WarningCode code) {
    return data.get(point).warnings().stream().filter(w -> w.code() == code).findFirst();
  }

  private void requireCount(int fewest, String fitted) {
    if (data.size() < fewest) {
      throw refusal(
          "a fit of "
              + fitted
              + " needs "
              + fewest
              + " measurements or more, and has "
              + data.size()
              + "; add some"
              + (fewest > 2 ? ", or hold an exponent" : ""));
    }
  }

  private boolean isConstant(ToDoubleFunction<DataPoint> group) {
    DoubleSummaryStatistics values = data.stream().mapToDouble(group).summaryStatistics();
    return values.getMax() < LEAST_SPAN * values.getMin();
  }

  private String span(ToDoubleFunction<DataPoint> group) {
    DoubleSummaryStatistics values = data.stream().mapToDouble(group).summaryStatistics();
    String low = Words.number(values.getMin(), 3);
    String high = Words.number(values.getMax(), 3);
    return low.equals(high) ? low : low + " to " + high;
  }

  private double[] logs(ToDoubleFunction<DataPoint> group) {
    return data.stream().mapToDouble(group).map(Math::log).toArray();
  }

  /** Returns the sum of products about the means. */
  private static double products(double[] a, double[] b) {
    double meanA = Arrays.stream(a).average().orElse(0);
    double meanB = Arrays.stream(b).average().orElse(0);
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - meanA) * (b[i] - meanB);
    }
    return sum;
  }

  private static Warning weak(String message) {
    return Warning.of(WarningCode.WEAK_FIT, () -> message);
  }

  private static ConvectException refusal(String message) {
    return ConvectException.of(ErrorCode.INVALID_INPUT, message);
  }
}
