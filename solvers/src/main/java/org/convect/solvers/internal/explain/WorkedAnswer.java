package org.convect.solvers.internal.explain;

import java.util.function.Consumer;
import org.convect.solvers.internal.state.Answer;

/** An answer, with the way to write out how it came about. That needs a solve which was traced. */
public record WorkedAnswer(Answer answer, Consumer<WorkingWriter> working) {}
