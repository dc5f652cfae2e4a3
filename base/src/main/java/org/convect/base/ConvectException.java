package org.convect.base;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The one exception that Convect throws. Its message is one line: what is wrong, and the cure. */
public final class ConvectException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why there is no result. */
  private final ErrorCode code;

  /** The input at fault. */
  private final @Nullable String quantity;

  /** The fluid that it is about. */
  private final @Nullable FluidSide side;

  private final transient @Nullable Detail detail;

  /** What serialisation leaves behind. The text is a function of the wording and the quantity. */
  private record Detail(
      BiFunction<Wording, String, String> text, double value, double min, double max) {
    static Detail of(BiFunction<Wording, String, String> text, double value) {
      return new Detail(text, value, Double.NaN, Double.NaN);
    }
  }

  private ConvectException(
      ErrorCode code,
      @Nullable String quantity,
      @Nullable FluidSide side,
      Detail detail,
      @Nullable Throwable cause) {
    super(detail.text().apply(Wording.PLAIN, quantity == null ? "" : quantity), cause);
    this.code = code;
    this.quantity = quantity;
    this.side = side;
    this.detail = detail;
  }

  /** Returns an error that blames no single input. */
  public static ConvectException of(ErrorCode code, String message) {
    return worded(code, words -> message);
  }

  /** Returns an error that another one caused. */
  public static ConvectException of(ErrorCode code, String message, Throwable cause) {
    return worded(code, words -> message, cause);
  }

  /** Returns an error that blames no single input, and follows the reader's {@link Wording}. */
  public static ConvectException worded(ErrorCode code, Message message) {
    return worded(code, message, null);
  }

  /** Returns such an error with the one that caused it. */
  public static ConvectException worded(
      ErrorCode code, Message message, @Nullable Throwable cause) {
    Detail detail = Detail.of((words, name) -> message.in(words), Double.NaN);
    return new ConvectException(code, null, null, detail, cause);
  }

  /**
   * Returns an {@link ErrorCode#INVALID_INPUT} error whose message is the quantity and then the
   * problem.
   *
   * @param quantity the input in lower-case words, such as {@code unheated length}
   * @param problem the rest of the sentence, with the value, the limit and the cure
   */
  public static ConvectException invalidInput(String quantity, String problem) {
    return invalidWorded(quantity, words -> problem);
  }

  /** Returns such an error whose problem follows the reader's {@link Wording}. */
  public static ConvectException invalidWorded(String quantity, Message problem) {
    return invalid(
        quantity,
        Detail.of((words, name) -> words.input(name) + " " + problem.in(words), Double.NaN));
  }

  /**
   * Returns the {@link ErrorCode#INVALID_INPUT} error "quantity is value; cure".
   *
   * @param value in SI units
   * @param shown that value with its unit
   */
  public static ConvectException invalidValue(
      String quantity, double value, Message shown, Message cure) {
    return invalid(
        quantity,
        Detail.of(
            (words, name) ->
                words.input(name)
                    + " is "
                    + words.given(name, shown.in(words))
                    + "; "
                    + cure.in(words),
            value));
  }

  private static ConvectException invalid(String quantity, Detail detail) {
    return new ConvectException(ErrorCode.INVALID_INPUT, quantity, null, detail, null);
  }

  /** Returns this error with the limits that the value must keep; either may be infinite. */
  public ConvectException within(double min, double max) {
    Detail limited = new Detail(detail().text(), detail().value(), min, max);
    return new ConvectException(code, quantity, side, limited, getCause());
  }

  /** Returns this error about an input under the name that the caller knows that input by. */
  public ConvectException naming(String otherQuantity) {
    return new ConvectException(code, otherQuantity, side, detail(), getCause());
  }

  /**
   * Returns this error as one about one of two fluids. Its message says so, and blames no input.
   */
  public ConvectException on(FluidSide side) {
    Message sided = side.opening(this::message);
    Detail own = detail();
    Detail moved = new Detail((words, name) -> sided.in(words), own.value(), own.min(), own.max());
    return new ConvectException(code, null, side, moved, this);
  }

  /** Returns why there is no result. */
  public ErrorCode code() {
    return code;
  }

  /** Returns the input at fault, in the words that open the message, if a single one is. */
  public Optional<String> quantity() {
    return Optional.ofNullable(quantity);
  }

  /** Returns the value that was refused, in SI units, if it is a finite number. */
  public OptionalDouble value() {
    return Warning.ifFinite(detail().value());
  }

  /** Returns the lower limit on that value, if the error states one. */
  public OptionalDouble min() {
    return Warning.ifFinite(detail().min());
  }

  /** Returns the upper limit on that value, if the error states one. */
  public OptionalDouble max() {
    return Warning.ifFinite(detail().max());
  }

  /** Returns the fluid that the error is about, where the problem has two. */
  public Optional<FluidSide> side() {
    return Optional.ofNullable(side);
  }

  /** Returns the message in a front end's own units and terms. */
  public String message(Wording words) {
    return detail().text().apply(words, quantity == null ? "" : quantity);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  private Detail detail() {
    return detail != null ? detail : Detail.of((words, name) -> getMessage(), Double.NaN);
  }
}
