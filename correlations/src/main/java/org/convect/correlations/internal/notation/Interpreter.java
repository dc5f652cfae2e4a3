package org.convect.correlations.internal.notation;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.hipparchus.special.Beta;

/**
 * Works out a formula's text at one place along the surface. It shares no arithmetic with the
 * formulas' code, and so can be held against it.
 */
final class Interpreter {
  private static final int ITERATIONS = 60;

  private final List<Equation> equations;
  private final Groups groups;
  private final ToDoubleFunction<String> givens;
  private final double place;
  private final Map<String, Expression> locals;
  private final Map<String, Double> values = new HashMap<>();
  private final Map<Expression, Double> means = new HashMap<>();
  private final Set<String> open = new HashSet<>();
  private final Set<String> implicit = new HashSet<>();

  /**
   * Starts at a place x/L.
   *
   * @param givens the symbols that come from outside the text; NaN for any other
   */
  Interpreter(
      List<Equation> equations, Groups groups, ToDoubleFunction<String> givens, double place) {
    this(equations, groups, givens, place, new HashMap<>());
  }

  private Interpreter(
      List<Equation> equations,
      Groups groups,
      ToDoubleFunction<String> givens,
      double place,
      Map<String, Expression> locals) {
    this.equations = equations;
    this.groups = groups;
    this.givens = givens;
    this.place = place;
    this.locals = locals;
  }

  /** Returns the first equation of a symbol whose conditions hold. */
  Optional<Equation> definition(String symbol) {
    for (Equation equation : equations) {
      if (equation.name().equals(symbol) && equation.conditions().stream().allMatch(this::holds)) {
        return Optional.of(equation);
      }
    }
    return Optional.empty();
  }

  private boolean holds(Equation.Condition condition) {
    if (!(condition instanceof Equation.Comparison comparison)) {
      return Symbols.holds(((Equation.Setting) condition).name(), groups);
    }
    double left = value(comparison.left());
    double right = value(comparison.right());
    return switch (comparison.sign()) {
      case '<' -> left < right;
      case '≤' -> left <= right;
      case '≥' -> left >= right;
      case '>' -> left > right;
      default -> left == right;
    };
  }

  double value(String symbol) {
    Double known = values.get(symbol);
    if (known != null) {
      return known;
    }
    if (!open.add(symbol)) {
      implicit.add(symbol);
      return 0.02; // A first guess, for an equation that holds its own result, as Colebrook's does.
    }
    Optional<Equation> definition = definition(symbol);
    double value = definition.isPresent() ? value(definition.get().right()) : outside(symbol);
    values.put(symbol, value);
    for (int i = 0; i < ITERATIONS && implicit.contains(symbol); i++) {
      value = value(definition.orElseThrow().right());
      values.put(symbol, value);
    }
    return value;
  }

  private double outside(String symbol) {
    if (symbol.equals(Symbols.PLACE)) {
      return place;
    }
    Expression local = locals.computeIfAbsent(symbol, name -> Symbols.local(name).orElse(null));
    if (local != null) {
      return value(local);
    }
    double given = givens.applyAsDouble(symbol);
    return Double.isNaN(given) ? Symbols.input(symbol, groups) : given;
  }

  double value(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return Double.parseDouble(literal.text());
    } else if (expression instanceof Expression.Symbol symbol) {
      return value(symbol.name());
    } else if (expression instanceof Expression.Negation negation) {
      return -value(negation.operand());
    } else if (expression instanceof Expression.Bracket bracket) {
      return value(bracket.inside());
    } else if (expression instanceof Expression.Call call) {
      return call(call.function(), call.arguments());
    }
    Expression.Operation operation = (Expression.Operation) expression;
    double left = value(operation.left());
    double right = value(operation.right());
    return switch (operation.operator()) {
      case '+' -> left + right;
      case '-' -> left - right;
      case '/' -> left / right;
      case '^' -> pow(left, right);
      default -> left * right;
    };
  }

  private double call(String function, List<Expression> arguments) {
    if (function.equals("mean")) {
      return means.computeIfAbsent(arguments.get(0), this::mean);
    }
    double x = value(arguments.get(0));
    return switch (function) {
      case "ln" -> log(x);
      case "log" -> log10(x);
      case "exp" -> exp(x);
      case "sqrt" -> sqrt(x);
      case "tanh" -> tanh(x);
      case "min" -> min(x, value(arguments.get(1)));
      case "max" -> max(x, value(arguments.get(1)));
      case "ibeta" -> Beta.regularizedBeta(x, value(arguments.get(1)), value(arguments.get(2)));
      default -> linear(x, arguments);
    };
  }

  private double linear(double x, List<Expression> points) {
    int left = 1;
    while (left + 2 < points.size() && x >= value(points.get(left + 2))) {
      left += 2;
    }
    double from = value(points.get(left));
    double start = value(points.get(left + 1));
    if (x <= from || left + 2 == points.size()) {
      return start;
    }
    return start
        + (value(points.get(left + 3)) - start) * (x - from) / (value(points.get(left + 2)) - from);
  }

  /** A Nusselt number's mean is over the heated length; a friction's is over the whole. */
  private double mean(Expression integrand) {
    double from = equations.get(0).name().equals("Nu") ? groups.get(Ratio.UNHEATED_FRACTION) : 0;
    return AdaptiveMean.mean(
        x -> new Interpreter(equations, groups, givens, x, locals).value(integrand), from);
  }
}
