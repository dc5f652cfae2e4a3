package org.convect.base;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A doubt about a result. Immutable; its numbers are SI and kelvin. */
public final class Warning {
  private record Cause(@Nullable String quantity, double value, double min, double max) {
    static final Cause NONE = new Cause(null, Double.NaN, Double.NaN, Double.NaN);
  }

  private final WarningCode code;
  private final Message message;
  private final Cause cause;
  private final @Nullable String correlation;
  private final @Nullable FluidSide side;

  private Warning(
      WarningCode code,
      Message message,
      Cause cause,
      @Nullable String correlation,
      @Nullable FluidSide side) {
    this.code = code;
    this.message = message;
    this.cause = cause;
    this.correlation = correlation;
    this.side = side;
  }

  /**
   * Returns a warning. Its message is worded only when read, since that costs more than a solve.
   *
   * @param message says what is doubtful and what to do about it; the same text on every call
   */
  public static Warning of(WarningCode code, Supplier<String> message) {
    return worded(code, words -> message.get());
  }

  /** Returns a warning whose message follows the reader's {@link Wording}. */
  public static Warning worded(WarningCode code, Message message) {
    return new Warning(code, message, Cause.NONE, null, null);
  }

  /**
   * Returns this warning with the number that raised it.
   *
   * @param quantity its name in lower-case words, such as {@code viscosity ratio}
   * @param min the lowest value that raises no doubt, or negative infinity
   * @param max the highest value that raises no doubt, or positive infinity
   */
  public Warning about(String quantity, double value, double min, double max) {
    return new Warning(code, message, new Cause(quantity, value, min, max), correlation, side);
  }

  /** Returns this warning as one about the correlation of that id. */
  public Warning from(String correlationId) {
    return new Warning(code, message, cause, correlationId, side);
  }

  /** Returns this warning as one about one of two fluids. Its message and quantity say so. */
  public Warning on(FluidSide side) {
    String quantity = cause.quantity();
    Cause qualified =
        quantity == null
            ? cause
            : new Cause(side.qualify(quantity), cause.value(), cause.min(), cause.max());
    return new Warning(code, side.opening(message), qualified, correlation, side);
  }

  /** Returns the kind of doubt. */
  public WarningCode code() {
    return code;
  }

  /** Returns what is doubtful and what to do about it. */
  public String message() {
    return message(Wording.PLAIN);
  }

  /** Returns the message in a front end's own units and terms. */
  public String message(Wording words) {
    return message.in(words);
  }

  /** Returns the id of the correlation that the warning is about, if it is about one. */
  public Optional<String> correlation() {
    return Optional.ofNullable(correlation);
  }

  /** Returns the fluid that the warning is about, where the problem has two. */
  public Optional<FluidSide> side() {
    return Optional.ofNullable(side);
  }

  /** Returns the name of the number that raised the warning, in lower-case words. */
  public Optional<String> quantity() {
    return Optional.ofNullable(cause.quantity());
  }

  /** Returns the number that raised the warning. */
  public OptionalDouble value() {
    return ifFinite(cause.value());
  }

  /** Returns the lowest value that raises no doubt. */
  public OptionalDouble min() {
    return ifFinite(cause.min());
  }

  /** Returns the highest value that raises no doubt. */
  public OptionalDouble max() {
    return ifFinite(cause.max());
  }

  static OptionalDouble ifFinite(double number) {
    return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
  }

  @Override
  public String toString() {
    return code.id() + ": " + message();
  }
}
