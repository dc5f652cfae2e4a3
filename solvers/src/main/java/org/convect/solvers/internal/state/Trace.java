package org.convect.solvers.internal.state;

import java.util.ArrayList;
import java.util.List;
import org.convect.correlations.internal.Evaluation;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.warning.WarningLog;
import org.jspecify.annotations.Nullable;

/** What a solve notes down on its way when its working is wanted. */
public final class Trace {

  private final List<FilmState> iterations = new ArrayList<>();
  private final List<WarningLog.Compared> comparisons = new ArrayList<>();
  private @Nullable Evaluation friction;

  void addIteration(FilmState state) {
    iterations.add(state);
  }

  void setFriction(Evaluation evaluation) {
    friction = evaluation;
  }

  public List<FilmState> iterations() {
    return iterations;
  }

  public List<WarningLog.Compared> comparisons() {
    return comparisons;
  }

  /** Returns the formula that gave the drag or friction, if one did. */
  public @Nullable Evaluation friction() {
    return friction;
  }
}
