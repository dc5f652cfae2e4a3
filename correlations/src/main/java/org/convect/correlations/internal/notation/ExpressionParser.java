package org.convect.correlations.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an expression by recursive descent. */
final class ExpressionParser {
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?(e-?\\d+)?");
  private static final String NAME = "\\p{L}[\\p{L}\\p{M}\\d_′″⁺∞]*";
  private static final Pattern SYMBOL = Pattern.compile(NAME);
  private static final Pattern RATIO = Pattern.compile(NAME + "/" + NAME + "(?=[)\\]},]|$)");
  private static final Map<String, Integer> ARITY =
      Map.of(
          "ln", 1, "log", 1, "exp", 1, "sqrt", 1, "tanh", 1, "mean", 1, "min", 2, "max", 2, "ibeta",
          3, "linear", 0);
  private static final String OPEN = "([{";
  private static final String CLOSE = ")]}";

  private final String text;
  private int at;

  private ExpressionParser(String text) {
    this.text = text.strip().replace('−', '-');
  }

  /** Parses a whole text, or throws {@link IllegalArgumentException}. */
  static Expression parse(String text) {
    ExpressionParser parser = new ExpressionParser(text);
    Expression expression = parser.sum();
    parser.expect('\0');
    return expression;
  }

  private Expression sum() {
    int start = at;
    String ratio = match(RATIO);
    if (Symbols.isKnown(ratio)) {
      return new Expression.Symbol(ratio);
    }
    at = start;
    Expression sum = product();
    while (peek() == '+' || peek() == '-') {
      sum = new Expression.Operation(text.charAt(at++), sum, product());
    }
    return sum;
  }

  private Expression product() {
    if (accept('-')) {
      return new Expression.Negation(product());
    }
    Expression product = power();
    while (true) {
      char next = peek();
      if (next == '×' || next == '/') {
        at++;
        product = new Expression.Operation(next, product, power());
      } else if (Character.isLetterOrDigit(next) || OPEN.indexOf(next) >= 0) {
        product = new Expression.Operation(' ', product, power());
      } else {
        return product;
      }
    }
  }

  private Expression power() {
    Expression base = atom();
    if (!accept('^')) {
      return base;
    }
    return new Expression.Operation(
        '^', base, accept('-') ? new Expression.Negation(power()) : power());
  }

  private Expression atom() {
    int kind = OPEN.indexOf(peek());
    if (kind >= 0) {
      at++;
      Expression inside = sum();
      expect(CLOSE.charAt(kind));
      return new Expression.Bracket(OPEN.charAt(kind), CLOSE.charAt(kind), inside);
    }
    String number = match(NUMBER);
    if (!number.isEmpty()) {
      return new Expression.Literal(number);
    }
    String name = match(SYMBOL);
    if (name.isEmpty()) {
      throw unreadable();
    }
    Integer arity = ARITY.get(name);
    return arity == null ? new Expression.Symbol(name) : call(name, arity);
  }

  private Expression call(String function, int arity) {
    List<Expression> arguments = new ArrayList<>();
    expect('(');
    do {
      arguments.add(sum());
    } while (accept(',') || accept(':'));
    expect(')');
    int count = arguments.size();
    if (arity == 0 ? count % 2 == 0 || count == 1 : count != arity) {
      throw unreadable();
    }
    return new Expression.Call(function, arguments);
  }

  private String match(Pattern pattern) {
    peek();
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return "";
    }
    at = matcher.end();
    return matcher.group();
  }

  private char peek() {
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private boolean accept(char expected) {
    boolean found = peek() == expected;
    if (found) {
      at++;
    }
    return found;
  }

  private void expect(char expected) {
    if (!accept(expected)) {
      throw unreadable();
    }
  }

  private IllegalArgumentException unreadable() {
    return new IllegalArgumentException("cannot read '" + text + "' at character " + (at + 1));
  }
}
