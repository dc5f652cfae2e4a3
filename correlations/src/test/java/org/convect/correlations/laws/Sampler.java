package org.convect.correlations.laws;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import org.convect.base.ConvectException;
import org.convect.correlations.Boundary;
import org.convect.correlations.Description;
import org.convect.correlations.Entry;
import org.convect.correlations.FrictionLaw;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Feasibility;
import org.convect.correlations.internal.fin.FinnedBank;

/** Draws groups inside a formula's declared ranges, often at their very ends. */
public final class Sampler {
  private static final int ATTEMPTS = 20_000;
  private static final double AT_AN_END = 0.12;

  private final Description formula;
  private final Random random;
  private final Surface surface;

  private Sampler(Description formula, Random random) {
    this.formula = formula;
    this.random = random;
    this.surface = pick(formula.surfaces().toArray(Surface[]::new));
  }

  /** Returns groups that describe a real surface, lie inside every range, and pass a test. */
  public static Groups inside(Description formula, Random random, Predicate<Groups> usable) {
    Sampler sampler = new Sampler(formula, random);
    for (int i = 0; i < ATTEMPTS; i++) {
      Groups groups = sampler.draw();
      if (isReal(groups) && isInside(formula, groups) && usable.test(groups)) {
        return groups;
      }
    }
    throw new AssertionError(
        "found no groups inside the ranges of " + formula.id() + ": " + formula.ranges());
  }

