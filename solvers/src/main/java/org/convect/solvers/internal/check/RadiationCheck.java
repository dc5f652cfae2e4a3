package org.convect.solvers.internal.check;

import org.convect.base.WarningCode;
import org.convect.correlations.internal.math.Exponentials;
import org.convect.solvers.internal.path.Radiation;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.FilmModel;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOutside;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns of a conduit in a gas whose outside would radiate much, where no emissivity is given. */
final class RadiationCheck implements Check {
  /** That of paint, rust and most jackets other than bright metal. */
  private static final double TYPICAL_EMISSIVITY = 0.8;

  private static final double MOST_ADDED = 0.1;
  private static final int ITERATIONS = 30;

  private static final Threshold ADDED =
      new Threshold(
          WarningCode.RADIATION,
          "radiation share",
          "the share that radiation at an emissivity of 0.8 would add to the heat rate",
          words ->
              "radiation from the outside is left out; give "
                  + words.input("outer emissivity")
                  + ", about 0.8 for paint or rust and 0.1 for bright metal");

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    SolvedOutside outside = solved.outside();
    SolvedBody film = outside == null ? null : outside.film();
    ChannelExchange exchange = solved.exchange();
    if (outside == null
        || film == null
        || exchange == null
        || solved.heatRate() == 0
        || !film.context().fluid().isGas()
        || solved.context().path().outerRadiation().isGiven()) {
      return;
    }
    log.compare(ADDED, addedShare(solved, outside, film.context().film(), exchange), MOST_ADDED);
  }

  /** Closes the balance again with radiation, keeping the inside's h and cp. */
  private static double addedShare(
      SolvedChannel solved, SolvedOutside outside, FilmModel film, ChannelExchange exchange) {
    double overall = exchange.overall();
    double ambient = exchange.farTemperature();
    Radiation radiation = new Radiation(TYPICAL_EMISSIVITY, ambient);
    double inner = 1 / overall - 1 / (outside.coefficient() * outside.areaRatio());
    double massFlow = solved.outlet().massFlow();
    double ntuPerOverall = solved.channel().area() / (massFlow * solved.bulk().specificHeat());
    double surface = outside.surfaceTemperature();
    double convection = outside.coefficient();
    double gain = 1;
    for (int i = 0; i < ITERATIONS; i++) {
      double outer =
          1 / ((convection + radiation.coefficient(surface, ambient)) * outside.areaRatio());
      double next =
          Exponentials.expm1(-ntuPerOverall / (inner + outer))
              / Exponentials.expm1(-ntuPerOverall * overall);
      // The first estimate is the highest, since radiation brings the surface nearer the ambient.
      if ((i == 0 && next - 1 <= MOST_ADDED && surface > ambient) || Math.abs(next - gain) < 1e-4) {
        return next - 1;
      }
      gain = next;
      surface = (surface + ambient - gain * solved.flux() * outer) / 2;
      convection = film.at(ambient, surface, surface >= ambient).h();
    }
    return gain - 1;
  }
}
