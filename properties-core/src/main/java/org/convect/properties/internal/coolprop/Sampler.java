package org.convect.properties.internal.coolprop;

import org.jspecify.annotations.Nullable;

/** Direct calls to CoolProp along one isobar. Each may throw {@link CoolPropException}. */
interface Sampler {
  /** Returns every channel. */
  Sample complete(double temperature);

  /** Returns every channel from a fit across nearby isobars, if there is one. */
  default @Nullable Sample fromNeighbours(double temperature) {
    return null;
  }

  /** Returns a sample that may lack the enthalpy and the speed of sound, if that is quicker. */
  default Sample partial(double temperature) {
    return complete(temperature);
  }
}
