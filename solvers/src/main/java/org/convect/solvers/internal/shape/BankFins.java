package org.convect.solvers.internal.shape;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.fin.FinnedBank;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.FinSpec;
import org.convect.solvers.internal.working.Working;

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

  @Override
  public void explainEfficiency(Working working, double m) {
    if (sizes.isPlate()) {
      working.say(
          "By Schmidt's rule, a tube's share of a plate is as efficient as a straight fin of height H = "
              + Working.amount(straightHeight(), "m")
              + ".");
      FinSpec.super.explainEfficiency(working, m);
      return;
    }
    working.equation(
        "At the root", "a = m D/2", m * rootDiameter / 2, "", "a = # × #/2", m, rootDiameter);
    working.equation(
        "At the rim, whose own area counts as half the thickness",
        "b = m (D/2 + H + t/2)",
        m * rootDiameter * bank.outerRadius(),
        "",
        "b = # × (#/2 + # + #/2)",
        m,
        rootDiameter,
        sizes.height(),
        thickness());
    working.say(
        "The exact solution for a ring, in the modified Bessel functions of a and b, gives the fin efficiency η_f = "
            + working.shown(Result.FIN_EFFICIENCY)
            + ".");
  }

  Groups applyTo(Groups shape) {
    return bank.applyTo(shape).with(Ratio.ROOT_MILLIMETRES, 1000 * rootDiameter);
  }
}