  /** Returns whether groups lie inside every range, without the margin that warnings allow. */
  public static boolean isInside(Description formula, Groups groups) {
    for (Range range : formula.ranges()) {
      double value = range.valueIn(groups).orElse(Double.NaN);
      if (value < range.min().orElse(0) || value > range.max().orElse(value)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isReal(Groups groups) {
    try {
      Feasibility.check(groups);
      return true;
    } catch (ConvectException impossible) {
      return false;
    }
  }

  private Groups draw() {
    Groups flow =
        surface.isNatural()
            ? Groups.natural(surface, draw("rayleigh", 1e-4, 1e13), draw("prandtl", 0.005, 1e4))
            : Groups.of(surface, draw("reynolds", 1, 1e7), draw("prandtl", 0.005, 1e4));
    Groups groups =
        flow.withWall(
                draw("viscosity ratio", 0.3, 3),
                draw("prandtl ratio", 0.3, 3),
                draw("temperature ratio", 0.5, 2),
                random.nextBoolean())
            .with(formula.boundary().orElse(pick(Boundary.values())))
            .with(pick(Entry.values()))
            .with(pick(FrictionLaw.values()));
    for (Ratio ratio : Ratio.values()) {
      double[] span = usualSpan(ratio);
      boolean optional =
          ratio == Ratio.RELATIVE_ROUGHNESS
              || ratio == Ratio.UNHEATED_FRACTION
              || ratio == Ratio.FRICTION_COEFFICIENT;
      if (formula.needs().contains(ratio)
          || (optional
              ? formula.allowsFor().contains(ratio) && random.nextBoolean()
              : belongs(ratio))) {
        double value =
            draw(ratio.name().toLowerCase(Locale.ROOT).replace('_', ' '), span[0], span[1]);
        groups =
            groups.with(
                ratio,
                ratio == Ratio.ROWS || ratio == Ratio.INSERT_COUNT || ratio == Ratio.FIN_COUNT
                    ? Math.rint(value)
                    : value);
      }
    }
    for (String name : formula.namedRatios()) {
      groups = groups.with(name, draw(name, 0.1, 10));
    }
    return groups;
  }

  private boolean belongs(Ratio ratio) {
    return switch (ratio) {
      case TRANSITION_REYNOLDS -> surface == Surface.PLATE;
      case STANDOFF_RATIO, AREA_RATIO -> surface.geometry().equals("jet");
      case TRANSVERSE_PITCH_RATIO, LONGITUDINAL_PITCH_RATIO, ROWS ->
          surface.geometry().equals("tube-bank");
      case POROSITY -> surface.geometry().equals("packed-bed");
      case LENGTH_RATIO ->
          List.of("packed-bed", "pipe", "duct", "annulus", "coil", "channel")
              .contains(surface.geometry());
      case ASPECT_RATIO -> surface == Surface.RECTANGLE;
      case DIAMETER_RATIO -> surface.geometry().equals("annulus");
      case OTHER_WALL_VISCOSITY_RATIO -> false;
      case CURVATURE_RATIO -> surface == Surface.COIL;
      case FIN_HEIGHT_RATIO, FIN_THICKNESS_RATIO, FIN_PITCH_RATIO, ROOT_MILLIMETRES ->
          FinnedBank.isFinned(surface);
      case FIN_COUNT -> surface == Surface.OPEN_HEAT_SINK;
      case DENSITY_RATIO, SPECIFIC_HEAT_RATIO, PSEUDOCRITICAL_RATIO ->
          formula.allowsFor().contains(ratio);
      default -> surface.geometry().equals("pipe") && surface != Surface.PIPE;
    };
  }

  /** Returns where a ratio lies in practice, for a formula that declares no range of it. */
  private static double[] usualSpan(Ratio ratio) {
    return switch (ratio) {
      case TRANSITION_REYNOLDS -> new double[] {1e5, 3e6};
      case UNHEATED_FRACTION -> new double[] {1e-3, 0.95};
      case RELATIVE_ROUGHNESS -> new double[] {1e-7, 0.05};
      case FRICTION_COEFFICIENT -> new double[] {1e-3, 0.05};
      case STANDOFF_RATIO -> new double[] {2, 12};
      case AREA_RATIO -> new double[] {0.004, 0.3};
      case TRANSVERSE_PITCH_RATIO -> new double[] {1.25, 3};
      case LONGITUDINAL_PITCH_RATIO -> new double[] {0.6, 3};
      case ROWS -> new double[] {1, 30};
      case POROSITY -> new double[] {0.3, 0.6};
      case LENGTH_RATIO -> new double[] {1, 1e4};
      case ASPECT_RATIO, DIAMETER_RATIO -> new double[] {1e-3, 1};
      case OTHER_WALL_VISCOSITY_RATIO -> new double[] {0.3, 3};
      case CURVATURE_RATIO -> new double[] {0.005, 0.2};
      case INSERT_PITCH_RATIO -> new double[] {1, 6};
      case INSERT_THICKNESS_RATIO -> new double[] {0.01, 0.08};
      case INSERT_HEIGHT_RATIO -> new double[] {0.02, 0.15};
      case INSERT_COUNT -> new double[] {4, 24};
      case INSERT_ANGLE -> new double[] {10, 60};
      case FIN_HEIGHT_RATIO -> new double[] {0.1, 1};
      case FIN_THICKNESS_RATIO -> new double[] {0.01, 0.05};
      case FIN_PITCH_RATIO -> new double[] {0.06, 0.6};
      case FIN_COUNT -> new double[] {2, 60};
      case ROOT_MILLIMETRES -> new double[] {7, 50};
      case DENSITY_RATIO, SPECIFIC_HEAT_RATIO -> new double[] {0.2, 5};
      case PSEUDOCRITICAL_RATIO -> new double[] {0.7, 1.5};
    };
  }

  /** Draws on a log scale from the declared range; the usual span closes its open ends. */
  private double draw(String quantity, double low, double high) {
    for (Range range : formula.ranges()) {
      if (range.quantity().equals(quantity) && range.surface().orElse(surface) == surface) {
        low = range.min().orElse(min(low, range.max().orElse(low) / 2));
        high = range.max().orElse(max(high, 2 * low));
      }
    }
    double chance = random.nextDouble();
    return chance < AT_AN_END
        ? low
        : chance < 2 * AT_AN_END ? high : low * pow(high / low, random.nextDouble());
  }

  private <T> T pick(T[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
