package org.convect.solvers.internal.explain;

import java.util.List;
import org.convect.base.Wording;
import org.convect.base.internal.Words;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.working.Working;

/** Writes out how a balance was closed. */
public final class IterationWorking {
  private static final String TITLE = "Iteration";
  private static final int MOST_SHOWN = 12;

  private IterationWorking() {}

  /** Lists the trial temperatures. */
  public static void trials(WorkingWriter working) {
    List<FilmState> trials = upToAnswer(working);
    if (trials.size() == 1) {
      working.say("The first evaluation closes the balance, so nothing is iterated.");
    } else {
      for (int i = 0; i < trials.size(); i++) {
        if (i < MOST_SHOWN - 1 || i == trials.size() - 1) {
          working.say((i + 1) + ". " + trial(trials.get(i), working.words()));
        } else if (i == MOST_SHOWN - 1) {
          working.say("(" + (trials.size() - 1 - i) + " more trials are not shown)");
        }
      }
      working.say("The last trial closes the balance to 1e-6 kelvin.");
    }
    working.close(TITLE);
  }

  /** Leaves out the trials that only made sure, afterwards, that no nearer root exists. */
  private static List<FilmState> upToAnswer(WorkingWriter working) {
    List<FilmState> trials = working.trace().iterations();
    int last = trials.stream().map(FilmState::groups).toList().lastIndexOf(working.film().groups());
    return last < 0 ? trials : trials.subList(0, last + 1);
  }

  /** Counts the evaluations of an integration, which are too many to list. */
  public static void integration(WorkingWriter working) {
    working.say("The integration evaluated h " + working.answer().iterations() + " times.");
    working.close(TITLE);
  }

  private static String trial(FilmState trial, Wording words) {
    return "wall "
        + words.temperature(trial.wallTemperature())
        + ", properties at "
        + words.temperature(trial.referenceTemperature())
        + (trial.isStill() ? ": Ra = " : ": Re = ")
        + Words.number(trial.isStill() ? trial.groups().rayleigh() : trial.groups().reynolds(), 6)
        + ", h = "
        + Words.amount(trial.h(), Working.COEFFICIENT);
  }
}
