package org.convect.correlations.internal;

/**
 * The kind of fluid, which decides the property corrections. Auto chooses by it and by the inlet's
 * Prandtl number.
 */
public enum Family {
  GAS,
  LIQUID,
  /** Constant properties of no stated phase: no correction applies. */
  UNSTATED
}
