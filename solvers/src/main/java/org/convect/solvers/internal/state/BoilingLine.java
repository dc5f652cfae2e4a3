package org.convect.solvers.internal.state;

import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.properties.internal.CheckedIsobar;

/** Where a liquid boils at pressures below its inlet's. */
public record BoilingLine(SinglePhaseFluid liquid, double inletPressure) {

  /** Returns false only if the liquid is sure not to boil at that state. It looks nothing up. */
  public boolean mayBoil(double pressure, double temperature) {
    Isobar isobar = liquid.isobar();
    double boiling = isobar.criticalTemperature().orElse(isobar.upper().temperature());
    // Vapour pressure rises at least as T^5; that of helium and hydrogen, at least as T^3.
    double ratio = temperature / boiling;
    double bound = ratio * ratio * ratio * (boiling > 50 ? ratio * ratio : 1);
    return pressure <= inletPressure * bound;
  }

  /**
   * Returns the boiling point at a pressure, in K. It is infinite if the data show none, and at
   * most {@code temperature} if the liquid boils there.
   *
   * @param temperature one at which the fluid is liquid at the inlet pressure
   */
  public double boilingPoint(double pressure, double temperature) {
    try {
      Isobar isobar = CheckedIsobar.of(liquid.source(), pressure, temperature);
      if (isobar.criticalTemperature().isPresent()) {
        return Double.POSITIVE_INFINITY;
      }
      Limit end = isobar.phase() == Phase.GAS ? isobar.lower() : isobar.upper();
      if (isobar.phase() == Phase.GAS) {
        return end.temperature();
      }
      return end.kind() == Limit.Kind.BOILING ? end.temperature() : Double.POSITIVE_INFINITY;
    } catch (ConvectException refused) {
      boolean frozen = refused.min().isPresent() && refused.max().isEmpty();
      return refused.code() == ErrorCode.PHASE_CHANGE && !frozen
          ? Math.min(temperature, refused.max().orElse(temperature))
          : Double.POSITIVE_INFINITY;
    }
  }

  /** Returns whether the data give a boiling point at the inlet pressure, or a critical point. */
  public boolean isKnown() {
    return liquid.isobar().upper().kind() == Limit.Kind.BOILING
        || liquid.isobar().criticalTemperature().isPresent();
  }
}
