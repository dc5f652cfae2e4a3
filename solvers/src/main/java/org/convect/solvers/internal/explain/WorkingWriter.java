package org.convect.solvers.internal.explain;

import java.util.Objects;
import org.convect.base.Wording;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.state.Answer;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.Trace;
import org.convect.solvers.internal.working.Working;

/** A working with the solve that it is about. */
public final class WorkingWriter extends Working {
  /** The heading of the section that every method has. */
  public static final String BALANCE = "Energy balance";

  private final SolveContext context;
  private final Answer answer;

  /** Starts the working of a solve that was traced. */
  public WorkingWriter(SolveContext context, Answer answer, Wording words) {
    super(answer.values(), words);
    this.context = context;
    this.answer = answer;
  }

  public SolveContext context() {
    return context;
  }

  public Answer answer() {
    return answer;
  }

  public FilmState film() {
    return answer.film();
  }

  public Trace trace() {
    return Objects.requireNonNull(context.trace(), "the solve was not traced");
  }
}
