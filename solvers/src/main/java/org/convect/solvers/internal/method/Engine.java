package org.convect.solvers.internal.method;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.Wording;
import org.convect.correlations.Correlation;
import org.convect.correlations.Correlations;
import org.convect.correlations.Groups;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Models;
import org.convect.solvers.internal.body.BodyBalance;
import org.convect.solvers.internal.explain.WorkedAnswer;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.film.NaturalPart;
import org.convect.solvers.internal.film.NaturalSurface;
import org.convect.solvers.internal.model.Diffusion;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.state.Answer;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.Trace;
import org.convect.solvers.internal.working.WorkingSection;
import org.jspecify.annotations.Nullable;

/** Hands a problem to the method that solves it. Thread-safe. */
public final class Engine {
  /** An answer with its working. */
  public record Explained(Answer answer, List<WorkingSection> sections) {}

  private static final List<SolutionMethod> METHODS =
      List.of(
          new BodyMethod(),
          new ChannelMethod(),
          new ExchangerMethod(),
          new MarchMethod(),
          new ResolveMethod(),
          new ConductionMethod(),
          new LumpedMethod(),
          new FinnedBodyMethod());

  private final Correlations correlations;
  private final Models models;

  public Engine(Correlations correlations) {
    this.correlations = correlations;
    this.models = new Models(correlations);
  }

  public Answer solve(ProblemSpec problem) {
    SolveContext context = context(problem, null);
    Answer answer = methodFor(problem).solve(context).answer();
    Diffusion diffusion = problem.options().diffusion();
    return diffusion == null
        ? answer
        : MassTransfer.of(context, answer.film(), diffusion).addTo(answer);
  }

  public Explained explain(ProblemSpec problem, Wording words) {
    SolutionMethod method = methodFor(problem);
    SolveContext context = context(problem, new Trace());
    WorkedAnswer worked = method.solve(context);
    Answer answer = worked.answer();
    Diffusion diffusion = problem.options().diffusion();
    MassTransfer massTransfer =
        diffusion == null ? null : MassTransfer.of(context, answer.film(), diffusion);
    if (massTransfer != null) {
      answer = massTransfer.addTo(answer);
    }
    WorkingWriter working = new WorkingWriter(context, answer, words);
    worked.working().accept(working);
    if (massTransfer != null) {
      massTransfer.explain(working);
    }
    return new Explained(answer, working.sections());
  }

  /** Returns the registered correlations that suit a problem's geometry, in range or not. */
  public List<Correlation> correlationsFor(ProblemSpec problem) {
    Groups inlet = SolveContext.inletGroups(problem);
    if (!problem.underGravity() || !problem.isBody()) {
      return correlations.applicableTo(inlet);
    }
    List<Correlation> suited = new ArrayList<>();
    if (!problem.flow().isStill()) {
      suited.addAll(correlations.applicableTo(inlet));
    }

    for (NaturalSurface surface : problem.body().naturalSurfaces(problem.flow())) {
      Surface kind =
          surface.rising() == surface.sinking() || risesAtWall(problem)
              ? surface.rising()
              : surface.sinking();
      suited.addAll(correlations.applicableTo(surface.groups(kind, inlet.prandtl())));
    }
    return suited.stream().distinct().toList();
  }

  /** A level plate takes other formulas when the fluid at it sinks, which only a solve can tell. */
  private boolean risesAtWall(ProblemSpec problem) {
    try {
      NaturalPart natural =
          new BodyBalance(SolveContext.of(problem, models, null, null)).solve().film().natural();
      return natural == null || natural.buoyancy() >= 0;
    } catch (ConvectException unsolved) {
      return true;
    }
  }

  private SolveContext context(ProblemSpec problem, @Nullable Trace trace) {
    problem.requireMethodFit();
    String id = problem.options().correlationId();
    Correlation correlation = id == null ? problem.options().correlation() : correlations.get(id);
    return SolveContext.of(
        problem,
        models,
        correlation == null ? problem.geometry().ownCorrelation() : correlation,
        trace);
  }

  private SolutionMethod methodFor(ProblemSpec problem) {
    for (SolutionMethod method : METHODS) {
      if (method.solves(problem)) {
        return method;
      }
    }
    throw new IllegalStateException("no method solves " + problem);
  }
}
