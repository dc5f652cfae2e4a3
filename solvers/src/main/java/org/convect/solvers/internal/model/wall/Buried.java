package org.convect.solvers.internal.model.wall;

import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;

/**
 * A level conduit in soil whose surface is at one temperature.
 *
 * @param depth from that surface to the conduit's axis, in m
 */
public record Buried(double temperature, double depth, double soilConductivity)
    implements WallCondition, Reservoir {
  @Override
  public String quantity() {
    return "burial depth";
  }

  @Override
  public <T> T supply(Balance<T> balance) {
    return balance.behind(this);
  }

  @Override
  public double coefficient(double outerDiameter, double outerPerimeter) {
    if (depth <= outerDiameter / 2) {
      throw Require.refusal(
          quantity(),
          depth,
          "m",
          "the depth of the axis, which is more than the outermost radius of "
              + Words.amount(outerDiameter / 2, "m"));
    }
    return 2 * Math.PI * soilConductivity / (depthFactor(outerDiameter) * outerPerimeter);
  }

  /** Returns arcosh(2z/Do), from the conduction shape factor of a cylinder under a plane. */
  private double depthFactor(double outerDiameter) {
    double excess = 2 * depth / outerDiameter - 1;
    return Math.log1p(excess + Math.sqrt(excess) * Math.sqrt(excess + 2));
  }

  @Override
  public boolean takesRoundShape() {
    return true;
  }

  @Override
  public void explainOutside(BalanceWorking working) {
    double diameter = working.outerDiameter();
    working.equation(
        "The soil's resistance per length",
        "R_soil = ln(2 z/D_o + ((2 z/D_o)^2 − 1)^(1/2))/(2 π k_soil)",
        depthFactor(diameter) / (2 * Math.PI * soilConductivity),
        "m K/W",
        "R_soil = ln(2 × #/# + ((2 × #/#)^2 − 1)^(1/2))/(2 × π × #)",
        depth,
        diameter,
        depth,
        diameter,
        soilConductivity);
  }

  @Override
  public void requireFit(GeometrySpec geometry) {
    ConduitSpec.requireOutside(geometry, quantity());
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
  public double farTemperature(double inletTemperature) {
    return temperature;
  }

  @Override
  public boolean takesLayers() {
    return true;
  }
}
