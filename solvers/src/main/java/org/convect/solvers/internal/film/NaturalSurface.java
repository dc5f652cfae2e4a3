package org.convect.solvers.internal.film;

import java.util.function.UnaryOperator;
import org.convect.correlations.Groups;
import org.convect.correlations.Surface;

/**
 * One way in which natural convection can act on a body. A tilted plate has two, and takes the one
 * that gives the larger h.
 *
 * @param rising the kind of surface when the fluid at the wall rises
 * @param sinking the kind when it sinks
 * @param length that Ra and Nu are built on, in m
 * @param gravityShare the part of g that drives it
 * @param ratios adds the ratios of its shape to the groups
 */
public record NaturalSurface(
    Surface rising,
    Surface sinking,
    double length,
    double gravityShare,
    UnaryOperator<Groups> ratios) {
  /** Returns a surface that the whole of gravity acts on, in the same way whether hot or cold. */
  public static NaturalSurface of(Surface kind, double length) {
    return new NaturalSurface(kind, kind, length, 1, UnaryOperator.identity());
  }

  /** Returns the groups of one of its two kinds, at a placeholder Ra. */
  public Groups groups(Surface kind, double prandtl) {
    return ratios.apply(Groups.natural(kind, 1, prandtl));
  }
}
