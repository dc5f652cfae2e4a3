package org.convect.correlations.internal.conduit;

import static java.lang.Math.sqrt;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Description;
import org.convect.correlations.FrictionLaw;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.FormulaWarnings;
import org.convect.correlations.internal.formula.SingleFormula;

/** The Reynolds number at which a turbulent friction factor is taken. */
enum FrictionReynolds {
  /** That on the hydraulic diameter. */
  HYDRAULIC,

  /**
   * Jones's laminar-equivalent Re × 64/(f Re)∞, for a rectangle, plates or a triangle.
   *
   * <p>It rests on one copy. Checked against simulated flow between plates and measured flow in
   * rectangular ducts; the manual's page on verification gives the figures.
   */
  JONES;

  private static final double ROOT_EIGHT = sqrt(8);

  /** Returns the one for the pressure drop of a section. */
  static FrictionReynolds forPressureDrop(Surface surface) {
    return surface == Surface.PLATES_ONE_HEATED ? JONES : forHeat(surface);
  }

  /** Returns the one inside auto's Nu. With one plate heated, Nu is high enough without Jones's. */
  static FrictionReynolds forHeat(Surface surface) {
    return surface == Surface.RECTANGLE || surface == Surface.PLATES || surface == Surface.TRIANGLE
        ? JONES
        : HYDRAULIC;
  }

  double of(Groups groups) {
    return this == HYDRAULIC ? groups.reynolds() : groups.reynolds() * 64 / laminarFriction(groups);
  }

  /** Returns u⁺ = √(8/f), the mean velocity in wall units, by the groups' friction law. */
  double velocityInWallUnits(Groups groups) {
    return ROOT_EIGHT
        * (groups.frictionLaw() == FrictionLaw.PETUKHOV
            ? Petukhov.inverseRoot(of(groups))
            : Colebrook.inverseRoot(of(groups), groups.get(Ratio.RELATIVE_ROUGHNESS)));
  }

  /** Returns k⁺, which is 0 where the wall or the friction law is smooth. */
  double roughnessReynolds(Groups groups) {
    double roughness = groups.get(Ratio.RELATIVE_ROUGHNESS);
    return roughness == 0 || groups.frictionLaw() == FrictionLaw.PETUKHOV
        ? 0
        : groups.reynolds() * roughness / velocityInWallUnits(groups);
  }

  Range roughnessRange(double min, double max) {
    return Range.of(SingleFormula.ROUGHNESS_REYNOLDS, "k⁺", this::roughnessReynolds, min, max);
  }

  /** Returns the equations of a friction factor, written with this Reynolds number. */
  String in(String equations) {
    return this == HYDRAULIC ? equations : equations.replace("Re", "Re_J") + "\nRe_J = 64 Re/fRe_∞";
  }

  /** Returns the symbol that those equations take from the laminar solution; NaN for any other. */
  static double given(String symbol, Groups groups) {
    return symbol.equals("fRe_∞") ? laminarFriction(groups) : Double.NaN;
  }

  /** Warns where a rectangle has no aspect ratio, and so keeps the Re on its hydraulic diameter. */
  void caveats(Description formula, Groups groups, Consumer<Warning> sink) {
    if (this == JONES && DevelopedSection.missing(groups).isPresent()) {
      sink.accept(
          FormulaWarnings.limit(
              formula,
              words ->
                  "takes this rectangle for a round pipe, and may be up to 12 % off; give its "
                      + words.input("aspect ratio")));
    }
  }

  private static double laminarFriction(Groups groups) {
    return DevelopedSection.missing(groups).isPresent() ? 64 : DevelopedSection.friction(groups);
  }
}
