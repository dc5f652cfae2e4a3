package org.convect.correlations.internal.conduit;

import static org.convect.correlations.internal.math.Powers.twoThirds;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Description;
import org.convect.correlations.FrictionLaw;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.FormulaWarnings;
import org.convect.correlations.internal.formula.RoughWeight;

/** A smooth turbulent conduit, down to the end of the transition. */
public final class Gnielinski extends TurbulentFormula {
  private final FrictionReynolds friction;

  public Gnielinski() {
    this(FrictionReynolds.HYDRAULIC);
  }

  private Gnielinski(FrictionReynolds friction) {
    super(
        Description.builder("gnielinski")
            .formula(
                "Nu = (f/8) (Re - 1000) Pr/[1 + 12.7 (f/8)^(1/2) (Pr^(2/3) - 1)]\n"
                    + friction.in(
                        Colebrook.FORMULA
                            + " for colebrook\n"
                            + Petukhov.FORMULA
                            + " for petukhov"))
            .range(Range.reynolds(3e3, 5e6))
            .range(Range.prandtl(0.5, 2000))
            .range(friction.roughnessRange(0, RoughWeight.SMOOTH))
            .allowsFor(Ratio.RELATIVE_ROUGHNESS)
            .source("Gnielinski (1976)"));
    this.friction = friction;
  }

  @Override
  public Formula inAuto(Surface surface) {
    FrictionReynolds inAuto = FrictionReynolds.forHeat(surface);
    return inAuto == friction ? this : new Gnielinski(inAuto);
  }

  @Override
  public double nusselt(Groups groups) {
    // The printed formula, with f/8 = 1/u⁺² multiplied out.
    double uPlus = friction.velocityInWallUnits(groups);
    double pr = groups.prandtl();
    double resistance = uPlus * (uPlus + 12.7 * (twoThirds(pr) - 1));
    // Below Re 1000 a negative denominator would give a positive Nu that means nothing.
    return resistance > 0 ? (groups.reynolds() - 1000) * pr / resistance : Double.NaN;
  }

  @Override
  public void caveats(Groups groups, Consumer<Warning> sink) {
    if (groups.frictionLaw() == FrictionLaw.PETUKHOV && groups.get(Ratio.RELATIVE_ROUGHNESS) > 0) {
      sink.accept(
          FormulaWarnings.ignores(
              description(), " with Petukhov's friction", words -> words.input("roughness")));
    }
  }
}
