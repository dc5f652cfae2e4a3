package org.convect.correlations.internal.coil;

import static java.lang.Math.sqrt;

import java.util.function.Function;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.Model;
import org.convect.correlations.internal.Resistance;
import org.convect.correlations.internal.conduit.ConduitParts;
import org.convect.correlations.internal.conduit.LiquidFriction;
import org.convect.correlations.internal.conduit.Transition;
import org.convect.correlations.internal.conduit.TransitionBridge;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.RegimeBranch;
import org.convect.correlations.internal.formula.SingleFormula;

/** Auto in a helical coil, and its friction. A coil has no entry effect and no roughness. */
public final class Coils {
  static final String DEAN = "De = Re sqrt(r)";

  private Coils() {}

  /** Returns the heat transfer; a liquid metal's family is passed as unstated. */
  public static Model heat(Function<String, Formula> formulas, Family family) {
    ConduitParts parts = new ConduitParts(formulas, family);
    RegimeBranch laminar = parts.laminar("manlapaz-churchill", "The flow in the coil is laminar.");
    SingleFormula turbulent = parts.part("schmidt", "The flow in the coil is turbulent.");
    return TransitionBridge.heat(
        laminar, parts.turbulent(turbulent, turbulent), parts.usesWallProperties());
  }

  /** Returns the Darcy factor; a liquid's allows for the viscosity at the wall. */
  public static Resistance friction(boolean liquid) {
    RegimeBranch laminar =
        SingleFormula.part(new LaminarCoilFriction(), "The flow in the coil is laminar.");
    RegimeBranch turbulent =
        SingleFormula.alone(
            new MishraGupta(), Family.UNSTATED, "The flow in the coil is turbulent.");
    return liquid
        ? TransitionBridge.liquidFriction(
            LiquidFriction.QUARTER_POWER.times(laminar),
            LiquidFriction.QUARTER_POWER.times(turbulent))
        : TransitionBridge.friction(laminar, turbulent);
  }

  static Description.Builder describe(String id) {
    return Description.builder(id)
        .surfaces(Surface.COIL)
        .needs(Ratio.CURVATURE_RATIO)
        .reference(Reference.FLUID);
  }

  static double dean(Groups groups) {
    return groups.reynolds() * sqrt(groups.get(Ratio.CURVATURE_RATIO));
  }

  /** Returns a range of Re over the coil's last laminar Re, 2300 (1 + 12 √r). */
  static Range pastTransition(double min, double max) {
    return Range.of(
        "reynolds over transition reynolds",
        "Re/Re_c",
        groups -> groups.reynolds() / Transition.laminarEnd(groups),
        min,
        max);
  }
}
