package org.convect.correlations.internal.conduit;

import static java.lang.Math.log;
import static org.convect.correlations.internal.math.Powers.square;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.Surfaces;

/** The turbulent Darcy factor of a smooth or rough conduit. */
public final class Colebrook extends Formula {
  static final String FORMULA = "f = [-2 log((e/D)/3.7 + 2.51/(Re sqrt(f)))]^(-2)";

  private static final double SCALE = log(10) / 2;
  private static final double LOG_TWO = log(2);
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final int MOST_STEPS = 8;

  private final FrictionReynolds reynolds;

  public Colebrook() {
    this(FrictionReynolds.HYDRAULIC);
  }

  Colebrook(FrictionReynolds reynolds) {
    super(
        Description.builder("colebrook")
            .surfaces(Surfaces.conduits())
            .formula(reynolds.in(FORMULA))
            .range(Range.reynolds(Transition.TURBULENT_START, OPEN))
            .range(Range.of(Ratio.RELATIVE_ROUGHNESS, 0, 0.05))
            .reference(Reference.FLUID)
            .allowsFor(Ratio.RELATIVE_ROUGHNESS)
            .source("Colebrook (1939)"));
    this.reynolds = reynolds;
  }

  @Override
  public Formula inAuto(Surface surface) {
    return new Colebrook(FrictionReynolds.forPressureDrop(surface));
  }

  @Override
  public double given(String symbol, Groups groups) {
    return FrictionReynolds.given(symbol, groups);
  }

  @Override
  public void caveats(Groups groups, Consumer<Warning> sink) {
    reynolds.caveats(description(), groups, sink);
  }

  @Override
  public double value(Groups groups) {
    return 1 / square(inverseRoot(reynolds.of(groups), groups.get(Ratio.RELATIVE_ROUGHNESS)));
  }

  /**
   * Returns 1/√f. With z = SCALE/√f the equation is z + ln[(rough + z)/scaled] = 0. From a guess by
   * coarse logarithms, one step of fourth order (Clamond, 2009) solves that to 1e-12; a poorer
   * guess takes more.
   */
  static double inverseRoot(double reynolds, double roughness) {
    double scaled = reynolds * (SCALE / 2.51);
    double rough = scaled * (roughness / 3.7);
    double target = coarseLog(scaled);
    // On a smooth wall, a parabola gives z within 1 % from Re 3000 to 1e8.
    double first =
        rough == 0 ? target * (0.705 + 0.0085 * target) : target - coarseLog(rough + 0.8 * target);
    double z = target - coarseLog(rough + first);
    for (int step = 0; step < MOST_STEPS; step++) {
      double sum = rough + z;
      double error = (log(sum * (1 / scaled)) + z) * (1 / (1 + sum));
      z -= (1 + sum + error / 2) * error * sum / (1 + sum + error * (1 + error * (1.0 / 3)));
      if (Math.abs(error) < 0.002) {
        return z > 0 ? z * (1 / SCALE) : Double.NaN;
      }
    }
    return Double.NaN;
  }

  /** Returns ln x within 0.006, as the bits of a double are nearly its binary logarithm. */
  private static double coarseLog(double x) {
    long bits = Double.doubleToRawLongBits(x) - ONE;
    double fraction = (bits & ((1L << 52) - 1)) * 0x1p-52;
    return bits * (LOG_TWO * 0x1p-52) + 0.24 * fraction * (1 - fraction);
  }
}
