package org.convect.cases;

import java.util.Objects;
import java.util.Optional;
import org.convect.solvers.Problem;
import org.jspecify.annotations.Nullable;

/** One case of a file: its problem, its name and where it stands. Immutable. */
public final class NamedProblem {
  private final Problem problem;
  private final String name;
  private final long line;

  NamedProblem(Problem problem, String name, long line) {
    this.problem = problem;
    this.name = name;
    this.line = line;
  }

  /** Returns the problem, ready for {@link org.convect.solvers.Convect#solve(Problem)}. */
  public Problem problem() {
    return problem;
  }

  /** Returns the value of the key {@code name}, if the case has one. */
  public Optional<String> name() {
    return name.isEmpty() ? Optional.empty() : Optional.of(name);
  }

  /** Returns the line on which the case starts, counted from 1. */
  public long line() {
    return line;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NamedProblem that
        && problem.equals(that.problem)
        && name.equals(that.name)
        && line == that.line;
  }

  @Override
  public int hashCode() {
    return Objects.hash(problem, name, line);
  }

  @Override
  public String toString() {
    return name().orElse("the case") + " on line " + line;
  }
}
