package org.convect.correlations.internal.conduit;

import static java.lang.Math.pow;
import static org.convect.correlations.internal.math.Powers.square;

import java.util.Optional;
import org.convect.correlations.Description;
import org.convect.correlations.FrictionLaw;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.RoughWeight;

/** A fully rough conduit. Its two published forms differ in the sublayer's term, c k⁺^0.2 Pr^n. */
public final class RoughTube extends TurbulentFormula {
  private final FrictionReynolds friction;
  private final double c;
  private final double n;

  private RoughTube(
      Description.Builder description, FrictionReynolds friction, double c, double n) {
    super(description.allowsFor(Ratio.RELATIVE_ROUGHNESS));
    this.friction = friction;
    this.c = c;
    this.n = n;
  }

  public static RoughTube dippreySabersky() {
    return new RoughTube(
        Description.builder("dipprey-sabersky")
            .formula(
                "Nu = (f/8) Re Pr/[1 + (f/8)^(1/2) (5.19 k⁺^0.2 Pr^0.44 - 8.48)]\n"
                    + symbols(FrictionReynolds.HYDRAULIC))
            .range(Range.reynolds(1.4e4, 5e5))
            .range(Range.prandtl(1.2, 5.94))
            .range(Range.of(Ratio.RELATIVE_ROUGHNESS, 0.0024, 0.049))
            .source("Dipprey and Sabersky (1963)"),
        FrictionReynolds.HYDRAULIC,
        5.19,
        0.44);
  }

  public static RoughTube bhattiShah() {
    return bhattiShah(FrictionReynolds.HYDRAULIC);
  }

  private static RoughTube bhattiShah(FrictionReynolds friction) {
    return new RoughTube(
        Description.builder("bhatti-shah")
            .formula(
                "Nu = (f/8) Re Pr/[1 + (f/8)^(1/2) (4.5 k⁺^0.2 Pr^0.5 - 8.48)]\n"
                    + symbols(friction))
            .range(friction.roughnessRange(RoughWeight.ROUGH, OPEN))
            .range(Range.reynolds(Transition.TURBULENT_START, OPEN))
            .range(Range.prandtl(0.5, 10))
            .range(Range.of(Ratio.RELATIVE_ROUGHNESS, 0, 0.05))
            .source("Bhatti and Shah (1987)"),
        friction,
        4.5,
        0.5);
  }

  private static String symbols(FrictionReynolds friction) {
    return ROUGHNESS_REYNOLDS + "\n" + friction.in(Colebrook.FORMULA);
  }

  /** Of the two forms, auto uses only Bhatti and Shah's. */
  @Override
  public Formula inAuto(Surface surface) {
    FrictionReynolds inAuto = FrictionReynolds.forHeat(surface);
    return inAuto == friction || !description().id().equals("bhatti-shah")
        ? this
        : bhattiShah(inAuto);
  }

  @Override
  protected Optional<String> refusal(Groups groups) {
    return groups.get(Ratio.RELATIVE_ROUGHNESS) > 0 && groups.frictionLaw() == FrictionLaw.COLEBROOK
        ? Optional.empty()
        : Optional.of("needs a roughness, and Colebrook's friction");
  }

  @Override
  public double nusselt(Groups groups) {
    double root = 1 / friction.velocityInWallUnits(groups);
    double height = groups.reynolds() * groups.get(Ratio.RELATIVE_ROUGHNESS) * root;
    double sublayer = c * pow(height, 0.2) * pow(groups.prandtl(), n);
    return square(root) * groups.reynolds() * groups.prandtl() / (1 + root * (sublayer - 8.48));
  }
}
