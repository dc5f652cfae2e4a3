package org.convect.solvers.internal.resolve.march;

import java.util.Arrays;
import org.convect.solvers.internal.model.geometry.CrossSection;

/**
 * For each tube, δm di/dx = the difference of r k ∂T/∂y between its faces. The unknown is θ in T =
 * reference + amplitude × θ, and e is the enthalpy above the reference, divided by the amplitude.
 *
 * <ul>
 *   <li>As a rule the reference is the inlet's temperature, and the amplitude is 1 K.
 *   <li>Where all the fluid approaches one temperature, that is the reference. The amplitude then
 *       decays as exp(−∫λ dx), with the λ that keeps the mean of e constant. So θ keeps its
 *       accuracy however near the fluid has come, and h is exact for steps of any length.
 *   <li>Where no wall heats or cools, the amplitude is 0 and θ is the answer to a unit drive. That
 *       gives the limit of h.
 * </ul>
 */
final class EnergyEquation {
  private final StreamTubes tubes;
  private final IsobarTable fluid;
  private final Tridiagonal system;
  private final IsobarTable.Sample sample = new IsobarTable.Sample();
  private final IsobarTable.Sample atReference;
  private final boolean decays;
  private final double reference;
  private final double inletAmplitude;
  private final WallContact wall;
  private final WallContact farWall;
  private final RunningIntegral decay = new RunningIntegral();

  private final double[] theta;
  private final double[] lastTheta;
  private final double[] enthalpy;
  private final double[] lastEnthalpy;
  private final double[] base;
  private final double[] specificHeat;

  private BackwardDifference rule = BackwardDifference.STEADY;
  private double amplitude;
  private double decayRate;

  EnergyEquation(LaminarProblem problem, StreamTubes tubes) {
    this.tubes = tubes;
    fluid = problem.fluid();
    system = new Tridiagonal(tubes.count);
    double inlet = problem.inletTemperature();
    decays = problem.approachesOneTemperature();
    reference = decays ? problem.wall().temperature() : inlet;
    atReference = fluid.at(reference);
    boolean driven = problem.wall().drives(inlet) || problem.farWall().drives(inlet);
    inletAmplitude = decays ? inlet - reference : driven ? 1 : 0;
    amplitude = inletAmplitude;
    CrossSection section = problem.section();
    wall =
        new WallContact(
            problem.wall(), 0, section.wallRadius(), driven || decays ? drive(problem.wall()) : 1);
    farWall =
        new WallContact(
            problem.farWall(), tubes.count - 1, section.farRadius(), drive(problem.farWall()));
    theta = new double[tubes.count];
    lastTheta = new double[tubes.count];
    enthalpy = new double[tubes.count];
    lastEnthalpy = new double[tubes.count];
    base = new double[tubes.count];
    specificHeat = new double[tubes.count];
    Arrays.fill(theta, decays ? 1 : 0);
    updateProperties();
  }

  private double drive(WallBoundary boundary) {
    return boundary.givesFlux() ? boundary.flux() : boundary.temperature() - reference;
  }

  /** Starts a step, and guesses its temperatures from the trend of the last two. */
  void begin(BackwardDifference next) {
    rule = next;
    double trend = next.memory() > 0 ? 1 : 0;
    for (int i = 0; i < theta.length; i++) {
      base[i] = next.base(enthalpy[i], lastEnthalpy[i]);
      lastEnthalpy[i] = enthalpy[i];
      double now = theta[i];
      theta[i] += trend * (now - lastTheta[i]);
      lastTheta[i] = now;
    }
    if (decays) {
      amplitude = inletAmplitude * Math.exp(-decay.with(rule, decayRate));
    }
    updateProperties();
  }

