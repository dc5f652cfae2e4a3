package org.convect.solvers.internal.method;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.Warning;
import org.convect.correlations.Boundary;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.Family;
import org.convect.solvers.Result;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.Diffusion;
import org.convect.solvers.internal.numeric.NoSolution;
import org.convect.solvers.internal.state.Answer;
import org.convect.solvers.internal.state.SolveContext;

/** Dilute mass transfer by analogy with the heat transfer of a solved problem. */
record MassTransfer(SolveContext context, FilmState film, double schmidt, Evaluation sherwood) {
  private static final double LIQUID_METAL_PRANDTL = 0.1;

  /** Evaluates the problem's own formula at its final Re, with Sc for Pr and no property factor. */
  static MassTransfer of(SolveContext context, FilmState film, Diffusion diffusion) {
    double schmidt = diffusion.schmidt(film.properties().kinematicViscosity());
    if (!(schmidt > 0 && schmidt < Double.POSITIVE_INFINITY)) {
      throw NoSolution.overflow(Result.SCHMIDT.id());
    }
    Groups heat = film.groups();
    Groups groups =
        heat.withFlow(heat.reynolds(), schmidt)
            .withWall(1, 1, 1, heat.heated())
            .with(Boundary.TEMPERATURE);
    if (groups.has(Ratio.DENSITY_RATIO)) {
      groups = groups.with(Ratio.DENSITY_RATIO, 1).with(Ratio.SPECIFIC_HEAT_RATIO, 1);
    }
    // A metal conducts heat far better than it diffuses matter, so its formulas do not carry over.
    boolean metal =
        context.correlation() == null && context.inletGroups().prandtl() < LIQUID_METAL_PRANDTL;
    Evaluation sherwood =
        (metal ? context.models().auto(groups, Family.UNSTATED) : context.model()).evaluate(groups);
    if (Double.isNaN(sherwood.value())) {
      ConvectException failure = sherwood.failure();
      throw ConvectException.worded(
          failure.code(), words -> withScForPr(failure.message(words)), failure);
    }
    return new MassTransfer(context, film, schmidt, sherwood);
  }

  /** Returns the answer with the results of mass transfer, and the warnings that only it raises. */
  Answer addTo(Answer answer) {
    answer.values().put(Result.SCHMIDT, schmidt);
    answer.values().put(Result.SHERWOOD, sherwood.value());
    answer
        .values()
        .put(
            Result.MASS_TRANSFER_COEFFICIENT,
            sherwood.value() * diffusivity() / context.geometry().lengthScale());
    List<Warning> warnings = new ArrayList<>(answer.warnings());
    sherwood.doubts(
        warning -> {
          if (answer.warnings().stream().noneMatch(known -> isSame(known, warning))) {
            warnings.add(ofMassTransfer(warning));
          }
        });
    return answer.withWarnings(List.copyOf(warnings));
  }

  void explain(WorkingWriter working) {
    double viscosity = film.properties().kinematicViscosity();
    working.equation(
        "Schmidt number", "Sc = ν/D_AB", Result.SCHMIDT, "Sc = #/#", viscosity, diffusivity());
    working.say(
        "By analogy, Sh is the Nu of "
            + sherwood.description().id()
            + " at a uniform wall temperature, with Sc for Pr and no property factor.");
    working.steps(sherwood);
    working.equation(
        "Mass transfer coefficient",
        "h_m = Sh D_AB/" + context.geometry().lengthSymbol(),
        Result.MASS_TRANSFER_COEFFICIENT,
        "h_m = # × #/#",
        sherwood.value(),
        diffusivity(),
        context.geometry().lengthScale());
    sherwood.rangeChecks().forEach(check -> working.say("With Sc for Pr: " + check));
    working.close("Mass transfer");
  }

  private double diffusivity() {
    return film.properties().kinematicViscosity() / schmidt;
  }

  private static boolean isSame(Warning a, Warning b) {
    return a.code() == b.code()
        && a.side().equals(b.side())
        && a.correlation().equals(b.correlation())
        && a.quantity().equals(b.quantity())
        && a.value().equals(b.value());
  }

  private static Warning ofMassTransfer(Warning warning) {
    Warning worded = Warning.worded(warning.code(), words -> withScForPr(warning.message(words)));
    Warning named = warning.correlation().map(worded::from).orElse(worded);
    return warning
        .quantity()
        .map(
            quantity ->
                named.about(
                    quantity.equals("prandtl") ? "schmidt" : quantity,
                    warning.value().orElse(Double.NaN),
                    warning.min().orElse(Double.NEGATIVE_INFINITY),
                    warning.max().orElse(Double.POSITIVE_INFINITY)))
        .orElse(named);
  }

  private static String withScForPr(String message) {
    return "mass transfer, with Sc for Pr: " + message;
  }
}
