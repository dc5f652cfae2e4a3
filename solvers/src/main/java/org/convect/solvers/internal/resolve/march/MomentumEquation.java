package org.convect.solvers.internal.resolve.march;

/**
 * For each tube, δm du/dx = −a dp/dx + the difference of r τ between its faces. In a channel dp/dx
 * is what makes the areas a fill the section; on a flat plate it is 0.
 */
final class MomentumEquation {
  /** One iteration may lower u² to no less than this part of itself. */
  private static final double LEAST_KEPT = 0.01;

  private final StreamTubes tubes;
  private final Tridiagonal system;
  private final double[] last;
  private final double[] base;
  private double rate;
  private double pressureGradient;

  MomentumEquation(StreamTubes tubes) {
    this.tubes = tubes;
    system = new Tridiagonal(tubes.count);
    last = new double[tubes.count];
    base = new double[tubes.count];
  }

  /** Starts a step, and guesses its velocities from the trend of the last two. */
  void begin(BackwardDifference rule) {
    rate = rule.rate();
    double[] velocity = tubes.velocity;
    boolean hasTrend = rule.memory() > 0;
    for (int i = 0; i < velocity.length; i++) {
      double now = velocity[i];
      base[i] = rule.base(now, last[i]);
      if (hasTrend) {
        velocity[i] = now * Math.max(0.7, Math.min(1.4, now / last[i]));
      }
      last[i] = now;
    }
  }

  /**
   * Takes one Newton step, and returns the largest relative change of a velocity.
   *
   * @param relaxation the part of the step to take
   */
  double iterate(double relaxation) {
    assemble();
    system.solve();
    double gradientChange = tubes.section.isChannel() ? gradientChange() : 0;
    pressureGradient += relaxation * gradientChange;
    double largest = 0;
    for (int i = 0; i < tubes.count; i++) {
      double change =
          (system.first[i] + gradientChange * system.second[i]) * tubes.inverseVelocity[i];
      // Friction goes as u², since a slower tube is a wider one. So the step is taken in u².
      double squared = 1 + 2 * relaxation * change;
      tubes.velocity[i] *= Math.sqrt(squared > LEAST_KEPT ? squared : LEAST_KEPT);
      largest = Math.abs(change) <= largest ? largest : Math.abs(change);
    }
    return largest;
  }

  /** Fills the Jacobian. The right-hand sides are the residual, and its change with dp/dx. */
  private void assemble() {
    double[] velocity = tubes.velocity;
    double[] inverse = tubes.inverseVelocity;
    int end = tubes.count - 1;
    double resistance = halfResistance(0);
    // The force r τ on the face before a tube, and its derivatives by u on the face's two sides.
    double force = tubes.faceRadiusSquared[0] * velocity[0] / resistance;
    double byPrevious = 0;
    double byOwn = 2 * force * inverse[0];
    for (int i = 0; i <= end; i++) {
      double nextForce = 0;
      double nextByOwn = 0;
      double nextByNext = 0;
      if (i < end) {
        double nextResistance = halfResistance(i + 1);
        double series = 1 / (resistance + nextResistance);
        double conductance = tubes.faceRadiusSquared[i + 1] * series;
        nextForce = conductance * (velocity[i + 1] - velocity[i]);
        nextByOwn = nextForce * resistance * series * inverse[i] - conductance;
        nextByNext = nextForce * nextResistance * series * inverse[i + 1] + conductance;
        resistance = nextResistance;
      } else if (tubes.section.hasFarWall()) {
        nextForce = -tubes.faceRadiusSquared[i + 1] * velocity[i] / resistance;
        nextByOwn = 2 * nextForce * inverse[i];
      }
      double inertia = tubes.massFlow[i] * rate;
      double push = tubes.area[i] * pressureGradient;
      system.lower[i] = byPrevious;
      system.diagonal[i] = inertia - push * inverse[i] - nextByOwn + byOwn;
      system.upper[i] = -nextByNext;
      system.first[i] = nextForce - force - push - inertia * (velocity[i] - base[i]);
      system.second[i] = -tubes.area[i];
      force = nextForce;
      byPrevious = nextByOwn;
      byOwn = nextByNext;
    }
  }

  private double halfResistance(int tube) {
    return 0.5 * tubes.area[tube] * tubes.fluidity[tube];
  }

  private double gradientChange() {
    double shrinkage = 0;
    double shrinkagePerGradient = 0;
    for (int i = 0; i < tubes.count; i++) {
      double perVelocity = tubes.area[i] * tubes.inverseVelocity[i];
      shrinkage += perVelocity * system.first[i];
      shrinkagePerGradient += perVelocity * system.second[i];
    }
    return (tubes.totalArea() - tubes.section.area() - shrinkage) / shrinkagePerGradient;
  }

  double pressureGradient() {
    return pressureGradient;
  }

  /** Returns the shear stress on the heated wall, in Pa. */
  double wallShear() {
    return tubes.section.wallRadius() * tubes.velocity[0] / halfResistance(0);
  }

  /** Returns r τ summed over the walls. */
  double wallForce() {
    int end = tubes.count - 1;
    double far =
        tubes.section.hasFarWall()
            ? tubes.faceRadiusSquared[end + 1] * tubes.velocity[end] / halfResistance(end)
            : 0;
    return tubes.section.wallRadius() * wallShear() + far;
  }
}
