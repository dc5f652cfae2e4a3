package org.convect.solvers.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.convect.base.Warning;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.convect.solvers.design.internal.search.ResponseFunction;
import org.convect.solvers.design.internal.search.Roots;
import org.convect.solvers.design.internal.uncertainty.ModelUncertainty;
import org.convect.solvers.design.internal.uncertainty.UncertainModel;
import org.jspecify.annotations.Nullable;

/** A solution with the {@link Uncertainty} of its results. Immutable. */
public final class Propagation {
  private final Solution solution;
  private final @Nullable Found found;
  private final List<ResponseFunction> responses;
  private final List<Spread> spreads;
  private final List<Warning> warnings;
  private final int samples;
  private final int failedSamples;

  Propagation(UncertainModel model, ModelUncertainty uncertainty) {
    Roots roots = model.roots();
    this.solution = model.solution();
    this.found = roots == null ? null : new Found(roots);
    this.responses = model.responses();
    this.spreads = uncertainty.outputs().stream().map(Spread::new).toList();
    this.warnings =
        Stream.concat(model.warnings().stream(), uncertainty.warnings().stream()).toList();
    this.samples = uncertainty.samples();
    this.failedSamples = uncertainty.failedSamples();
  }

  /** Returns the solution at the nominal inputs. */
  public Solution solution() {
    return solution;
  }

  /** Returns the nominal answer to an inverse problem. */
  public Optional<Found> found() {
    return Optional.ofNullable(found);
  }

  /** Returns the uncertainty of a result, if the nominal solution has that result. */
  public Optional<Spread> of(Result result) {
    return of(Response.of(result));
  }

  /** Returns the uncertainty of a response, if it was followed and the nominal solution has it. */
  public Optional<Spread> of(Response response) {
    int output = responses.indexOf(response.function());
    return output < 0 ? Optional.empty() : Optional.of(spreads.get(output));
  }

  /** Returns the uncertainty of an inverse problem's unknown, unless that is a count. */
  public Optional<Spread> ofUnknown() {
    return spreads.stream().skip(responses.size()).findFirst();
  }

  /** Returns the warnings of the nominal answer, and then those about its uncertainty. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** Returns how many samples were drawn; 0 to first order. */
  public int samples() {
    return samples;
  }

  /** Returns how many of them had no solution, and are missing from every figure. */
  public int failedSamples() {
    return failedSamples;
  }
}
