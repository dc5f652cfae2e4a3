package org.convect.solvers.design.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.convect.base.ConvectException;

/** Gives a clear error where a consumer's function reads more inputs than were declared. */
public final class DeclaredInputs {
  private static final int SPARE_INPUTS = 256;

  private DeclaredInputs() {}

  /** Returns the error for a function that reads past its inputs, or else its own exception. */
  public static RuntimeException explain(
      ArrayIndexOutOfBoundsException thrown,
      Function<double[], ?> function,
      double[] inputs,
      String cure) {
    if (!runsWithMore(function, inputs)) {
      return thrown;
    }
    return ConvectException.invalidInput(
        "inputs",
        "are too few: the function reads more than the " + inputs.length + " declared; " + cure);
  }

  /** If the index error comes again with spare inputs, it is about some other array. */
  private static boolean runsWithMore(Function<double[], ?> function, double[] inputs) {
    double[] more = Arrays.copyOf(inputs, inputs.length + SPARE_INPUTS);
    Arrays.fill(more, inputs.length, more.length, 1);
    try {
      var unused = function.apply(more);
      return true;
    } catch (ConvectException e) {
      return true;
    } catch (ArrayIndexOutOfBoundsException e) {
      return false;
    }
  }
}