  /**
   * Solves with the present properties and then renews them. Returns the largest change of θ,
   * relative to the largest θ.
   *
   * @param relaxation the part of the change to keep
   */
  double iterate(double relaxation) {
    assemble();
    system.solve();
    double amplitudeChange = decays ? updateDecay() : 0;
    double largestChange = 0;
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < theta.length; i++) {
      double change = system.first[i] + decayRate * system.second[i] - theta[i];
      theta[i] += relaxation * change;
      largestChange = Math.abs(change) <= largestChange ? largestChange : Math.abs(change);
      largest = Math.abs(theta[i]) <= largest ? largest : Math.abs(theta[i]);
    }
    wall.update(theta);
    farWall.update(theta);
    updateProperties();
    return Math.max(largestChange / largest, amplitudeChange);
  }

  /** Ends a step whose iteration has converged. */
  void finish() {
    decay.add(rule, decayRate);
  }

  /**
   * The enthalpy is linearised about the present θ. The second right-hand side is the factor of λ.
   */
  private void assemble() {
    wall.linearise(tubes, reference, amplitude);
    farWall.linearise(tubes, reference, amplitude);
    int end = tubes.count - 1;
    double rate = rule.rate();
    double resistance = 0.5 * tubes.area[0] * tubes.resistivity[0];
    double before = wall.conductance();
    for (int i = 0; i <= end; i++) {
      double after = farWall.conductance();
      if (i < end) {
        double nextResistance = 0.5 * tubes.area[i + 1] * tubes.resistivity[i + 1];
        after = tubes.faceRadiusSquared[i + 1] / (resistance + nextResistance);
        resistance = nextResistance;
      }
      double carried = tubes.massFlow[i] * rate;
      system.lower[i] = -before;
      system.diagonal[i] = carried * specificHeat[i] + before + after;
      system.upper[i] = -after;
      system.first[i] = carried * (base[i] - enthalpy[i] + specificHeat[i] * theta[i]);
      system.second[i] = tubes.massFlow[i] * enthalpy[i];
      before = after;
    }
    system.first[0] += wall.source();
    system.first[end] += farWall.source();
  }

  /**
   * Finds the λ that accounts for the heat through the walls, and returns the amplitude's change.
   */
  private double updateDecay() {
    int end = tubes.count - 1;
    double stored = 0;
    for (int i = 0; i <= end; i++) {
      stored += tubes.massFlow[i] * specificHeat[i] * system.second[i];
    }
    double lost = wall.conductance() * system.first[0] + farWall.conductance() * system.first[end];
    decayRate = lost / (rule.rate() * stored);
    double previous = amplitude;
    amplitude = inletAmplitude * Math.exp(-decay.with(rule, decayRate));
    return inletAmplitude == 0 ? 0 : Math.abs((amplitude - previous) / inletAmplitude);
  }

  private void updateProperties() {
    double perAmplitude = 1 / amplitude;
    for (int i = 0; i < theta.length; i++) {
      double excess = amplitude * theta[i];
      fluid.lookUp(reference + excess, sample);
      tubes.setProperties(i, sample);
      specificHeat[i] = sample.specificHeat;
      enthalpy[i] =
          Math.abs(excess) > IsobarTable.LINEAR_RANGE
              ? (sample.enthalpy - atReference.enthalpy) * perAmplitude
              : atReference.specificHeat * theta[i];
    }
  }

  /** Returns θ of the mixed fluid, or of the free stream. */
  double bulkTheta() {
    if (!tubes.section.isChannel()) {
      return 0;
    }
    double flow = 0;
    double carried = 0;
    for (int i = 0; i < theta.length; i++) {
      flow += tubes.massFlow[i];
      carried += tubes.massFlow[i] * enthalpy[i];
    }
    double linear = carried / flow / atReference.specificHeat;
    return Math.abs(amplitude * linear) > IsobarTable.LINEAR_RANGE
        ? fluid.rise(reference, amplitude * carried / flow) / amplitude
        : linear;
  }

  double theta(int tube) {
    return theta[tube];
  }

  double amplitude() {
    return amplitude;
  }

  /** Returns the temperature above the inlet's that a θ stands for. */
  double excess(double scaled) {
    return amplitude * scaled - (decays ? inletAmplitude : 0);
  }

  /** Returns ∫λ dx so far. */
  double decay() {
    return decay.value();
  }

  WallContact wall() {
    return wall;
  }

  WallContact farWall() {
    return farWall;
  }
}
