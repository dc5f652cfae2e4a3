package org.convect.solvers.internal.check;

import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.internal.natural.MixedRule;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.film.NaturalPart;
import org.convect.solvers.internal.state.SinglePhaseFluid;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedTransient;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns where natural convection is counted, but its formulas do not describe the flow. */
final class NaturalConvectionCheck implements Check {
  private static final Threshold GAS_TEMPERATURES =
      new Threshold(
          WarningCode.OUT_OF_RANGE,
          "absolute temperature ratio",
          "the ratio of the hotter to the colder of wall and gas, in kelvin,",
          "the formulas of natural convection are for smaller changes of density; take h as an"
              + " estimate");
  private static final Threshold SEPARATES =
      new Threshold(
          WarningCode.BUOYANCY,
          "opposing ratio",
          "the weaker of forced and natural convection over the stronger",
          "they oppose each other, so the flow separates and is unsteady; take h as a rough estimate");

  @Override
  public void check(SolvedBody solved, WarningLog log) {
    check(solved, solved.film(), log);
    SolvedTransient later = solved.later();
    if (later != null) {
      check(solved, later.end(), log);
    }
  }

  private static void check(SolvedBody solved, FilmState film, WarningLog log) {
    NaturalPart natural = film.natural();
    if (natural == null) {
      return;
    }
    checkDensities(solved.context().fluid(), film, natural.matters(), log);
    NaturalPart.Mixing mixing = natural.mixing();
    if (mixing == null) {
      return;
    }
    if (mixing.rule() == MixedRule.OPPOSING) {
      double ratio = MixedRule.ratio(mixing.forcedH(), natural.h(), mixing.conductionH());
      log.compare(SEPARATES, ratio, MixedRule.SEPARATION);
    }
  }

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    if (solved.context().problem().underGravity()
        && solved.film().evaluation().naturalNusselt().isPresent()) {
      checkDensities(solved.context().fluid(), solved.film(), true, log);
    }
  }

  private static void checkDensities(
      SinglePhaseFluid fluid, FilmState film, boolean matters, WarningLog log) {
    double wall = film.wallTemperature();
    double stream = film.fluidTemperature();
    if (fluid.isGas()) {
      if (matters) {
        log.compare(GAS_TEMPERATURES, Math.max(wall / stream, stream / wall), 2);
      }
    } else if (fluid.expansion(wall) * fluid.expansion(stream) < 0) {
      log.acceptIfNew(densestBetween(stream, wall));
    }
  }

  private static Warning densestBetween(double stream, double wall) {
    return Warning.worded(
        WarningCode.BUOYANCY,
        words ->
            "the liquid is densest between its own "
                + words.temperature(stream)
                + " and the wall's "
                + words.temperature(wall)
                + ", so the layer flows both up and down: take h as a rough estimate");
  }
}
