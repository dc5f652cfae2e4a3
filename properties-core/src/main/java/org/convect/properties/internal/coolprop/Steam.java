package org.convect.properties.internal.coolprop;

import org.convect.properties.Isobar;
import org.convect.properties.internal.StandardFluid;

/** Water that must be a gas. */
final class Steam extends StandardFluid {
  private final PureFluid water;

  Steam(PureFluid water) {
    super("steam", water.backend(), water.source());
    this.water = water;
  }

  @Override
  public Isobar isobar(double pressure, double temperature) {
    return water.steam(pressure, temperature);
  }
}
