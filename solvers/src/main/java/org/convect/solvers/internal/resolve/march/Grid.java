package org.convect.solvers.internal.resolve.march;

import org.convect.solvers.internal.model.geometry.CrossSection;

/** How finely a march is cut. Each level halves the tubes and the steps of the one before. */
public record Grid(int level) {
  private static final int COARSEST_TUBES = 30;
  private static final int COARSEST_STEPS = 16;

  /** The tubes are spaced so that this part of them, or more, lies in the thermal layer. */
  private static final double IN_THERMAL_LAYER = 0.35;

  private static final double LEAST_POWER = 4;
  private static final double GREATEST_POWER = 12;

  /** The flow beside a flat plate is cut off at this many times √(ρ V L max(μ, k/cp)). */
  private static final double FREE_STREAM_EDGE = 12;

  public int tubesPerWall() {
    return COARSEST_TUBES << level;
  }

  /** Returns the steps along the heated length; an unheated length has as many again. */
  public int steps() {
    return COARSEST_STEPS << level;
  }

  Grid finer() {
    return new Grid(level + 1);
  }

  /**
   * Returns the part of a length that lies behind a step. Layers grow as its cube root at first.
   */
  double progress(int step) {
    double share = (double) step / steps();
    return share * share * share;
  }

  /** Returns the mass flow of each tube, from the heated wall to the far side. */
  double[] massFlows(LaminarProblem problem) {
    CrossSection section = problem.section();
    int count = tubesPerWall();
    double total = section.isChannel() ? problem.massFlow() : plateFlow(problem);
    if (!section.hasFarWall()) {
      return fromWall(problem, section.wallRadius(), total);
    }
    double[] near = fromWall(problem, section.wallRadius(), total / 2);
    double[] far = fromWall(problem, section.farRadius(), total / 2);
    double[] flows = new double[2 * count];
    for (int i = 0; i < count; i++) {
      flows[i] = near[i];
      flows[2 * count - 1 - i] = far[i];
    }
    return flows;
  }

  private static double plateFlow(LaminarProblem problem) {
    IsobarTable.Sample inlet = problem.fluid().at(problem.inletTemperature());
    double diffusion = Math.max(1 / inlet.fluidity, 1 / (inlet.resistivity * inlet.specificHeat));
    double length = problem.unheatedLength() + problem.heatedLength();
    return FREE_STREAM_EDGE
        * Math.sqrt(problem.velocity() * length * diffusion / inlet.specificVolume);
  }

  /** The flow between the wall and the edge of tube i grows as a power of i. */
  private double[] fromWall(LaminarProblem problem, double radius, double total) {
    double share = radius * thermalLayerFlow(problem) / total;
    CrossSection section = problem.section();
    if (section.isRound()) {
      // Around a thin core, the profiles bend within about one of its radii.
      share = Math.min(share, radius * radius / section.area());
    }
    double wanted = Math.log(share) / Math.log(IN_THERMAL_LAYER);
    double power = Math.max(LEAST_POWER, Math.min(GREATEST_POWER, wanted));
    double[] flows = new double[tubesPerWall()];
    double inside = 0;
    for (int i = 0; i < flows.length; i++) {
      double edge = total * Math.pow((i + 1.0) / flows.length, power);
      flows[i] = edge - inside;
      inside = edge;
    }
    return flows;
  }

  /** Estimates the flow per width in the thermal layer at the end, by Lévêque's thickness. */
  private static double thermalLayerFlow(LaminarProblem problem) {
    IsobarTable.Sample inlet = problem.fluid().at(problem.inletTemperature());
    double velocity = problem.velocity();
    double kinematicViscosity = inlet.specificVolume / inlet.fluidity;
    double diffusivity = inlet.specificVolume / (inlet.resistivity * inlet.specificHeat);
    double length = problem.unheatedLength() + problem.heatedLength();
    double shearRate = 8 * velocity / problem.section().hydraulicDiameter();
    if (!problem.developedInlet()) {
      shearRate += 0.332 * velocity * Math.sqrt(velocity / (kinematicViscosity * length));
    }
    double thickness = Math.cbrt(9 * diffusivity * problem.heatedLength() / shearRate);
    return Math.min(shearRate * thickness / 2, velocity) * thickness / inlet.specificVolume;
  }
}
