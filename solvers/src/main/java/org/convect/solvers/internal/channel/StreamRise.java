package org.convect.solvers.internal.channel;

import java.util.function.DoubleUnaryOperator;
import org.convect.correlations.internal.math.Exponentials;
import org.convect.solvers.Result;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.state.SolveContext;

/** The rise To − Ti of a stream whose cp is that of its mean temperature. */
final class StreamRise {
  private StreamRise() {}

  /** Returns the rise, given how it follows from ṁ cp, where that needs no h. */
  static double of(SolveContext context, DoubleUnaryOperator riseAt, boolean warming) {
    double sign = warming ? 1 : -1;
    FixedPoint.Root<Boolean> root =
        FixedPoint.solve(
            x ->
                new FixedPoint.Iterate<>(
                    x, sign * riseAt.applyAsDouble(context.capacityRate(sign * x)), 0, warming),
            Double.POSITIVE_INFINITY);
    return sign * root.found(Result.OUTLET_TEMPERATURE);
  }

  /** Returns 1 − exp(−NTU), the share of its way to a fixed temperature that a stream covers. */
  static double effectiveness(double ntu) {
    return -Exponentials.expm1(-ntu);
  }
}
