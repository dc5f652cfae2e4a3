package org.convect.solvers.internal.path;

import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.working.Working;

/**
 * The soil between a level conduit and the surface of the ground.
 *
 * @param depth from that surface to the conduit's axis, in m
 */
public record Soil(double depth, double conductivity) implements Element {
  @Override
  public String quantity() {
    return "burial depth";
  }

  @Override
  public Position position() {
    return Position.OUTSIDE;
  }

  /** The resistance is that of the conduction shape factor of a cylinder under a plane. */
  @Override
  public PlacedElement on(Face face, Site site) {
    double diameter = face.diameter();
    if (depth <= diameter / 2) {
      throw Require.refusal(
          quantity(),
          depth,
          "m",
          "the depth of the axis, which is more than the outermost radius of "
              + Words.amount(diameter / 2, "m"));
    }
    // This form of arcosh(2z/Do) keeps its digits just under the surface.
    double excess = 2 * depth / diameter - 1;
    double perLength =
        Math.log1p(excess + Math.sqrt(excess) * Math.sqrt(excess + 2))
            / (2 * Math.PI * conductivity);
    double perimeter = site.heatedArea() / face.length();
    return new ConstantResistance(
        perimeter * perLength, working -> explain(working, diameter, perLength, perimeter));
  }

  private void explain(Working working, double diameter, double perLength, double perimeter) {
    working.equation(
        "The soil's resistance per length",
        "R_soil = ln(2 z/D_o + ((2 z/D_o)^2 − 1)^(1/2))/(2 π k_soil)",
        perLength,
        "m K/W",
        "R_soil = ln(2 × #/# + ((2 × #/#)^2 − 1)^(1/2))/(2 × π × #)",
        depth,
        diameter,
        depth,
        diameter,
        conductivity);
    working.equation(
        "The same on the area A, whose perimeter is P",
        "R = P R_soil",
        perimeter * perLength,
        Working.RESISTANCE,
        "R = # × #",
        perimeter,
        perLength);
  }

  @Override
  public void requireFit(GeometrySpec geometry) {
    geometry.requireOutside(quantity());
  }

  @Override
  public void requireFit(FlowSpec flow) {
    if (flow.gravity().flowsVertically()) {
      throw ConvectException.invalidWorded(
          "flow direction",
          words ->
              "does not go with "
                  + words.input(quantity())
                  + ", which is for a level pipe; leave it out, or give horizontal");
    }
  }

  @Override
  public boolean takesFaceAsRound() {
    return true;
  }
}
