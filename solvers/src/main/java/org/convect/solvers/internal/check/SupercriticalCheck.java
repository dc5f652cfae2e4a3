package org.convect.solvers.internal.check;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static org.convect.correlations.internal.math.Powers.square;

import org.convect.base.WarningCode;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.conduit.ConduitBuoyancy;
import org.convect.correlations.internal.supercritical.Supercritical;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.numeric.Stations;
import org.convect.solvers.internal.state.ChannelPoint;
import org.convect.solvers.internal.state.ChannelPoints;
import org.convect.solvers.internal.state.SinglePhaseFluid;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/**
 * Checks a channel whose correlation is a supercritical one: its ranges with units, and
 * deterioration.
 */
final class SupercriticalCheck implements Check {
  private static final double STANDARD_GRAVITY = 9.80665;
  private static final double CRITICAL_TEMPERATURE_OF_WATER = 647.096;
  private static final String CURE =
      ", so heat transfer may deteriorate, and the wall may be far hotter than this; raise the mass flux or lower the heat flux";

  private static final Threshold BUOYANCY =
      new Threshold(
          WarningCode.DETERIORATED,
          "buoyancy number",
          "Jackson's buoyancy number",
          "buoyancy can damp the turbulence of an upward flow" + CURE);
  private static final Threshold FLUX =
      new Threshold(
          WarningCode.DETERIORATED,
          "heat flux",
          "the heat flux in W/m2",
          "that is the limit for water at this mass flux" + CURE);

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    SolveContext context = solved.context();
    if (!context.inletGroups().has(Ratio.DENSITY_RATIO)) {
      return;
    }
    Supercritical.checkRanges(
        solved.film().evaluation().description(),
        context.problem().flow().pressure(),
        solved.massFlux(),
        solved.flux(),
        solved.channel().lengthScale(),
        log);
    if (solved.flux() <= 0) {
      return;
    }
    double flux = solved.flux();
    double number = buoyancyNumber(solved, solved.film().fluidTemperature(), flux);
    ChannelPoints points = solved.points();
    if (points != null && !solved.marched().isEmpty()) {
      for (double fraction : Stations.from(0)) {
        ChannelPoint point = points.at(fraction);
        flux = max(flux, point.flux());
        number = max(number, buoyancyNumber(solved, point.bulkTemperature(), point.flux()));
      }
    }
    if (Double.isNaN(number)) {
      log.skip(WarningCode.DETERIORATED);
    } else {
      log.compare(BUOYANCY, number, ConduitBuoyancy.JACKSON_ONSET);
    }
    if (abs(
            context.fluid().isobar().criticalTemperature().orElseThrow()
                - CRITICAL_TEMPERATURE_OF_WATER)
        < 0.5) {
      log.compare(FLUX, flux, max(0, Supercritical.deteriorationFlux(solved.massFlux())));
    }
  }

  /** Returns g β q″ D⁴/(k ν² Re^3.425 Pr^0.8) at a bulk temperature; NaN without β. */
  private static double buoyancyNumber(SolvedChannel solved, double bulk, double flux) {
    SinglePhaseFluid fluid = solved.context().fluid();
    FluidProperties at = fluid.at(bulk);
    double diameter = solved.channel().lengthScale();
    double onFlux =
        STANDARD_GRAVITY
            * fluid.expansion(bulk)
            * flux
            * pow(diameter, 4)
            / (at.conductivity() * square(at.kinematicViscosity()));
    return ConduitBuoyancy.jacksonNumber(
        onFlux, solved.massFlux() * diameter / at.viscosity(), at.prandtl());
  }
}
