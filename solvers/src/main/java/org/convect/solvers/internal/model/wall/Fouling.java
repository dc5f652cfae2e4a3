package org.convect.solvers.internal.model.wall;

/**
 * The deposits on a wall, in m² K/W. They have no thickness.
 *
 * @param inner on the innermost surface
 * @param outer on the outermost surface
 */
public record Fouling(double inner, double outer) {
  public static final Fouling NONE = new Fouling(0, 0);
}
