package org.convect.correlations.internal.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.base.internal.Words;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.PlateLayer;

/** Puts the numbers into formulas, line by line. */
public final class WorkedSteps {
  private static final double JUST_BEFORE = 1 - 1e-12;

  private final Interpreter interpreter;
  private final String label;
  private final String localLabel;
  private final List<Evaluation.Step> steps = new ArrayList<>();

  /** For each symbol met so far, whether it varies along the surface. */
  private final Map<String, Boolean> varies = new HashMap<>();

  private WorkedSteps(Interpreter interpreter, String label, String where) {
    this.interpreter = interpreter;
    this.label = label;
    this.localLabel = label + ", at " + where;
  }

  /**
   * Returns what the text of a formula comes to.
   *
   * @param givens the symbols that come from outside the text; NaN for any other
   * @throws IllegalArgumentException if the text is not in the notation
   */
  public static double value(Description formula, Groups groups, ToDoubleFunction<String> givens) {
    List<Equation> equations = parse(formula);
    return new Interpreter(equations, groups, givens, 1).value(equations.get(0).name());
  }

  /** Returns the equations that apply, each before those that use it, and the result last. */
  public static List<Evaluation.Step> steps(
      Description formula, Groups groups, ToDoubleFunction<String> givens, double result) {
    try {
      List<Equation> equations = parse(formula);
      String name = equations.get(0).name();
      WorkedSteps working =
          new WorkedSteps(new Interpreter(equations, groups, givens, 1), formula.id(), "x = L");
      working.visit(name);
      double turn = PlateLayer.transition(groups);
      if (groups.surface() == Surface.PLATE
          && turn > groups.get(Ratio.UNHEATED_FRACTION)
          && turn < 1) {
        Interpreter upstream = new Interpreter(equations, groups, givens, turn * JUST_BEFORE);
        WorkedSteps laminar = new WorkedSteps(upstream, formula.id(), "the end of the laminar run");
        laminar.visit(name);
        working.precedeBy(laminar);
      }
      if (!working.steps.isEmpty()) {
        Evaluation.Step last = working.steps.remove(working.steps.size() - 1);
        working.steps.add(
            new Evaluation.Step(formula.id(), last.formula(), last.substituted(), result));
        return List.copyOf(working.steps);
      }
    } catch (IllegalArgumentException | ConvectException ownNotation) {
      return asItStands(formula, result);
    }
    return asItStands(formula, result);
  }

  /** Puts first the equations that hold only at another place, which a mean also covers. */
  private void precedeBy(WorkedSteps elsewhere) {
    List<String> shown = steps.stream().map(Evaluation.Step::formula).toList();
    steps.addAll(
        0, elsewhere.steps.stream().filter(step -> !shown.contains(step.formula())).toList());
  }

  /** A consumer may write a formula in any way. */
  private static List<Evaluation.Step> asItStands(Description formula, double result) {
    String first = formula.formula().get(0);
    String resultSymbol =
        Stream.of("f", "Cd")
            .filter(symbol -> first.startsWith(symbol + " ="))
            .findFirst()
            .orElse("Nu");
    return List.of(
        new Evaluation.Step(
            formula.id(),
            String.join("; ", formula.formula()),
            resultSymbol + " = " + Words.number(result),
            result));
  }

  /** Returns one line of a blend or a factor, whose own symbols are given. */
  public static Evaluation.Step line(
      String label, String text, Groups groups, Map<String, Double> givens, double result) {
    Interpreter interpreter =
        new Interpreter(List.of(), groups, name -> givens.getOrDefault(name, Double.NaN), 1);
    WorkedSteps working = new WorkedSteps(interpreter, label, "x = L");
    return new Evaluation.Step(label, text, working.substituted(Equation.parse(text)), result);
  }

  /** Returns one line whose symbols are all given. */
  public static Evaluation.Step line(
      String label, String text, Map<String, Double> givens, double result) {
    return line(label, text, Groups.of(Surface.PLATE, 1, 1), givens, result);
  }

  private static List<Equation> parse(Description formula) {
    return formula.formula().stream().map(Equation::parse).toList();
  }

  /** Records the equations that an expression rests on, and returns whether it varies with x. */
  private boolean visit(Expression expression) {
    List<Expression> parts = List.of();
    if (expression instanceof Expression.Symbol symbol) {
      return visit(symbol.name());
    } else if (expression instanceof Expression.Negation negation) {
      parts = List.of(negation.operand());
    } else if (expression instanceof Expression.Bracket bracket) {
      parts = List.of(bracket.inside());
    } else if (expression instanceof Expression.Operation operation) {
      parts = List.of(operation.left(), operation.right());
    } else if (expression instanceof Expression.Call call) {
      parts = call.arguments();
    }
    boolean local = false;
    for (Expression part : parts) {
      local |= visit(part);
    }
    return local && !isMean(expression);
  }

  private boolean visit(String symbol) {
    Boolean known = varies.putIfAbsent(symbol, false);
    if (known != null) {
      return known;
    }
    Optional<Equation> definition = interpreter.definition(symbol);
    boolean local =
        definition
            .map(equation -> visit(equation.right()))
            .orElseGet(() -> symbol.equals(Symbols.PLACE) || Symbols.local(symbol).isPresent());
    varies.put(symbol, local);
    definition.ifPresent(
        equation ->
            steps.add(
                new Evaluation.Step(
                    local ? localLabel : label,
                    equation.text(),
                    substituted(equation),
                    interpreter.value(symbol))));
    return local;
  }

  private static boolean isMean(Expression expression) {
    return expression instanceof Expression.Call call && call.function().equals("mean");
  }

  private String substituted(Equation equation) {
    return equation.name() + " = " + text(equation.right());
  }

  private String text(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return literal.text();
    } else if (expression instanceof Expression.Negation negation) {
      return "-" + text(negation.operand());
    } else if (expression instanceof Expression.Bracket bracket) {
      String inside = text(bracket.inside());
      return bracket.inside() instanceof Expression.Symbol
          ? inside
          : bracket.open() + inside + bracket.close();
    } else if (expression instanceof Expression.Operation operation) {
      String sign =
          switch (operation.operator()) {
            case '/', '^' -> String.valueOf(operation.operator());
            case ' ' -> " × ";
            default -> " " + operation.operator() + " ";
          };
      return text(operation.left()) + sign + text(operation.right());
    } else if (expression instanceof Expression.Call call && !isMean(call)) {
      StringBuilder text = new StringBuilder(call.function()).append('(');
      for (int i = 0; i < call.arguments().size(); i++) {
        text.append(MathMl.separator(call, i)).append(text(call.arguments().get(i)));
      }
      return text.append(')').toString();
    } else if (expression.equals(new Expression.Symbol("π"))) {
      return "π";
    }
    String number = Words.number(interpreter.value(expression));
    return number.startsWith("-") || number.contains("e") ? "(" + number + ")" : number;
  }
}
