package org.convect.solvers.internal.path;

import org.convect.base.ConvectException;
import org.convect.base.FluidSide;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;

/**
 * A stream in the tubes that make up the wall.
 *
 * @param fouling on the inside of the tubes, in m² K/W
 */
public record SecondStream(FlowSpec flow, int passes, boolean counter, double fouling)
    implements End {
  private static final String QUANTITY = "tube fluid";
  private static final String FOULING = "tube fouling";

  /** Returns an error about the stream in the tubes, naming the input of that stream. */
  public static ConvectException about(ConvectException error) {
    String quantity = error.quantity().orElse("");
    return switch (quantity) {
      case "velocity", "mass flow", "volume flow", "pressure", "fluid temperature" ->
          error.naming("tube " + quantity);
      default -> error.on(FluidSide.TUBE);
    };
  }

  @Override
  public String quantity() {
    return QUANTITY;
  }

  /** Returns the stream's inlet. An exchanger's balance follows it from there. */
  @Override
  public Supply supply(double fraction, GeometrySpec geometry, double fluidTemperature) {
    return Supply.ofTemperature(flow.temperature(), 0);
  }

  @Override
  public void requireFit(GeometrySpec geometry, PathSpec path) {
    if (!geometry.takesSecondStream()) {
      throw geometry.refusal(QUANTITY, "an annulus or a tube bank");
    }
    for (Element element : path.elements()) {
      if (element.position() == Element.Position.LAYER) {
        throw ConvectException.invalidInput(
            element.quantity(),
            "does not go with a tube fluid; only the tube's own wall lies between the two streams");
      }
    }
    if (path.deposit(Deposit.OUTER) > 0) {
      throw ConvectException.invalidWorded(
          Deposit.OUTER,
          words ->
              "does not go with a tube fluid; give "
                  + words.input(Deposit.INNER)
                  + " for the outside of the tubes, and "
                  + words.input(FOULING)
                  + " for the inside");
    }
  }

  /** Returns the deposit on the face that this stream wets. */
  public Deposit deposit() {
    return new Deposit(FOULING, fouling);
  }

  @Override
  public boolean takesLayers() {
    return true;
  }

  @Override
  public boolean takesRadiation() {
    return false;
  }
}
