package org.convect.properties.internal;

import java.util.OptionalDouble;
import org.convect.properties.FluidProperties;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;

/** A liquid on which pressure has one effect: it sets the boiling point. */
public final class IncompressibleFluid extends StandardFluid {

  private final BoundedIsobar data;
  private final BoilingLine boilingLine;
  private final Cure cure;
  private final PressureCache<BoundedIsobar> isobars = PressureCache.striped();

  /**
   * Creates a liquid.
   *
   * @param data its name, and its properties as far as they go
   * @param concentration that of a solution, or 0
   */
  public IncompressibleFluid(
      BoundedIsobar data,
      String backend,
      String source,
      double concentration,
      BoilingLine boilingLine,
      Cure cure) {
    super(data.fluid(), backend, source, concentration);
    this.data = data;
    this.boilingLine = boilingLine;
    this.cure = cure;
  }

  @Override
  public Isobar isobar(double pressure, double temperature) {
    StateErrors.requireState(pressure, temperature);
    BoundedIsobar isobar = isobars.get(pressure);
    if (isobar == null) {
      isobar = isobars.put(pressure, untilBoiling(pressure, temperature));
    }
    return isobar.around(pressure, temperature, cure);
  }

  private BoundedIsobar untilBoiling(double pressure, double temperature) {
    double boilingPoint = boilingLine.temperature(pressure);
    if (boilingPoint > data.upper().temperature()) {
      return data;
    }
    Limit boiling = Limit.of(Limit.Kind.BOILING, boilingPoint);
    if (boilingPoint <= data.lower().temperature()) {
      throw temperature > boilingPoint
          ? StateErrors.otherPhase(name(), pressure, temperature, boiling)
          : StateErrors.beyond(name(), pressure, temperature, data.lower(), data.upper(), cure);
    }
    return new BelowBoiling(data, boiling);
  }

  private static final class BelowBoiling extends BoundedIsobar {
    private final BoundedIsobar data;

    BelowBoiling(BoundedIsobar data, Limit upper) {
      super(data.fluid(), data.phase(), data.lower(), upper);
      this.data = data;
    }

    @Override
    public FluidProperties at(double temperature) {
      requireInside(temperature);
      return data.at(temperature);
    }

    @Override
    public OptionalDouble expansion(double temperature) {
      requireInside(temperature);
      return data.expansion(temperature);
    }

    @Override
    public OptionalDouble enthalpy(double temperature) {
      requireInside(temperature);
      return data.enthalpy(temperature);
    }
  }
}
