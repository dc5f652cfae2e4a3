package org.convect.solvers.design;

import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.solvers.design.internal.fit.DataPoint;
import org.convect.solvers.design.internal.fit.PowerLawFitter;

/**
 * Fits Nu = C Re^m Pr^n by least squares on the logarithms, which weighs every measurement's
 * relative error alike. Immutable.
 *
 * <pre>{@code
 * Fit fit = Regression.of(measurements).holdN(1.0 / 3).fit();
 * convect.solve(problem.correlation(fit.powerLaw(Reference.FILM)));
 * }</pre>
 */
public final class Regression {
  private final List<Measurement> data;
  private final double heldM;
  private final double heldN;
  private final double confidence;

  private Regression(List<Measurement> data, double heldM, double heldN, double confidence) {
    this.data = data;
    this.heldM = heldM;
    this.heldN = heldN;
    this.confidence = confidence;
  }

  /** Starts a fit of all three constants, with 95 % intervals. */
  public static Regression of(List<Measurement> measurements) {
    return new Regression(List.copyOf(measurements), Double.NaN, Double.NaN, 0.95);
  }

  /** Returns this with the exponent of Re held at a value. */
  public Regression holdM(double m) {
    return new Regression(data, Require.between("m", m, "", -10, 10), heldN, confidence);
  }

  /** Returns this with the exponent of Pr held at a value. */
  public Regression holdN(double n) {
    return new Regression(data, heldM, Require.between("n", n, "", -10, 10), confidence);
  }

  /** Returns this with intervals at another level, from 0.5 to 0.9999. */
  public Regression confidence(double level) {
    return new Regression(
        data, heldM, heldN, Require.between("confidence", level, "", 0.5, 0.9999));
  }

  /**
   * Fits the constants. If Pr varies by less than 10 %, n is held at 1/3, with a warning.
   *
   * @throws ConvectException if there are too few measurements, Re hardly varies, or Re and Pr vary
   *     only together
   */
  public Fit fit() {
    List<DataPoint> points = data.stream().map(Measurement::point).toList();
    return new Fit(data, confidence, new PowerLawFitter(points, heldM, heldN, confidence).fit());
  }
}
