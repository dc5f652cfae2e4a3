package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.fin.FinnedBank;

/**
 * Fins as they sit in a bank.
 *
 * @param bank the same sizes over the root diameter, which is in m
 */
public record BankFins(TubeFinSpec sizes, FinnedBank bank, double rootDiameter) implements FinSpec {
  @Override
  public double bareShare() {
    return 1 - bank.finShare();
  }

  @Override
  public double thickness() {
    return sizes.thickness();
  }

  @Override
  public double conductivity() {
    return sizes.conductivity();
  }

  @Override
  public double straightHeight() {
    return sizes.isPlate() ? bank.equivalentHeight() * rootDiameter : Double.NaN;
  }

  @Override
  public double efficiency(double h) {
    return bank.finEfficiency(parameter(h) * rootDiameter);
  }

  Groups applyTo(Groups shape) {
    return bank.applyTo(shape).with(Ratio.ROOT_MILLIMETRES, 1000 * rootDiameter);
  }
}
