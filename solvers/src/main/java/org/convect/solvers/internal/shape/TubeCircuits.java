package org.convect.solvers.internal.shape;

import org.convect.base.internal.Words;
import org.convect.correlations.Surface;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.working.Working;

/**
 * The inside of an exchanger's smooth tubes, in m.
 *
 * @param flowLength that of one tube, in which the flow develops anew
 * @param circuits how many tubes share the flow
 * @param passes how many tubes each share flows through in turn
 */
record TubeCircuits(double diameter, double flowLength, double circuits, int passes)
    implements ConduitSpec {
  @Override
  public Surface surface() {
    return Surface.PIPE;
  }

  /** Returns the length of all the tubes together. */
  private double totalLength() {
    return flowLength * circuits * passes;
  }

  @Override
  public double area() {
    return Math.PI * diameter * totalLength();
  }

  @Override
  public double lengthScale() {
    return diameter;
  }

  @Override
  public double inletArea() {
    return circuits * Math.PI * diameter * diameter / 4;
  }

  @Override
  public double lossFactor(double darcyFriction) {
    return passes * ConduitSpec.super.lossFactor(darcyFriction);
  }

  @Override
  public Face face() {
    return RoundFace.of(diameter, totalLength(), true);
  }

  @Override
  public void explainLength(Working working) {
    working.say(
        "The bore is D = "
            + Working.amount(diameter, "m")
            + (circuits > 1
                ? ", and " + Words.number(circuits, 12) + " tubes share the flow."
                : "."));
  }

  @Override
  public void explainPressureDrop(Working working, double massFlux, double density) {
    String label =
        "Pressure drop" + (passes == 1 ? "" : ", L being the length of all " + passes + " passes");
    explainFriction(working, label, passes * flowLength, massFlux, density);
  }
}
