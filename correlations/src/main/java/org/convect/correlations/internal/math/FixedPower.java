package org.convect.correlations.internal.math;

/**
 * Raises numbers to one fixed exponent, to 1e-15 and several times faster than {@link Math#pow}.
 * With c the nearest number of eight significant bits, x^a = c^a (1 + r)^a: two table entries give
 * the first factor, and since |r| ≤ 1/256, the binomial series gives the second.
 */
public final class FixedPower {
  private static final int STEP_BITS = 7;
  private static final int STEPS = 1 << STEP_BITS;
  private static final int DROPPED_BITS = 52 - STEP_BITS;

  /** The tables cover 2^-32 to 2^32. */
  private static final int OCTAVES = 64;

  private static final long FIRST = Double.doubleToRawLongBits(0x1p-32) >> DROPPED_BITS;

  /** For 1/c, since a multiplication is far quicker than a division. */
  private static final double[] INVERSE_OF_OCTAVE = new double[OCTAVES];

  private static final double[] INVERSE_OF_STEP = new double[STEPS];

  static {
    for (int i = 0; i < OCTAVES; i++) {
      INVERSE_OF_OCTAVE[i] = Math.scalb(0x1p32, -i);
    }
    for (int i = 0; i < STEPS; i++) {
      INVERSE_OF_STEP[i] = 1 / (1 + (double) i / STEPS);
    }
  }

  private final double exponent;
  private final double[] ofOctave = new double[OCTAVES];
  private final double[] ofStep = new double[STEPS];
  private final double b2;
  private final double b3;
  private final double b4;
  private final double b5;
  private final double b6;

  /** Makes the tables for an exponent from -1 to 1. */
  public FixedPower(double exponent) {
    this.exponent = exponent;
    for (int i = 0; i < OCTAVES; i++) {
      ofOctave[i] = Math.pow(Math.scalb(0x1p-32, i), exponent);
    }
    for (int i = 0; i < STEPS; i++) {
      ofStep[i] = Math.pow(1 + (double) i / STEPS, exponent);
    }
    b2 = exponent * (exponent - 1) / 2;
    b3 = b2 * (exponent - 2) / 3;
    b4 = b3 * (exponent - 3) / 4;
    b5 = b4 * (exponent - 4) / 5;
    b6 = b5 * (exponent - 5) / 6;
  }

  /** Returns x to this exponent. */
  public double of(double x) {
    long rounded = (Double.doubleToRawLongBits(x) + (1L << (DROPPED_BITS - 1))) >> DROPPED_BITS;
    long index = rounded - FIRST;
    if (index < 0 || index >= OCTAVES * STEPS) {
      return Math.pow(x, exponent);
    }
    int octave = (int) (index >> STEP_BITS) & (OCTAVES - 1);
    int step = (int) index & (STEPS - 1);
    double c = Double.longBitsToDouble(rounded << DROPPED_BITS);
    double r = (x - c) * (INVERSE_OF_OCTAVE[octave] * INVERSE_OF_STEP[step]);
    double r2 = r * r;
    double series = (exponent + r * b2) + r2 * (b3 + r * b4) + r2 * r2 * (b5 + r * b6);
    double base = ofOctave[octave] * ofStep[step];
    return base + base * r * series;
  }
}
