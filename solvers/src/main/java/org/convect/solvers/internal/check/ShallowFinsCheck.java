package org.convect.solvers.internal.check;

import static org.convect.correlations.internal.math.Powers.cube;
import static org.convect.correlations.internal.math.Powers.square;

import org.convect.base.WarningCode;
import org.convect.correlations.Groups;
import org.convect.correlations.Surface;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.model.geometry.HeatSinkSizes;
import org.convect.solvers.internal.model.geometry.OpenHeatSinkSpec;
import org.convect.solvers.internal.state.NoSolution;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.Threshold;
import org.convect.solvers.internal.state.WarningLog;

/** Warns of an open heat sink that comes out worse than its bare base would. */
final class ShallowFinsCheck implements Check {
  private static final Threshold WORSE_THAN_BARE =
      new Threshold(
          WarningCode.OUT_OF_RANGE,
          "bare over finned heat rate",
          "the heat of the bare, upright base over that with these fins",
          "the formula for grooves reads too low for fins so shallow or close; the true heat is at least about that of the bare base");

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    if (!(solved.body() instanceof OpenHeatSinkSpec sink) || solved.heatRate() == 0) {
      return;
    }
    SolveContext context = solved.context();
    HeatSinkSizes sizes = sink.sizes();
    double fluid = context.inletTemperature();
    double base = solved.peak() - solved.heatRate() * sizes.baseResistance();
    FluidProperties film = context.fluid().at((fluid + base) / 2);
    double lift =
        context.problem().flow().gravity().acceleration()
            * Math.abs(context.fluid().buoyancy(fluid, base));
    double rayleigh =
        lift * cube(sizes.length()) * film.prandtl() / square(film.kinematicViscosity());
    if (!Double.isFinite(rayleigh)) {
      throw NoSolution.overflow("rayleigh");
    }
    Groups plate = Groups.natural(Surface.UPRIGHT_PLATE, rayleigh, film.prandtl());
    double h =
        context.models().auto(plate, context.fluid().family()).evaluate(plate).value()
            * film.conductivity()
            / sizes.length();
    double flux = h * (base - fluid) + context.wall().radiation().orSurroundings(fluid).flux(base);
    log.compare(WORSE_THAN_BARE, flux * sizes.width() * sizes.length() / solved.heatRate(), 1);
  }
}
