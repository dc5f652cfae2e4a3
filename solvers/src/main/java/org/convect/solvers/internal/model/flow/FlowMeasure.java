package org.convect.solvers.internal.model.flow;

/** The ways to give the size of a flow. */
public enum FlowMeasure {
  NOT_GIVEN("velocity", "m/s"),
  VELOCITY("velocity", "m/s"),
  MASS("mass flow", "kg/s"),
  VOLUME("volume flow", "m3/s");

  private final String quantity;
  private final String unit;

  FlowMeasure(String quantity, String unit) {
    this.quantity = quantity;
    this.unit = unit;
  }

  /** Returns the input's name, for messages. */
  public String quantity() {
    return quantity;
  }

  public String unit() {
    return unit;
  }
}
