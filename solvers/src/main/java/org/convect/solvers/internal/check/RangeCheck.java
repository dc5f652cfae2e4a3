package org.convect.solvers.internal.check;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.Resistance;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.film.NaturalPart;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.state.MarchedSection;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedTransient;
import org.convect.solvers.internal.warning.WarningLog;
import org.jspecify.annotations.Nullable;

/** Passes on the doubts of every formula used: its ranges, and a flow in transition. */
final class RangeCheck implements Check {
  @Override
  public void check(SolvedBody solved, WarningLog log) {
    heat(solved.film(), log);
    resistance(solved.drag(), log);
    SolvedTransient later = solved.later();
    if (later != null) {
      heat(later.end(), log::acceptIfNew);
    }
  }

  /** In mixed convection, the range of a part that is much the smaller one does not matter. */
  private static void heat(FilmState film, Consumer<Warning> sink) {
    NaturalPart natural = film.natural();
    if (natural == null || natural.forcedMatters()) {
      film.evaluation().doubts(sink);
    }
    if (natural != null && natural.matters() && film.excess() != 0) {
      natural.evaluation().doubts(sink);
    }
  }

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    solved.film().evaluation().doubts(log);
    resistance(solved.friction().formula(), log);
    GeometrySpec opposite = solved.otherWall() == null ? null : solved.channel().otherWall();
    if (opposite != null) {
      solved
          .context()
          .model()
          .evaluate(solved.film().groups().with(opposite.surface()))
          .doubts(log::acceptIfNew);
    }
    if (!solved.marched().isEmpty()) {
      SolveContext context = solved.context();
      Resistance friction = solved.friction().isKnown() ? context.resistance() : null;
      for (MarchedSection section : solved.marched()) {
        context.model().evaluate(section.heatGroups()).doubts(log::acceptIfNew);
        if (friction != null) {
          friction.doubts(section.frictionGroups(), log::acceptIfNew);
        }
      }
    }
  }

  private static void resistance(@Nullable Evaluation formula, WarningLog log) {
    if (formula == null) {
      return;
    }
    // Its ranges are its own, but heat transfer may have reported the same transition.
    formula.doubts(
        warning -> {
          if (warning.code() == WarningCode.OUT_OF_RANGE) {
            log.accept(warning);
          } else {
            log.acceptIfNew(warning);
          }
        });
  }
}
