package org.convect.solvers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A pocket calculator for the numbers that a working prints. It shares no code with the writer. */
final class Arithmetic {
  private static final Pattern TOKEN = Pattern.compile("\\d+(\\.\\d+)?(e-?\\d+)?|[a-z]+|\\S");

  /** The most that rounding to five figures changes a number, relative to it. */
  static final double ROUNDING = 5e-5;

  private final Deque<String> tokens = new ArrayDeque<>();
  private final int nudged;
  private int numbers;

  private Arithmetic(String text, int nudged) {
    this.nudged = nudged;
    String plain = text.replace('−', '-').replaceAll("[\\[{]", "(").replaceAll("[]}]", ")");
    TOKEN.matcher(plain).results().map(MatchResult::group).forEach(tokens::add);
  }

  static double value(String text) {
    return new Arithmetic(text, -1).whole();
  }

  /** Returns how far the rounding of all its numbers can move the value. */
  static double uncertainty(String text) {
    Arithmetic exact = new Arithmetic(text, -1);
    double value = exact.whole();
    double sum = 0;
    for (int i = 0; i < exact.numbers; i++) {
      sum += Math.abs(new Arithmetic(text, i).whole() - value);
    }
    return sum;
  }

  private double whole() {
    double value = sum();
    if (!tokens.isEmpty()) {
      throw new IllegalArgumentException("left over: " + tokens);
    }
    return value;
  }

  private double sum() {
    double sum = product();
    while (next("+") || next("-")) {
      sum += tokens.pop().equals("+") ? product() : -product();
    }
    return sum;
  }

  private double product() {
    double product = power();
    while (next("×") || next("/")) {
      product *= tokens.pop().equals("×") ? power() : 1 / power();
    }
    return product;
  }

  private double power() {
    if (accept("-")) {
      return -power();
    }
    double base = atom();
    if (!accept("^")) {
      return base;
    }
    // A whole exponent is exact, and may have a negative base.
    return Math.pow(
        base, tokens.element().matches("\\d") ? Integer.parseInt(tokens.pop()) : power());
  }

  private double atom() {
    String token = tokens.pop();
    return switch (token) {
      case "(" -> closed(sum());
      case "π" -> Math.PI;
      case "ln" -> call(Math::log);
      case "log" -> call(Math::log10);
      case "exp" -> call(Math::exp);
      case "sqrt" -> call(Math::sqrt);
      case "tanh" -> call(Math::tanh);
      case "min", "max" -> {
        expect("(");
        double first = sum();
        expect(",");
        yield closed(token.equals("min") ? Math.min(first, sum()) : Math.max(first, sum()));
      }
      default -> Double.parseDouble(token) * (numbers++ == nudged ? 1 + ROUNDING : 1);
    };
  }

  private double call(DoubleUnaryOperator function) {
    return function.applyAsDouble(atom());
  }

  private double closed(double value) {
    expect(")");
    return value;
  }

  private boolean next(String token) {
    return token.equals(tokens.peek());
  }

  private boolean accept(String token) {
    return next(token) && tokens.remove(token);
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw new IllegalArgumentException("no " + token + " before " + tokens);
    }
  }
}
