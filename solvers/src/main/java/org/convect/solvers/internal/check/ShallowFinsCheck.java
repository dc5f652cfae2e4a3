package org.convect.solvers.internal.check;

import static org.convect.correlations.internal.math.Powers.cube;
import static org.convect.correlations.internal.math.Powers.square;

import org.convect.base.WarningCode;
import org.convect.correlations.Groups;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.film.NaturalSurface;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.numeric.NoSolution;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns of fins in a still fluid that come out worse than their bare base would. */
final class ShallowFinsCheck implements Check {
  private static final Threshold WORSE_THAN_BARE =
      new Threshold(
          WarningCode.OUT_OF_RANGE,
          "bare over finned heat rate",
          "the heat of the bare, upright base over that with these fins",
          "the formula for grooves reads too low for fins so shallow or close; the true heat is at least about that of the bare base");

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    BodySpec bare = solved.body().withoutFins();
    if (bare == null || solved.heatRate() == 0) {
      return;
    }
    SolveContext context = solved.context();
    NaturalSurface surface = bare.naturalSurfaces(context.problem().flow()).get(0);
    double fluid = context.inletTemperature();
    double base = solved.peak() - solved.heatRate() * context.fins().base().resistance();
    FluidProperties film = context.fluid().at((fluid + base) / 2);
    double lift =
        context.problem().flow().gravity().acceleration()
            * Math.abs(context.fluid().buoyancy(fluid, base));
    double rayleigh =
        lift * cube(surface.length()) * film.prandtl() / square(film.kinematicViscosity());
    if (!Double.isFinite(rayleigh)) {
      throw NoSolution.overflow("rayleigh");
    }
    Groups plate =
        surface.groups(surface.rising(), film.prandtl()).withRayleigh(rayleigh, film.prandtl());
    double h =
        context.models().auto(plate, context.fluid().family()).evaluate(plate).value()
            * film.conductivity()
            / surface.length();
    double flux = h * (base - fluid) + context.radiation().flux(base);
    log.compare(WORSE_THAN_BARE, flux * bare.area() / solved.heatRate(), 1);
  }
}
