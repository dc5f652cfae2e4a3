package org.convect.solvers.internal.explain;

import org.convect.solvers.internal.state.Answer;
import java.util.function.Consumer;

/** An answer, with the way to write out how it came about. That needs a solve which was traced. */
public record WorkedAnswer(Answer answer, Consumer<WorkingWriter> working) {}
