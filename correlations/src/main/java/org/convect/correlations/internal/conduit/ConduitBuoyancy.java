package org.convect.correlations.internal.conduit;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.cbrt;
import static org.convect.correlations.internal.math.Powers.cube;
import static org.convect.correlations.internal.math.Powers.square;

import java.util.List;
import java.util.Set;
import org.convect.correlations.Buoyancy;
import org.convect.correlations.Groups;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.natural.ChurchillChu;
import org.jspecify.annotations.Nullable;

/** Finds where buoyancy matters in a pipe, duct, annulus or coil, but is left out of Nu. */
public final class ConduitBuoyancy {
  /** Jackson's Bo above which buoyancy changes turbulent heat transfer in vertical flow. */
  public static final double JACKSON_ONSET = 6e-7;

  /** Jackson's Bo up to which buoyancy damps the turbulence of an assisting flow. */
  public static final double JACKSON_RECOVERY = 8e-6;

  private static final double LAMINAR_GAIN = 1.1;
  private static final Set<String> CONDUITS = Set.of("pipe", "duct", "annulus", "coil", "channel");

  /** The three criteria. */
  public enum Kind {
    /** Laminar: the mixed Nu over the forced one. */
    LAMINAR_GAIN,
    /** Turbulent and vertical: Jackson's Bo. */
    JACKSON,
    /**
     * Turbulent, and not known to be vertical: Nu of natural convection alone over the forced Nu.
     */
    NATURAL_EXCEEDS_FORCED
  }

  /**
   * A criterion that is exceeded.
   *
   * @param quantity the name of its value, in lower-case words
   */
  public record Finding(Kind kind, String quantity, double value, double limit) {}

  private ConduitBuoyancy() {}

  /** Returns whether these criteria judge a channel. */
  public static boolean covers(Groups groups) {
    return CONDUITS.contains(groups.surface().geometry());
  }

  /**
   * Returns the criteria that are exceeded; both a laminar and a turbulent one may be, between the
   * regimes.
   *
   * @param groups with Gr on the hydraulic diameter; {@link Buoyancy#NONE} if gravity does not
   *     count
   * @param evaluation the Nusselt number that the case uses
   */
  public static List<Finding> findings(Groups groups, Evaluation evaluation) {
    Finding laminar =
        groups.reynolds() <= Transition.turbulentStart(groups)
                && evaluation.naturalNusselt().isEmpty()
            ? laminar(groups, evaluation.value() / evaluation.viscosityFactor())
            : null;
    Finding turbulent =
        groups.reynolds() > Transition.laminarEnd(groups)
            ? turbulent(groups, evaluation.value())
            : null;
    if (laminar == null) {
      return turbulent == null ? List.of() : List.of(turbulent);
    }
    return turbulent == null ? List.of(laminar) : List.of(laminar, turbulent);
  }

  /** Returns Jackson's Bo = Gr Nu/(Re^3.425 Pr^0.8). Gr Nu is the Grashof number on the flux. */
  public static double jacksonNumber(double grashofTimesNusselt, double reynolds, double prandtl) {
    return grashofTimesNusselt / (pow(reynolds, 3.425) * pow(prandtl, 0.8));
  }

  private static @Nullable Finding laminar(Groups groups, double forced) {
    double naturalCubed =
        switch (groups.buoyancy()) {
          case TRANSVERSE -> PipeNaturalPart.levelCubed(groups);
          case ASSISTING, OPPOSING -> PipeNaturalPart.assistingCubed(groups, 1);
          case NONE ->
              max(PipeNaturalPart.levelCubed(groups), PipeNaturalPart.assistingCubed(groups, 1));
        };
    double gain = cbrt(1 + naturalCubed / cube(forced));
    return gain > LAMINAR_GAIN
        ? new Finding(Kind.LAMINAR_GAIN, "mixed over forced nusselt", gain, LAMINAR_GAIN)
        : null;
  }

  private static @Nullable Finding turbulent(Groups groups, double forced) {
    if (groups.buoyancy() == Buoyancy.ASSISTING || groups.buoyancy() == Buoyancy.OPPOSING) {
      double number = jacksonNumber(groups.grashof() * forced, groups.reynolds(), groups.prandtl());
      return number > JACKSON_ONSET
          ? new Finding(Kind.JACKSON, "buoyancy number", number, JACKSON_ONSET)
          : null;
    }
    // Churchill and Chu's formula solved for Ra at ψ = 1 clears most cases without a power.
    double margin = (sqrt(forced) - 0.60) / 0.387;
    if (margin > 0 && groups.rayleigh() < cube(square(margin))) {
      return null;
    }
    double ratio = ChurchillChu.horizontalCylinder(groups) / forced;
    return ratio > 1
        ? new Finding(Kind.NATURAL_EXCEEDS_FORCED, "natural over forced nusselt", ratio, 1)
        : null;
  }
}
