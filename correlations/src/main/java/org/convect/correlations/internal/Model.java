package org.convect.correlations.internal;

import org.convect.correlations.Groups;
import org.convect.correlations.Reference;

/** The heat transfer of one surface: a single correlation, or the blend that auto stands for. */
public interface Model {
  /** Returns where the properties are taken. */
  Reference reference();

  /** Returns whether the viscosity or Prandtl ratio is read, which costs a property look-up. */
  boolean usesWallProperties();

  /** Returns the mean Nusselt number. It never throws for want of one: see {@link Evaluation}. */
  Evaluation evaluate(Groups groups);

  /**
   * Returns the local h at a place, made dimensionless as the mean is: h_x L/k on a plate, h_x Dh/k
   * in a conduit. Where only a mean is published it is d(x Nu)/dx; for banks, beds, jets, cylinders
   * and spheres it is the mean itself.
   *
   * @param groups those of the whole surface
   * @param fraction x/L, above 0 (on a plate, above the unheated fraction) and at most 1
   */
  double local(Groups groups, double fraction);

  /**
   * Returns the value of {@link #local} that sets the peak wall temperature under a uniform flux: a
   * plate's or round cylinder's lowest, a single jet's at the rim of its target, a conduit's at the
   * outlet, and the mean where no local value is known.
   */
  double localAtPeak(Groups groups, Evaluation mean);
}
