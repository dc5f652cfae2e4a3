package org.convect.cases.internal.write;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.convect.cases.internal.units.Dimension;
import org.convect.solvers.Result;

/**
 * One named number of an answer.
 *
 * @param id in snake case
 * @param value in SI, and finite
 */
public record NamedValue(String id, double value, Dimension dimension) {
  private static final Map<Result, Dimension> DIMENSIONS = new EnumMap<>(Result.class);
  private static final Map<String, Result> RESULTS = new HashMap<>();

  static {
    for (Result result : Result.values()) {
      Dimension dimension = Dimension.ofSi(result.unit());
      boolean difference =
          dimension == Dimension.PRESSURE || result == Result.LOG_MEAN_TEMPERATURE_DIFFERENCE;
      RESULTS.put(result.id(), result);
      DIMENSIONS.put(result, difference ? dimension.difference() : dimension);
    }
  }

  /** Returns one of the library's results. */
  public static NamedValue of(Result result, double value) {
    return new NamedValue(result.id(), value, dimensionOf(result));
  }

  /** Returns the library's result of this name, if there is one. */
  public static Optional<Result> result(String id) {
    return Optional.ofNullable(RESULTS.get(id));
  }

  /** Returns whether it has the name of this result. */
  public boolean is(Result result) {
    return id.equals(result.id());
  }

  /** Returns the dimension of one of the library's results. */
  public static Dimension dimensionOf(Result result) {
    return DIMENSIONS.getOrDefault(result, Dimension.NUMBER);
  }
}
