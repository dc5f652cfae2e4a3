package org.convect.correlations.internal.bank;

import static java.lang.Math.pow;
import static org.convect.correlations.internal.math.Powers.cbrt;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.internal.math.Series;

/**
 * A bank of tubes, from a table of power laws by pitch. Nu is interpolated, first along b and then
 * across a, and is held at the table's edge.
 */
public final class Grimison extends BankFormula {
  private static final double[] TRANSVERSE = {1.25, 1.5, 2, 3};

  /** For each a, rows of b, C1 and m. */
  private static final double[][][] ALIGNED = {
    {{1.25, .348, .592}, {1.5, .367, .586}, {2, .418, .570}, {3, .290, .601}},
    {{1.25, .275, .608}, {1.5, .250, .620}, {2, .299, .602}, {3, .357, .584}},
    {{1.25, .100, .704}, {1.5, .101, .702}, {2, .229, .632}, {3, .374, .581}},
    {{1.25, .0633, .752}, {1.5, .0678, .744}, {2, .198, .648}, {3, .286, .608}}
  };

  private static final double[][][] STAGGERED = {
    {{1.25, .518, .556}, {1.5, .451, .568}, {2, .404, .572}, {3, .310, .592}},
    {{1, .497, .558}, {1.25, .505, .554}, {1.5, .460, .562}, {2, .416, .568}, {3, .356, .580}},
    {
      {0.9, .446, .571},
      {1.125, .478, .565},
      {1.25, .519, .556},
      {1.5, .452, .568},
      {2, .482, .556},
      {3, .440, .562}
    },
    {
      {0.6, .213, .636},
      {0.9, .401, .581},
      {1.125, .518, .560},
      {1.25, .522, .562},
      {1.5, .488, .568},
      {2, .449, .570},
      {3, .428, .574}
    }
  };

  private static final double[] ROWS = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
  private static final double[] ALIGNED_ROWS = {.64, .80, .87, .90, .92, .94, .96, .98, .99, 1};
  private static final double[] STAGGERED_ROWS = {.68, .75, .83, .89, .92, .95, .97, .98, .99, 1};

  public Grimison() {
    super(
        BankLayout.describe("grimison")
            .formula(
                """
            Nu = 1.13 C_2 linear(a, 1.25: N_1, 1.5: N_2, 2: N_3, 3: N_4) Pr^(1/3)
            N_1 = linear(b, 1.25: 0.348 Re^0.592, 1.5: 0.367 Re^0.586, 2: 0.418 Re^0.570, 3: 0.290 Re^0.601) for aligned-bank
            N_2 = linear(b, 1.25: 0.275 Re^0.608, 1.5: 0.250 Re^0.620, 2: 0.299 Re^0.602, 3: 0.357 Re^0.584) for aligned-bank
            N_3 = linear(b, 1.25: 0.100 Re^0.704, 1.5: 0.101 Re^0.702, 2: 0.229 Re^0.632, 3: 0.374 Re^0.581) for aligned-bank
            N_4 = linear(b, 1.25: 0.0633 Re^0.752, 1.5: 0.0678 Re^0.744, 2: 0.198 Re^0.648, 3: 0.286 Re^0.608) for aligned-bank
            C_2 = linear(n, 1: 0.64, 2: 0.80, 3: 0.87, 4: 0.90, 5: 0.92, 6: 0.94, 7: 0.96, 8: 0.98, 9: 0.99, 10: 1) for aligned-bank
            N_1 = linear(b, 1.25: 0.518 Re^0.556, 1.5: 0.451 Re^0.568, 2: 0.404 Re^0.572, 3: 0.310 Re^0.592) for staggered-bank
            N_2 = linear(b, 1: 0.497 Re^0.558, 1.25: 0.505 Re^0.554, 1.5: 0.460 Re^0.562, 2: 0.416 Re^0.568, 3: 0.356 Re^0.580) for staggered-bank
            N_3 = linear(b, 0.9: 0.446 Re^0.571, 1.125: 0.478 Re^0.565, 1.25: 0.519 Re^0.556, 1.5: 0.452 Re^0.568, 2: 0.482 Re^0.556, 3: 0.440 Re^0.562) for staggered-bank
            N_4 = linear(b, 0.6: 0.213 Re^0.636, 0.9: 0.401 Re^0.581, 1.125: 0.518 Re^0.560, 1.25: 0.522 Re^0.562, 1.5: 0.488 Re^0.568, 2: 0.449 Re^0.570, 3: 0.428 Re^0.574) for staggered-bank
            C_2 = linear(n, 1: 0.68, 2: 0.75, 3: 0.83, 4: 0.89, 5: 0.92, 6: 0.95, 7: 0.97, 8: 0.98, 9: 0.99, 10: 1) for staggered-bank
            """)
            .range(Range.reynolds(2e3, 4e4))
            .range(Range.prandtl(0.7, OPEN))
            .range(Range.of(Ratio.TRANSVERSE_PITCH_RATIO, 1.25, 3))
            .range(Range.of(Ratio.LONGITUDINAL_PITCH_RATIO, 0, 3))
            .range(
                Range.of(
                    "longitudinal pitch over the table's least",
                    "b/b_least",
                    Grimison::overLeast,
                    1,
                    OPEN))
            .reference(Reference.FILM)
            .source("Grimison (1937)"));
  }

  private static double overLeast(Groups groups) {
    BankLayout bank = new BankLayout(groups);
    return bank.b() / across(bank, column -> column[0][0]);
  }

  @Override
  public double nusselt(Groups groups) {
    BankLayout bank = new BankLayout(groups);
    double flow = across(bank, column -> along(column, bank.b(), groups.reynolds()));
    double rows =
        Series.linear(ROWS, bank.staggered() ? STAGGERED_ROWS : ALIGNED_ROWS, bank.rows());
    return 1.13 * rows * flow * cbrt(groups.prandtl());
  }

  private static double across(BankLayout bank, ToDoubleFunction<double[][]> ofColumn) {
    double[][][] table = bank.staggered() ? STAGGERED : ALIGNED;
    double[] values = new double[table.length];
    Arrays.setAll(values, i -> ofColumn.applyAsDouble(table[i]));
    return Series.linear(TRANSVERSE, values, bank.a());
  }

  private static double along(double[][] column, double b, double re) {
    double[] pitches = new double[column.length];
    double[] values = new double[column.length];
    for (int i = 0; i < column.length; i++) {
      pitches[i] = column[i][0];
      values[i] = column[i][1] * pow(re, column[i][2]);
    }
    return Series.linear(pitches, values, b);
  }
}
