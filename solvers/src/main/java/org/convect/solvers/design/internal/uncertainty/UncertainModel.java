package org.convect.solvers.design.internal.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.convect.base.ConvectException;
import org.convect.base.Message;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.solvers.Convect;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.convect.solvers.design.internal.DeclaredInputs;
import org.convect.solvers.design.internal.search.InverseProblem;
import org.convect.solvers.design.internal.search.Label;
import org.convect.solvers.design.internal.search.ResponseFunction;
import org.convect.solvers.design.internal.search.Roots;
import org.convect.solvers.design.internal.search.TrialPoint;
import org.jspecify.annotations.Nullable;

/**
 * A question with uncertain inputs, solved at their nominal values. Its outputs are numbered: the
 * responses that the nominal solution has, and then the unknown of an inverse problem.
 */
public final class UncertainModel {
  /** A question whose inputs and extra responses are still to be declared. */
  public interface Source {
    UncertainModel at(List<UncertainInput> inputs, List<ResponseFunction> own);
  }

  /** The outputs at one set of inputs, NaN where one does not apply; or why there are none. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and one is made for each sample.
  record Outputs(
      double[] values, @Nullable Solution solution, @Nullable ConvectException failure) {}

  private record Answer(Solution solution, double unknown, @Nullable InverseProblem question) {}

  /** It describes the solver and not the flow, so it keeps its nominal value. */
  private static final ResponseFunction GRID_ERROR =
      ResponseFunction.of(Result.DISCRETISATION_ERROR);

  private final List<UncertainInput> inputs;
  private final Function<double[], Answer> solver;
  private final Answer nominal;
  private final @Nullable Roots roots;
  private final List<ResponseFunction> responses = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final boolean followsUnknown;
  private final double[] nominalValues;

  private UncertainModel(
      List<UncertainInput> inputs,
      List<ResponseFunction> own,
      Function<double[], Answer> solver,
      Answer nominal,
      @Nullable Roots roots) {
    this.inputs = inputs;
    this.solver = solver;
    this.nominal = nominal;
    this.roots = roots;
    nominal
        .solution()
        .results()
        .keySet()
        .forEach(result -> responses.add(ResponseFunction.of(result)));
    own.stream().filter(r -> !Double.isNaN(r.in(nominal.solution()))).forEach(responses::add);
    warnings.addAll(roots == null ? nominal.solution().warnings() : roots.warnings());
    followsUnknown = nominal.question() != null && !nominal.question().range().isWhole();
    nominalValues = read(nominal);
  }

  public static Source forward(Convect convect, Function<double[], Problem> problem) {
    Function<double[], Answer> solver = x -> new Answer(convect.solve(apply(problem, x)), 0, null);
    return (inputs, own) ->
        new UncertainModel(inputs, own, solver, solver.apply(centre(inputs)), null);
  }

  public static Source inverse(Function<double[], InverseProblem> inverse) {
    return (inputs, own) -> {
      InverseProblem question = apply(inverse, centre(inputs));
      Roots roots = question.solve();
      Function<double[], Answer> solver =
          x -> {
            InverseProblem nearby = apply(inverse, x);
            TrialPoint root = nearby.follow(roots.smallest().x());
            return new Answer(root.answer(), root.x(), nearby);
          };
      UncertainModel model =
          new UncertainModel(
              inputs,
              own,
              solver,
              new Answer(roots.smallest().answer(), roots.smallest().x(), question),
              roots);
      if (question.range().isWhole()) {
        model.checkCount(inverse, question.range().label(), roots.smallest().x());
      }
      return model;
    };
  }

  private static <T> T apply(Function<double[], T> function, double[] x) {
    try {
      return function.apply(x);
    } catch (ArrayIndexOutOfBoundsException e) {
      throw DeclaredInputs.explain(e, function, x, "declare each input, in the order of its index");
    }
  }

  /** Warns if one standard deviation of an input would change a count that was found. */
  private void checkCount(Function<double[], InverseProblem> inverse, Label label, double count) {
    for (int i = 0; i < inputs.size(); i++) {
      for (int side = -1; side <= 1; side += 2) {
        Message change = changeOfCount(inverse, moved(i, side), label, count);
        if (change != null) {
          Message where = oneDeviation(i, side);
          warnings.add(
              Warning.worded(
                  WarningCode.NONLINEAR,
                  words ->
                      "the deviations are those at "
                          + label.equation(words, count)
                          + ", but with "
                          + where.in(words)
                          + ", "
                          + change.in(words)));
          return;
        }
      }
    }
  }

  private static @Nullable Message changeOfCount(
      Function<double[], InverseProblem> inverse, double[] x, Label label, double count) {
    try {
      double other = inverse.apply(x).solve().smallest().x();
      return other == count ? null : words -> "the answer is " + label.equation(words, other);
    } catch (ConvectException e) {
      return e::message;
    }
  }

  private static double[] centre(List<UncertainInput> inputs) {
    return inputs.stream().mapToDouble(UncertainInput::value).toArray();
  }

  /** Returns the nominal inputs with one moved by a number of its standard deviations. */
  private double[] moved(int input, double deviations) {
    double[] x = centre(inputs);
    x[input] += deviations * inputs.get(input).deviation();
    return x;
  }

  Message oneDeviation(int input, int side) {
    String name = inputs.get(input).name();
    return words ->
        words.input(name) + " one standard deviation " + (side < 0 ? "lower" : "higher");
  }

  /** Solves with one input moved by an amount in its own unit. */
  Outputs shifted(int input, double amount) {
    double[] x = centre(inputs);
    x[input] += amount;
    return solve(x);
  }

  /** Solves with each input moved by a number of its standard deviations. */
  Outputs at(double[] deviations) {
    double[] x = centre(inputs);
    for (int i = 0; i < x.length; i++) {
      x[i] += deviations[i] * inputs.get(i).deviation();
    }
    return solve(x);
  }

  private Outputs solve(double[] x) {
    try {
      Answer answer = solver.apply(x);
      return new Outputs(read(answer), answer.solution(), null);
    } catch (ConvectException e) {
      double[] none = new double[size()];
      Arrays.fill(none, Double.NaN);
      return new Outputs(none, null, e);
    }
  }

  private double[] read(Answer answer) {
    double[] values = new double[size()];
    InverseProblem question = followsUnknown ? answer.question() : null;
    for (int k = 0; k < responses.size(); k++) {
      // The target is met by definition, so the search's small miss must not count as a spread.
      values[k] =
          question != null && question.response().equals(responses.get(k))
              ? question.target()
              : responses
                  .get(k)
                  .in(responses.get(k).equals(GRID_ERROR) ? nominal.solution() : answer.solution());
    }
    if (followsUnknown) {
      values[responses.size()] = answer.unknown();
    }
    return values;
  }

  static boolean warns(Solution solution, WarningCode code) {
    return solution.warnings().stream().anyMatch(warning -> warning.code() == code);
  }

  int size() {
    return responses.size() + (followsUnknown ? 1 : 0);
  }

  String name(int output) {
    InverseProblem question = nominal.question();
    return question != null && output == responses.size()
        ? question.range().label().name()
        : responses.get(output).name();
  }

  double nominal(int output) {
    return nominalValues[output];
  }

  List<UncertainInput> inputs() {
    return inputs;
  }

  public List<ResponseFunction> responses() {
    return responses;
  }

  public Solution solution() {
    return nominal.solution();
  }

  public @Nullable Roots roots() {
    return roots;
  }

  public List<Warning> warnings() {
    return warnings;
  }
}
