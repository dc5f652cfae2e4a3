package org.convect.solvers.internal.path;

import org.convect.solvers.internal.model.geometry.GeometrySpec;

/** A heat that is given as a total in W, or else in W/m². It is spread evenly, except by a base. */
public record GivenHeat(double amount, boolean total) implements End {
  @Override
  public String quantity() {
    return total ? "heat rate" : "heat flux";
  }

  @Override
  public Supply supply(double fraction, GeometrySpec geometry, double fluidTemperature) {
    double area = geometry.area();
    return total ? Supply.ofHeat(amount / area, amount) : Supply.ofHeat(amount, amount * area);
  }

  @Override
  public boolean suitsBase() {
    return total;
  }

  @Override
  public boolean givesHeat() {
    return true;
  }
}
