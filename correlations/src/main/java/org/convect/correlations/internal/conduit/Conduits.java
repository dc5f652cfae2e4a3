package org.convect.correlations.internal.conduit;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.convect.base.ConvectException;
import org.convect.correlations.Boundary;
import org.convect.correlations.Entry;
import org.convect.correlations.FrictionLaw;
import org.convect.correlations.Groups;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.Model;
import org.convect.correlations.internal.Resistance;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.ForwardingEvaluation;
import org.convect.correlations.internal.formula.RegimeBranch;
import org.convect.correlations.internal.formula.SingleFormula;

/** Auto in a straight conduit, and its friction. */
public final class Conduits {
  private static final String DEVELOPED = "The flow is laminar and developed.";

  private Conduits() {}

  /**
   * Returns the heat transfer.
   *
   * @param formulas finds a formula by id
   * @param liquidMetal whether the inlet Pr is below 0.1
   */
  public static Model heat(
      Function<String, Formula> formulas, Surface surface, Family family, boolean liquidMetal) {
    ConduitParts parts = new ConduitParts(formulas, liquidMetal ? Family.UNSTATED : family);
    RegimeBranch turbulent = liquidMetal ? metal(parts) : turbulent(parts, surface);
    RegimeBranch laminar =
        surface == Surface.CUSTOM_DUCT
            ? new UnknownLaminar(turbulent)
            : laminar(parts, surface, liquidMetal);
    return TransitionBridge.heat(laminar, turbulent, parts.usesWallProperties());
  }

  /** Returns the Darcy factor; a liquid's allows for the viscosity at the wall. */
  public static Resistance friction(Surface surface, boolean liquid) {
    SingleFormula colebrook =
        SingleFormula.alone(
            new Colebrook().inAuto(surface), Family.UNSTATED, "The flow is turbulent.");
    SingleFormula petukhov =
        SingleFormula.alone(
            new Petukhov().inAuto(surface),
            Family.UNSTATED,
            "The flow is turbulent, and this formula was chosen by name.");
    RegimeBranch turbulent =
        RegimeBranch.choosing(
            groups -> groups.frictionLaw() == FrictionLaw.PETUKHOV ? petukhov : colebrook);
    RegimeBranch laminar =
        surface == Surface.CUSTOM_DUCT
            ? new UnknownLaminar(turbulent)
            : SingleFormula.part(new LaminarFriction(), "The flow is laminar.");
    return liquid
        ? TransitionBridge.liquidFriction(
            LiquidFriction.LAMINAR.times(laminar), LiquidFriction.QUARTER_POWER.times(turbulent))
        : TransitionBridge.friction(laminar, turbulent);
  }

  private static RegimeBranch laminar(ConduitParts parts, Surface surface, boolean liquidMetal) {
    if (surface == Surface.PIPE) {
      Function<Groups, RegimeBranch> forced =
          laminarPipe(parts, liquidMetal, UnaryOperator.identity());
      Function<Groups, RegimeBranch> mixed = laminarPipe(parts, liquidMetal, MixedLaminarPipe::new);
      return RegimeBranch.choosing(
          groups -> MixedLaminarPipe.applies(groups) ? mixed.apply(groups) : forced.apply(groups));
    }
    RegimeBranch developed = parts.laminar("laminar-developed", DEVELOPED);
    RegimeBranch entry =
        parts.laminar(
            "muzychka-yovanovich",
            "The flow is laminar and still developing, in a section that is not round.");
    return RegimeBranch.choosing(groups -> groups.entry() == Entry.DEVELOPED ? developed : entry);
  }

  private static Function<Groups, RegimeBranch> laminarPipe(
      ConduitParts parts, boolean liquidMetal, UnaryOperator<RegimeBranch> extension) {
    RegimeBranch developed = parts.laminar("laminar-developed", DEVELOPED, extension);
    RegimeBranch flux =
        parts.laminar(
            "gnielinski-laminar",
            "The flow is laminar and still developing, under a uniform flux.",
            extension);
    RegimeBranch thermal =
        parts.laminar(
            "hausen",
            "The flow is laminar, and its temperature profile is still developing.",
            extension);
    RegimeBranch combined =
        liquidMetal
            ? thermal
            : parts.laminar(
                "baehr-stephan",
                "The flow is laminar, and both its profiles are still developing.",
                extension);
    return groups -> {
      if (groups.entry() == Entry.DEVELOPED) {
        return developed;
      }
      if (groups.boundary() == Boundary.FLUX) {
        return flux;
      }
      return groups.entry() == Entry.THERMAL ? thermal : combined;
    };
  }

  private static RegimeBranch turbulent(ConduitParts parts, Surface surface) {
    SingleFormula smooth =
        parts.part("gnielinski", "The flow is turbulent, and the wall acts as smooth.");
    SingleFormula rough =
        parts.part("bhatti-shah", "The flow is turbulent, and the wall is fully rough.");
    return parts.turbulent(
        NusseltFactor.ENTRY.times(
            new RoughnessBlend(smooth, rough, FrictionReynolds.forHeat(surface))),
        smooth,
        rough);
  }

  private static RegimeBranch metal(ConduitParts parts) {
    SingleFormula flux =
        parts.part("skupinski", "The flow is a turbulent liquid metal, under a uniform flux.");
    SingleFormula temperature =
        parts.part(
            "seban-shimazaki",
            "The flow is a turbulent liquid metal, at a uniform wall temperature.");
    return RegimeBranch.choosing(groups -> groups.boundary() == Boundary.FLUX ? flux : temperature);
  }

  /**
   * The laminar flow of a custom section. It has no value, since it depends on more than area and
   * perimeter.
   */
  private record UnknownLaminar(RegimeBranch turbulent) implements RegimeBranch {
    private static ConvectException turbulentOnly() {
      return ConvectException.invalidInput(
          "shape",
          "is custom, which is for turbulent flow only (Re of 3000 or more): a laminar flow depends on the exact section; raise the flow, choose the nearest named shape, or give a correlation of your own");
    }

    @Override
    public Evaluation evaluate(Groups groups) {
      return new ForwardingEvaluation(turbulent.evaluate(groups)) {
        @Override
        public double value() {
          return Double.NaN;
        }

        @Override
        public ConvectException failure() {
          return turbulentOnly();
        }
      };
    }

    @Override
    public double local(Groups groups, double fraction) {
      throw turbulentOnly();
    }

    @Override
    public double ceiling(Groups groups) {
      return 0;
    }
  }
}
