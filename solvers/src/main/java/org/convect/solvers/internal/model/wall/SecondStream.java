package org.convect.solvers.internal.model.wall;

import org.convect.base.ConvectException;
import org.convect.base.FluidSide;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.model.geometry.TubeCircuits;
import org.convect.solvers.internal.model.geometry.TubeHolder;

/**
 * A stream in the tubes that make up the wall.
 *
 * @param fouling on the inside of the tubes, in m² K/W
 */
public record SecondStream(FlowSpec flow, int passes, boolean counter, double fouling)
    implements WallCondition {
  private static final String QUANTITY = "tube fluid";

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

  @Override
  public <T> T supply(Balance<T> balance) {
    return balance.beside(this);
  }

  @Override
  public void explainChannel(BalanceWorking working) {
    working.twoStreams();
  }

  @Override
  public void requireFit(GeometrySpec geometry) {
    if (!(geometry instanceof TubeHolder)) {
      throw geometry.refusal(QUANTITY, "an annulus or a tube bank");
    }
  }

  @Override
  public void requireLayersFit(GeometrySpec geometry, WallSpec wall) {
    for (LayerSpec layer : wall.layers()) {
      if (!layer.name().equals(LayerSpec.SHELL)) {
        throw ConvectException.invalidInput(
            layer.name() + " thickness",
            "does not go with a tube fluid; only the tube's own wall lies between the two streams");
      }
    }
    if (wall.fouling().outer() > 0) {
      throw ConvectException.invalidWorded(
          "outer fouling",
          words ->
              "does not go with a tube fluid; give "
                  + words.input("fouling")
                  + " for the outside of the tubes, and "
                  + words.input("tube fouling")
                  + " for the inside");
    }
    circuits((TubeHolder) geometry, wall);
  }

  /** Returns the inside of the tubes, if their wall leaves one. */
  public TubeCircuits circuits(TubeHolder holder, WallSpec wall) {
    double radius = holder.tubeDiameter() / 2;
    double thickness = wall.layers().isEmpty() ? 0 : wall.layers().get(0).thickness();
    if (thickness >= radius) {
      throw Require.refusal(
              "wall thickness",
              thickness,
              "m",
              "less than " + Words.amount(radius, "m") + ", or it fills the tube")
          .within(0, radius);
    }
    return holder.circuits(2 * (radius - thickness), passes);
  }

  @Override
  public boolean takesLayers() {
    return true;
  }

  @Override
  public boolean takesRadiation() {
    return false;
  }

  @Override
  public boolean hasLocalBalance() {
    return false;
  }
}
