package org.convect.solvers.internal.state;

import java.util.ArrayList;
import java.util.List;
import org.convect.correlations.internal.Evaluation;
import org.jspecify.annotations.Nullable;

/** What a solve notes down on its way when its working is wanted. */
public final class Trace {
  /** A number that was held against its limit. */
  public record Compared(String label, double value, double max) {}

  private final List<FilmState> iterations = new ArrayList<>();
  private final List<Compared> comparisons = new ArrayList<>();
  private @Nullable Evaluation friction;
  private @Nullable SolvedOutside outside;
  private @Nullable SolvedTubeSide tubeSide;

  void addIteration(FilmState state) {
    iterations.add(state);
  }

  void addComparison(String label, double value, double max) {
    comparisons.add(new Compared(label, value, max));
  }

  void setOutside(@Nullable SolvedOutside solved) {
    outside = solved;
  }

  void setTubeSide(SolvedTubeSide solved) {
    tubeSide = solved;
  }

  void setFriction(Evaluation evaluation) {
    friction = evaluation;
  }

  public List<FilmState> iterations() {
    return iterations;
  }

  public List<Compared> comparisons() {
    return comparisons;
  }

  /** Returns the formula that gave the drag or friction, if one did. */
  public @Nullable Evaluation friction() {
    return friction;
  }

  /** Returns the outermost surface of a channel that has one. */
  public @Nullable SolvedOutside outside() {
    return outside;
  }

  /** Returns the stream in the tubes of an exchanger. */
  public @Nullable SolvedTubeSide tubeSide() {
    return tubeSide;
  }
}
