package org.convect.solvers.internal.state;

import org.convect.solvers.internal.film.FilmState;

/**
 * How a body that cools or warms ends.
 *
 * @param meanTemperature that of the body at the end
 * @param end the film at the end
 * @param equilibrium the film at the temperature that the body tends to
 * @param biot h (V/A)/k at the start
 * @param greatestBiot the same with radiation, at the start or the end; NaN unless the body is
 *     lumped
 */
public record SolvedTransient(
    double time,
    double meanTemperature,
    FilmState end,
    FilmState equilibrium,
    double biot,
    double greatestBiot) {}
