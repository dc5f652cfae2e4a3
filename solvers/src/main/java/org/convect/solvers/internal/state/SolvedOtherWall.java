package org.convect.solvers.internal.state;

import org.convect.solvers.internal.film.FilmState;
import org.jspecify.annotations.Nullable;

/**
 * The opposite wall of an annulus with a flux on both walls.
 *
 * @param film its mean state; null after a march
 */
public record SolvedOtherWall(double meanTemperature, double peak, @Nullable FilmState film) {}
