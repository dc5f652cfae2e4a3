package org.convect.solvers;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.convect.base.internal.Words;
import org.convect.solvers.internal.shape.Bore;

/** Spells a public value as its kind and what went into it: {@code Pipe[diameter 0.02 m, ...]}. */
final class ValueText {
  private final StringJoiner text;

  ValueText(String kind) {
    text = new StringJoiner(", ", kind + "[", "]");
  }

  /** Returns a number for which NaN stands for none. */
  static OptionalDouble ifGiven(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Returns a size for which 0 stands for none. */
  static OptionalDouble ifPositive(double value) {
    return value > 0 ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  ValueText add(Object part) {
    text.add(part instanceof Enum<?> choice ? Words.id(choice) : part.toString());
    return this;
  }

  ValueText add(String quantity, Optional<?> part) {
    part.ifPresent(
        given ->
            add(quantity + " " + (given instanceof Enum<?> choice ? Words.id(choice) : given)));
    return this;
  }

  ValueText add(String quantity, double value, String unit) {
    return add(quantity + " " + Words.amount(value, unit));
  }

  ValueText add(String quantity, OptionalDouble value, String unit) {
    return value.isPresent() ? add(quantity, value.getAsDouble(), unit) : this;
  }

  /** Adds the settings of a conduit that differ from the defaults. */
  ValueText addBore(Bore bore) {
    add("roughness", ifPositive(bore.roughness()), "m");
    add("entry", Optional.of(bore.entry()).filter(entry -> entry != Bore.PLAIN.entry()));
    return add("friction", Optional.of(bore.friction()).filter(f -> f != Bore.PLAIN.friction()));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
