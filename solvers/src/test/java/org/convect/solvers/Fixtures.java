package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Correlation;
import org.convect.correlations.PowerLaw;
import org.convect.correlations.Reference;
import org.convect.properties.ConstantFluid;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;

/** Fluids simple enough for answers in closed form, and the assertions that the tests share. */
final class Fixtures {
  static final Convect CONVECT = Convect.create();
  static final double SIGMA = 5.670374419e-8;

  /** Pr 0.8, ν 1.6e-5. */
  static final Fluid GAS = ConstantFluid.of(FluidProperties.of(1.25, 2e-5, 0.025, 1000));

  /** Pr 8, ν 1.25e-6. */
  static final Fluid LIQUID = ConstantFluid.of(FluidProperties.of(800, 1e-3, 0.5, 4000));

  private Fixtures() {}

  static Flow at300(Fluid fluid) {
    return Flow.of(fluid).temperature(300);
  }

  static Flow flow(String fluid, double kelvin) {
    return Flow.of(CONVECT.fluid(fluid)).temperature(kelvin);
  }

  static Correlation fixedNusselt(double nusselt) {
    return PowerLaw.of(nusselt, 0, 0, Reference.FLUID);
  }

  static Solution solve(Geometry geometry, Flow flow, Wall wall) {
    return CONVECT.solve(geometry, flow, wall);
  }

  static Solution solve(Geometry geometry, Flow flow, Wall wall, Correlation correlation) {
    return CONVECT.solve(Problem.of(geometry, flow, wall).correlation(correlation));
  }

  static double value(Solution solution, Result result) {
    return solution.get(result).orElseThrow(() -> new AssertionError("no " + result));
  }

  /** Returns the temperature that a wall draws its fluid toward; NaN if it has none. */
  static double farTemperature(Wall wall) {
    return Stream.of(
            wall.surfaceTemperature(),
            wall.outerSurfaceTemperature(),
            wall.innerTemperature(),
            wall.ambientTemperature())
        .flatMapToDouble(OptionalDouble::stream)
        .findFirst()
        .orElseGet(() -> wall.ambientFlow().map(Flow::temperature).orElse(Double.NaN));
  }

  static void assertNear(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, within(Math.abs(expected) * relative));
  }

  static void assertResult(Solution solution, Result result, double expected) {
    assertResult(solution, result, expected, 1e-8);
  }

  static void assertResult(Solution solution, Result result, double expected, double relative) {
    assertThat(value(solution, result))
        .as(result.id())
        .isCloseTo(expected, within(Math.abs(expected) * relative));
  }

  static List<WarningCode> codes(Solution solution) {
    return solution.warnings().stream().map(Warning::code).toList();
  }

  static Warning warning(Solution solution, WarningCode code) {
    assertThat(codes(solution)).contains(code);
    return solution.warnings().get(codes(solution).indexOf(code));
  }

  /** Asserts that a call is refused with that code, and returns the message. */
  static String refusal(ErrorCode code, ThrowingCallable call) {
    ConvectException error = catchThrowableOfType(ConvectException.class, call);
    assertThat(error).as("an error " + code.id()).isNotNull();
    assertThat(error.code()).as(error.getMessage()).isEqualTo(code);
    return error.getMessage();
  }

  static void assertInvalid(String quantity, ThrowingCallable call) {
    assertThat(refusal(ErrorCode.INVALID_INPUT, call)).startsWith(quantity + " ");
  }

  /** Plain bisection, which shares nothing with the solvers' root finder. */
  static double root(DoubleUnaryOperator function, double low, double high) {
    boolean rising = function.applyAsDouble(high) > function.applyAsDouble(low);
    for (int i = 0; i < 100; i++) {
      double middle = (low + high) / 2;
      if ((function.applyAsDouble(middle) < 0) == rising) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Simpson's rule, which shares nothing with the solvers' integrator. */
  static double integral(DoubleUnaryOperator function, double from, double to) {
    int intervals = 400;
    double step = (to - from) / intervals;
    double sum = 0;
    for (int i = 0; i <= intervals; i++) {
      double weight = i == 0 || i == intervals ? 1 : 2 + 2 * (i % 2);
      sum += weight * function.applyAsDouble(from + i * step);
    }
    return sum * step / 3;
  }
}
