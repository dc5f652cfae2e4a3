package org.convect.solvers.internal.path;

import java.util.function.Consumer;
import org.convect.solvers.internal.working.Working;

/** An element whose resistance, in m² K/W of the heated area, no temperature changes. */
record ConstantResistance(double resistance, Consumer<Working> working) implements PlacedElement {
  @Override
  public double resistance(double front, double back) {
    return resistance;
  }

  @Override
  public void explain(Working writer, double front, double back) {
    working.accept(writer);
  }
}
