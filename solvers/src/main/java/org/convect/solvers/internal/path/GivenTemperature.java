package org.convect.solvers.internal.path;

import org.convect.base.ConvectException;
import org.convect.solvers.internal.model.geometry.GeometrySpec;

/**
 * A temperature at the end of a path.
 *
 * @param kelvin NaN for an ambient fluid whose temperature is missing. The film of that fluid
 *     refuses it
 */
public record GivenTemperature(Place place, double kelvin) implements End {
  /** What is at that temperature. */
  public enum Place {
    /** The wetted surface. */
    SURFACE,
    /** The outermost face of a conduit. */
    OUTER_SURFACE,
    /** The face under the layers of a lagged body. */
    INNER,
    /** What lies beyond the outer film or the soil. */
    AMBIENT
  }

  @Override
  public String quantity() {
    return switch (place) {
      case SURFACE -> "surface temperature";
      case OUTER_SURFACE -> "outer surface temperature";
      case INNER -> "inner temperature";
      case AMBIENT -> "ambient temperature";
    };
  }

  @Override
  public Supply supply(double fraction, GeometrySpec geometry, double fluidTemperature) {

    return Supply.ofTemperature(kelvin, 0);
  }

  @Override
  public void requireFit(GeometrySpec geometry, PathSpec path) {
    if (place == Place.INNER) {
      requireLagged(geometry, path);
    } else if (!geometry.takesLayers()) {
      if (place == Place.OUTER_SURFACE) {
        throw geometry.refusal(quantity(), GeometrySpec.CONDUITS);
      }
      requireBare(geometry, path);
    }
  }

  private void requireLagged(GeometrySpec geometry, PathSpec path) {
    if (!geometry.canBeLagged()) {
      throw geometry.refusal(quantity(), "a plate, round cylinder or sphere");
    }
    if (path.layers().isEmpty()) {
      throw ConvectException.invalidInput(
          "insulation thickness",
          "is missing; an inner temperature lies under insulation, and a bare body has a surface temperature");
    }
  }

  private static void requireBare(GeometrySpec geometry, PathSpec path) {
    for (Element element : path.layers().isEmpty() ? path.elements() : path.layers()) {
      if (element.position() != Element.Position.OUTSIDE) {
        throw geometry.refusal(
            element.quantity(),
            GeometrySpec.CONDUITS
                + ", a body with an inner temperature, or a bank with a tube fluid");
      }
    }
  }

  @Override
  public boolean takesLayers() {
    return place != Place.SURFACE;
  }

  @Override
  public boolean suitsBase() {
    return place == Place.SURFACE;
  }
}
