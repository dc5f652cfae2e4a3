package org.convect.correlations.internal.conduit;

import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Exponentials.tanh;
import static org.convect.correlations.internal.math.Powers.cbrt;
import static org.convect.correlations.internal.math.Powers.square;

import org.convect.correlations.Boundary;
import org.convect.correlations.Description;
import org.convect.correlations.Entry;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Surface;

/** The combined entry of a pipe with a uniform wall temperature. */
public final class BaehrStephan extends LaminarEntry {
  public BaehrStephan() {
    super(
        Description.builder("baehr-stephan")
            .surfaces(Surface.PIPE)
            .formula(
                "Nu = [3.66/tanh(2.264 Gz^(-1/3) + 1.7 Gz^(-2/3)) + 0.0499 Gz tanh(1/Gz)]/tanh(2.432 Pr^(1/6) Gz^(-1/6))")
            .range(Range.prandtl(0.1, OPEN))
            .boundary(Boundary.TEMPERATURE)
            .source("Baehr and Stephan, Heat and Mass Transfer"));
  }

  @Override
  public double nusselt(Groups groups) {
    double gz = graetz(groups);
    double root = cbrt(gz);
    double thermal = 3.66 / tanh(2.264 / root + 1.7 / square(root)) + 0.0499 * gz * tanh(1 / gz);
    return thermal / tanh(2.432 * sqrt(cbrt(groups.prandtl()) / root));
  }

  @Override
  boolean covers(Entry entry) {
    return entry == Entry.COMBINED;
  }
}
