package org.convect.solvers.internal.state;

import org.jspecify.annotations.Nullable;

/**
 * The outermost surface of a channel.
 *
 * @param surfaceTemperature its mean, in K
 * @param coefficient that of the ambient fluid's film; NaN without such a fluid
 * @param film the outermost surface as a body in the ambient fluid, if there is one
 */
public record SolvedOutside(
    double surfaceTemperature, double coefficient, @Nullable SolvedBody film) {}
