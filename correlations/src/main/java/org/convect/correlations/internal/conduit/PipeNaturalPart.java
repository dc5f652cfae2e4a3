package org.convect.correlations.internal.conduit;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.convect.correlations.internal.math.Powers.cbrt;
import static org.convect.correlations.internal.math.Powers.cube;
import static org.convect.correlations.internal.math.Powers.fourthRoot;

import org.convect.correlations.Boundary;
import org.convect.correlations.Buoyancy;
import org.convect.correlations.Description;
import org.convect.correlations.Entry;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.natural.PrandtlFunction;

/**
 * The natural part N of laminar mixed convection in a round pipe. The horizontal term under flux is
 * Ghajar and Tam's. The other constants are Convect's own, fitted to solutions of the laminar
 * Boussinesq equations.
 */
public final class PipeNaturalPart extends Formula {
  public PipeNaturalPart() {
    super(
        Description.builder("pipe-buoyancy")
            .surfaces(Surface.PIPE)
            .formula(
                """
        N = (0.0477 R^(3/4))^(1/3) for transverse and flux
        N = (0.1 R^(3/4))^(1/3) for transverse
        N = max((2 Gr/Re)^(1/3), E) for flux
        N = max((0.5 Gr/Re)^(1/3), E) otherwise
        R = min(Ra, 3 X)
        E = 0 for developed
        E = 0.671 (X (D/L))^(1/4) otherwise
        """
                    + PrandtlFunction.PLATE.defining("X"))
            .range(
                Range.of(
                    "rayleigh",
                    "Ra",
                    groups -> isLevel(groups) ? groups.rayleigh() : Double.NaN,
                    0,
                    1e7))
            .range(
                Range.of(
                    "grashof over reynolds",
                    "Gr/Re",
                    groups -> isLevel(groups) ? Double.NaN : groups.grashof() / groups.reynolds(),
                    0,
                    300))
            .reference(Reference.FLUID)
            .source(
                "Ghajar and Tam (1994) for a level pipe under flux; otherwise Convect's own fit to solutions of the laminar equations"));
  }

  private static boolean isLevel(Groups groups) {
    return groups.buoyancy() == Buoyancy.TRANSVERSE;
  }

  @Override
  public double value(Groups groups) {
    return cbrt(isLevel(groups) ? levelCubed(groups) : assistingCubed(groups, 1));
  }

  /** An upright layer's local h is 3/4 of its mean up to that place. */
  @Override
  public double local(Groups groups, double fraction) {
    return cbrt(
        isLevel(groups) ? levelCubed(groups) : assistingCubed(groups, 0.75 / fourthRoot(fraction)));
  }

  /** Returns N³ in horizontal flow. */
  static double levelCubed(Groups groups) {
    double r = min(groups.rayleigh(), 3 * PrandtlFunction.PLATE.rayleigh(groups));
    return (groups.boundary() == Boundary.FLUX ? 0.0477 : 0.1) * cube(fourthRoot(r));
  }

  /** Returns N³ in assisting flow, with the entry term E multiplied by a factor. */
  static double assistingCubed(Groups groups, double entryFactor) {
    double developed =
        (groups.boundary() == Boundary.FLUX ? 2 : 0.5) * groups.grashof() / groups.reynolds();
    if (groups.entry() == Entry.DEVELOPED || !groups.has(Ratio.LENGTH_RATIO)) {
      return developed;
    }
    double entry =
        0.671 * fourthRoot(PrandtlFunction.PLATE.rayleigh(groups) / groups.get(Ratio.LENGTH_RATIO));
    return max(developed, cube(entryFactor * entry));
  }
}
