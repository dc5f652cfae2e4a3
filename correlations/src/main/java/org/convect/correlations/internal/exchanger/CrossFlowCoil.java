package org.convect.correlations.internal.exchanger;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.convect.correlations.internal.math.Exponentials.expm1;

import java.util.OptionalDouble;
import org.convect.base.internal.Words;
import org.convect.correlations.internal.EquationWriter;

/**
 * Rows of tubes in cross flow, in one or more passes. The outer stream never mixes along the tubes.
 * The tube fluid mixes within a tube and between passes, and turns back at each.
 *
 * <p>Temperatures run from 0 at the outer stream's inlet to 1 at the tubes'.
 *
 * @param counter whether the tube fluid enters the rows that the outer stream meets last
 */
public record CrossFlowCoil(int rows, int passes, boolean counter) implements FlowPattern {
  @Override
  public double effectiveness(double z, double r) {
    double row = -expm1(-z / rows);
    double decay = firstRowDecay(z, r);
    if (Double.isNaN(decay)) {
      return Double.NaN;
    }
    // Beyond this the tube fluid is spent early in its way, and only the length of that part
    // changes.
    double capped = min(decay, 40 + 2.0 * rows);
    int strips = (int) Math.ceil(25 + 12.5 * capped);
    double coarse = new Strips(strips, row, capped).effectiveness(this);
    double fine = new Strips(2 * strips, row, capped).effectiveness(this);
    // The error falls as the square of a strip's width. Taking it out keeps P smooth where the
    // count changes.
    double p = (fine + (fine - coarse) / 3) * (capped < decay ? capped / decay : 1);
    return min(p, min(1, 1 / r));
  }

  @Override
  public OptionalDouble leastDifference(double z, double r) {
    return passes == 1 ? OptionalDouble.of(Math.exp(-firstRowDecay(z, r))) : OptionalDouble.empty();
  }

  @Override
  public void explain(EquationWriter working, double z, double r) {
    String order =
        passes == 1
            ? "one pass"
            : passes + " passes in " + (counter ? "counterflow" : "parallel flow");
    working.say(
        "Following the outer stream through each row ("
            + rows
            + " in all, "
            + order
            + "), unmixed along the tubes, its rise over the difference between the inlets is P = "
            + Words.number(effectiveness(z, r))
            + ".");
  }

  /**
   * Returns a: along a row that meets the outer stream at one temperature, the difference falls by
   * exp(−a).
   */
  private double firstRowDecay(double z, double r) {
    return -expm1(-z / rows) * r * rows / passes;
  }

  /** The length of the tubes, cut into equal strips. */
  private static final class Strips {
    private final int count;

    /**
     * The shares of the local difference that the tube fluid loses and the outer stream gains in a
     * strip.
     */
    private final double lost;

    private final double gained;

    Strips(int count, double row, double decay) {
      this.count = count;
      lost = -expm1(-decay / count);
      gained = lost < 1e-17 ? row : row * lost * count / decay;
    }

    double effectiveness(CrossFlowCoil coil) {
      int rowsPerPass = coil.rows() / coil.passes();
      double[] first = new double[count];
      double firstOutlet = pass(first, 1, rowsPerPass);
      double[] outer = first.clone();
      double tube = firstOutlet;
      for (int i = 1; i < coil.passes(); i++) {
        reverse(outer);
        if (coil.counter()) {
          // The equations are linear. This pass has an inlet of 1, and its outlet feeds the passes
          // before it.
          double feed = firstOutlet / max(1 - pass(outer, 0, rowsPerPass), Double.MIN_NORMAL);
          for (int strip = 0; strip < count; strip++) {
            outer[strip] = first[strip] + min(1, feed) * outer[strip];
          }
        } else {
          tube = pass(outer, tube, rowsPerPass);
        }
      }
      double sum = 0;
      for (double temperature : outer) {
        sum += temperature;
      }
      return sum / count;
    }

    /** Takes the outer stream through one pass, and returns the mixed outlet of its tubes. */
    private double pass(double[] outer, double inlet, int rows) {
      double outlets = 0;
      for (int row = 0; row < rows; row++) {
        double tube = inlet;
        for (int strip = 0; strip < count; strip++) {
          double difference = tube - outer[strip];
          tube -= lost * difference;
          outer[strip] += gained * difference;
        }
        outlets += tube;
      }
      return outlets / rows;
    }

    private static void reverse(double[] values) {
      for (int i = 0, j = values.length - 1; i < j; i++, j--) {
        double kept = values[i];
        values[i] = values[j];
        values[j] = kept;
      }
    }
  }
}
