package org.convect.solvers.internal.explain;

import static org.convect.solvers.internal.working.Working.amount;

import org.convect.correlations.Description;
import org.convect.correlations.internal.Evaluation;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.film.NaturalPart;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.working.Working;

/** Writes out the correlation, from its source to h. */
public final class CorrelationWorking {
  private CorrelationWorking() {}

  /** Writes the section, with the remarks of a method at its end. */
  public static void write(WorkingWriter working, String... remarks) {
    FilmState film = working.film();
    Evaluation evaluation = film.evaluation();
    Description description = evaluation.description();
    working.say(
        description.id() + ". Source: " + description.source() + ". " + evaluation.reason());
    description
        .accuracy()
        .ifPresent(share -> working.say("Its stated accuracy is ±" + amount(100 * share, "%.")));
    working.steps(evaluation);
    GeometrySpec geometry = working.context().geometry();
    double conductivity = film.properties().conductivity();
    NaturalPart natural = film.natural();
    NaturalPart.Mixing mixing = natural == null ? null : natural.mixing();
    boolean still = natural != null && mixing == null;
    double length = natural != null && still ? natural.surface().length() : geometry.lengthScale();
    String symbol = mixing == null ? "h" : "h_F";
    working.equation(
        mixing == null ? "Convection coefficient" : "Forced convection alone",
        symbol + " = Nu k/" + (still ? geometry.naturalLengthSymbol() : geometry.lengthSymbol()),
        evaluation.value() * conductivity / length,
        Working.COEFFICIENT,
        symbol + " = # × #/#",
        evaluation.value(),
        conductivity,
        length);
    if (natural != null && mixing != null) {
      NaturalWorking.mixed(working, natural, mixing);
    }
    if (film.onStep()) {
      working.say(
          "The formula steps here; h = "
              + amount(film.h(), Working.COEFFICIENT)
              + " closes the balance.");
    }
    for (String remark : remarks) {
      working.say(remark);
    }
    working.close("Correlation");
  }
}
