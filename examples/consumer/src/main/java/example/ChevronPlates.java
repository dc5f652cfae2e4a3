package example;

import org.convect.correlations.Correlation;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Reference;
import org.convect.correlations.ResistanceCorrelation;
import org.convect.correlations.Surface;
import org.convect.solvers.CustomChannel;

/** A channel that Convect does not have: the gap between two chevron plates of a heat exchanger. */
final class ChevronPlates {
  /** The angle of the corrugations to the flow, in degrees. */
  private static final String ANGLE = "beta";

  /** The area of a corrugated plate over that of a flat one. */
  private static final String ENLARGEMENT = "phi";

  private ChevronPlates() {}

  /** Returns one gap, heated through both plates. Its sizes are in metres. */
  static CustomChannel gap(
      double spacing, double width, double length, double angle, double enlargement) {
    double heatedArea = 2 * enlargement * width * length;
    // Four times the volume over the wetted area.
    return CustomChannel.of(
            spacing * width, heatedArea, 2 * spacing / enlargement, length, new Heat())
        .friction(new Friction())
        .ratio(ANGLE, angle)
        .ratio(ENLARGEMENT, enlargement);
  }

  private static Description describe(String id, String formula) {
    return Description.builder(id)
        .surfaces(Surface.CUSTOM_CHANNEL)
        .namedRatios(ANGLE, ENLARGEMENT)
        .formula(formula)
        .range(Range.reynolds(1000, Double.POSITIVE_INFINITY))
        .range(Range.of(ANGLE, 30, 60))
        .range(Range.of(ENLARGEMENT, 1, 1.5))
        .reference(Reference.FLUID)
        .source("Muley and Manglik (1999), as the Python libraries ht and fluids give it")
        .build();
  }

  private static final class Heat implements Correlation {
    private final Description description =
        describe(
            "chevron",
            "Nu = (0.2668 - 0.006967 beta + 7.244e-5 beta^2) (20.7803 - 50.9372 phi + 41.1585 phi^2 - 10.1507 phi^3) Re^(0.728 + 0.0543 sin(pi beta/45 + 3.7)) Pr^(1/3)");

    @Override
    public Description description() {
      return description;
    }

    @Override
    public double nusselt(Groups groups) {
      double beta = groups.get(ANGLE);
      double phi = groups.get(ENLARGEMENT);
      return (0.2668 - beta * (0.006967 - beta * 7.244e-5))
          * (20.7803 - phi * (50.9372 - phi * (41.1585 - phi * 10.1507)))
          * Math.pow(groups.reynolds(), 0.728 + 0.0543 * Math.sin(Math.PI * beta / 45 + 3.7))
          * Math.cbrt(groups.prandtl());
    }
  }

  private static final class Friction implements ResistanceCorrelation {
    private final Description description =
        describe(
            "chevron-friction",
            "f = 4 (2.917 - 0.1277 beta + 0.002016 beta^2) (5.474 - 19.02 phi + 18.93 phi^2 - 5.341 phi^3)/Re^(0.2 + 0.0577 sin(pi beta/45 + 2.1))");

    @Override
    public Description description() {
      return description;
    }

    /** Returns the Darcy factor, which is four times the Fanning factor of the source. */
    @Override
    public double coefficient(Groups groups) {
      double beta = groups.get(ANGLE);
      double phi = groups.get(ENLARGEMENT);
      return 4
          * (2.917 - beta * (0.1277 - beta * 0.002016))
          * (5.474 - phi * (19.02 - phi * (18.93 - phi * 5.341)))
          / Math.pow(groups.reynolds(), 0.2 + 0.0577 * Math.sin(Math.PI * beta / 45 + 2.1));
    }
  }
}
