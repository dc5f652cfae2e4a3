package org.convect.cli.question;

import java.util.Arrays;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.internal.Spelling;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.ResultList;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.UserText;
import org.convect.cases.internal.write.NamedValue;
import org.convect.solvers.Result;
import org.convect.solvers.design.Response;

/**
 * What a {@code target} names: a result, or the path to one of an item's, such as {@code
 * layers.2.conductivity}.
 */
public record TargetResult(String id, Dimension dimension, Response response) {
  static final String EXAMPLE = "outlet_temperature = 80 degC";
  static final List<String> RESULTS = Arrays.stream(Result.values()).map(Result::id).toList();

  static TargetResult of(String typed, Case input) {
    String[] steps = typed.split("\\.", 3);
    for (ResultList list : input.vocabulary().resultLists()) {
      if (steps.length == 3 && UserText.name(steps[0]).equals(list.id())) {
        String item = UserText.name(steps[1]);
        Result result = result(UserText.strip(steps[2]));
        String id = list.id() + "." + item + "." + result.id();
        return new TargetResult(
            id,
            NamedValue.dimensionOf(result),
            Response.of(
                id,
                result.unit(),
                solution -> list.value(solution, input, item, result).orElse(Double.NaN)));
      }
    }
    Result result = result(typed);
    return new TargetResult(result.id(), NamedValue.dimensionOf(result), Response.of(result));
  }

  private static Result result(String typed) {
    for (Result result : Result.values()) {
      if (UserText.squeeze(result.id()).equals(UserText.squeeze(typed))) {
        return result;
      }
    }
    throw ConvectException.invalidInput(
        "target",
        "names "
            + UserText.quote(typed)
            + ", which is not a result; "
            + Spelling.nearest(UserText.name(typed), RESULTS)
                .map(id -> "did you mean " + id + "?")
                .orElse("give one that `convect solve` prints, as in " + EXAMPLE));
  }
}
