package org.convect.correlations.internal.natural;

import static org.convect.correlations.internal.math.Powers.square;

import org.convect.correlations.Groups;
import org.convect.correlations.internal.math.FixedPower;

/** Churchill's function ψ = [1 + (a/Pr)^(9/16)]^(-16/9), by which Ra ψ serves for every fluid. */
public enum PrandtlFunction {
  PLATE(0.492),
  CYLINDER(0.559),
  SPHERE(0.469);

  private static final FixedPower INNER = new FixedPower(9.0 / 16);
  private static final FixedPower HALF_OF_OUTER = new FixedPower(-8.0 / 9);

  private final double a;

  PrandtlFunction(double a) {
    this.a = a;
  }

  /** Returns ψ, which rises from 0 to 1 with Pr. */
  public double at(double prandtl) {
    return square(HALF_OF_OUTER.of(1 + INNER.of(a / prandtl)));
  }

  /** Returns Ra ψ. */
  public double rayleigh(Groups groups) {
    return groups.rayleigh() * at(groups.prandtl());
  }

  /** Returns the line of a formula that defines a symbol as Ra ψ. */
  public String defining(String symbol) {
    return symbol + " = Ra/[1 + (" + a + "/Pr)^(9/16)]^(16/9)\n";
  }
}
