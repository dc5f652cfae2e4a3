package org.convect.solvers.internal.path;

import java.util.OptionalDouble;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.working.Working;

/**
 * A temperature with a known U between it and the fluid. That U stands for the whole path and the
 * fluid's own film.
 *
 * @param coefficient in W/(m² K) of the heated area, or else in W/(m K) of a conduit's length
 */
public record GivenOverall(double temperature, double coefficient, boolean perLength)
    implements End {
  @Override
  public String quantity() {
    return perLength ? "linear coefficient" : "overall coefficient";
  }

  @Override
  public Supply supply(double fraction, GeometrySpec geometry, double fluidTemperature) {
    return Supply.ofTemperature(temperature, 0);
  }

  @Override
  public OptionalDouble givenOverall(GeometrySpec geometry) {
    return OptionalDouble.of(perLength ? coefficient / perimeter(geometry) : coefficient);
  }

  private static double perimeter(GeometrySpec conduit) {
    return conduit.area() / conduit.face().length();
  }

  @Override
  public void requireFit(GeometrySpec geometry, PathSpec path) {
    if (perLength && !geometry.takesLayers()) {
      throw geometry.refusal(quantity(), GeometrySpec.CONDUITS);
    }
  }

  @Override
  public boolean takesRadiation() {
    return false;
  }

  @Override
  public void explain(Working working, GeometrySpec geometry) {
    if (perLength) {
      working.equation(
          "Overall coefficient, P being the heated perimeter",
          "U = U_L/P",
          Result.OVERALL_COEFFICIENT,
          "U = #/#",
          coefficient,
          perimeter(geometry));
    }
  }
}
