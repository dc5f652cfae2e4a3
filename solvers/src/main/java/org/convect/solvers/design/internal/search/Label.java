package org.convect.solvers.design.internal.search;

import java.util.Objects;
import org.convect.base.Wording;
import org.convect.base.internal.Words;

/** How messages name a quantity and spell its values. */
public record Label(String name, String unit, boolean absoluteTemperature) {
  public Label {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(unit, "unit");
  }

  /** Spells a value with its unit. A difference of temperatures is written in "kelvin". */
  public String amount(Wording words, double value) {
    return absoluteTemperature
        ? words.temperature(value)
        : Words.amount(value, unit.equals("K") ? "kelvin" : unit);
  }

  /** Spells "name = value". */
  public String equation(Wording words, double value) {
    return name + " = " + amount(words, value);
  }
}
