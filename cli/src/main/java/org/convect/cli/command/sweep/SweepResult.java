package org.convect.cli.command.sweep;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.QuestionKeys;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.Outcome;
import org.convect.cases.internal.write.ResultBlock;
import org.convect.cli.question.CaseSolver;
import org.convect.cli.question.FindGoal;
import org.convect.solvers.design.Axis;
import org.convect.solvers.design.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * A case, answered at every point of a grid.
 *
 * @param points in order, the last variation changing fastest
 */
public record SweepResult(Case input, List<Variation> variations, List<Point> points) {
  /**
   * One point, which as a supplement adds its inputs to a JSON object.
   *
   * @param inputs one for each variation
   */
  public record Point(List<NamedValue> inputs, Outcome outcome) implements ResultBlock {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeObjectFieldStart("inputs");
      for (NamedValue figure : inputs) {
        json.writeNumberField(figure.id(), figure.value());
      }
      json.writeEndObject();
    }

    @Override
    public List<String> lines(DisplayUnits display) {
      return List.of();
    }
  }

  static Sweep grid(List<Variation> variations) {
    return Sweep.of(
        variations.get(0).axis(),
        variations.stream().skip(1).map(Variation::axis).toArray(Axis[]::new));
  }

  static SweepResult of(
      CaseSolver questions, Case input, @Nullable FindGoal goal, List<Variation> variations) {
    List<Point> points =
        grid(variations).run(values -> point(questions, input, goal, variations, values)).stream()
            .map(point -> point.answer().orElseThrow())
            .toList();
    return new SweepResult(input, variations, points);
  }

  private static Point point(
      CaseSolver questions,
      Case input,
      @Nullable FindGoal goal,
      List<Variation> variations,
      double[] values) {
    List<NamedValue> inputs = new ArrayList<>();
    Case varied = input;
    FindGoal aim = goal;
    for (int i = 0; i < values.length; i++) {
      Variation variation = variations.get(i);
      Key key = variation.key();
      inputs.add(new NamedValue(key.id(), values[i], variation.dimension()));
      if (aim != null && key.equals(QuestionKeys.TARGET)) {
        aim = aim.aimedAt(variation.at(values[i], aim.target()));
      } else {
        Quantity given = input.quantity(key).orElse(null);
        varied = varied.with(key, variation.at(values[i], given));
      }
    }
    try {
      return new Point(inputs, questions.answer(varied, aim));
    } catch (ConvectException e) {
      return new Point(inputs, Outcome.failed(varied, e));
    }
  }

  /** Returns the units for a reader: temperatures as the user typed them. */
  DisplayUnits displayed(DisplayUnits units) {
    return points.get(0).outcome().displayed(units);
  }

  /** Returns the outcome of each point. */
  public List<Outcome> outcomes() {
    return points.stream().map(Point::outcome).toList();
  }
}
