package org.convect.solvers.internal.conduction;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * A body of unit radius, cut into shells around nodes. Node 0 is the centre and the last one the
 * surface. Temperatures are θ, which is 1 at the start and 0 at equilibrium; time is the Fourier
 * number.
 */
final class Shells {
  private static final int FEWEST_INTERVALS = 120;
  private static final int INTERVALS_PER_STRETCH = 40;
  private static final double THINNEST_LAYER = 1e-7;

  private final DoubleUnaryOperator biot;
  private final double[] volume;

  /** Between node i and node i + 1. */
  private final double[] conductance;

  private final double totalVolume;
  private final double[] capacity;
  private final BrentSolver roots = new BrentSolver(1e-11, 0, 0);

  /**
   * Crowds the nodes toward the surface.
   *
   * @param curvature 0 for a plate, 1 for a cylinder and 2 for a sphere
   * @param layer the depth of the thinnest layer that must be resolved
   * @param biot gives the flux from the surface over its θ, at that θ
   */
  Shells(int curvature, double layer, DoubleUnaryOperator biot) {
    this.biot = biot;
    double stretch = Math.log(2 + 1 / Math.max(layer, THINNEST_LAYER));
    int intervals = FEWEST_INTERVALS + (int) (INTERVALS_PER_STRETCH * stretch);
    volume = new double[intervals + 1];
    conductance = new double[intervals];
    capacity = new double[intervals + 1];
    totalVolume = 1.0 / (curvature + 1);
    double depth = 1;
    double inside = 0;
    for (int i = 0; i < intervals; i++) {
      double nextDepth = Math.sinh(stretch * (intervals - 1 - i) / intervals) / Math.sinh(stretch);
      double face = 1 - (depth + nextDepth) / 2;
      double area = Math.pow(face, curvature);
      conductance[i] = area / (depth - nextDepth);
      volume[i] = area * face * totalVolume - inside;
      inside += volume[i];
      depth = nextDepth;
    }
    volume[intervals] = totalVolume - inside;
  }

  int nodes() {
    return volume.length;
  }

  double mean(double[] theta) {
    double sum = 0;
    for (int i = 0; i < theta.length; i++) {
      sum += volume[i] * theta[i];
    }
    return sum / totalVolume;
  }

  /**
   * Takes implicit Euler steps of equal length. Each node is folded into the next from the centre
   * outward, which leaves one equation for the surface. No term is subtracted, so a very small Biot
   * number loses no accuracy.
   */
  double[] advance(double[] start, double duration, int steps) {
    int surface = volume.length - 1;
    double rate = steps / duration;
    double[] passed = new double[surface];
    capacity[0] = volume[0] * rate;
    for (int i = 0; i < surface; i++) {
      passed[i] = conductance[i] / (conductance[i] + capacity[i]);
      capacity[i + 1] = volume[i + 1] * rate + passed[i] * capacity[i];
    }
    double[] theta = start.clone();
    for (int step = 0; step < steps; step++) {
      // Until the way back, theta holds each node's heat with that of the nodes folded into it.
      theta[0] *= volume[0] * rate;
      for (int i = 0; i < surface; i++) {
        theta[i + 1] = volume[i + 1] * rate * theta[i + 1] + passed[i] * theta[i];
      }
      theta[surface] = surface(theta[surface] / capacity[surface], capacity[surface]);
      for (int i = surface - 1; i >= 0; i--) {
        theta[i] = passed[i] * (theta[i + 1] + theta[i] / conductance[i]);
      }
    }
    return theta;
  }

  /** Returns the surface's θ, from the one that it would reach if it were insulated. */
  private double surface(double insulated, double surfaceCapacity) {
    double kept =
        roots.solve(
            200,
            share ->
                share - surfaceCapacity / (surfaceCapacity + biot.applyAsDouble(share * insulated)),
            0,
            1);
    return kept * insulated;
  }
}
