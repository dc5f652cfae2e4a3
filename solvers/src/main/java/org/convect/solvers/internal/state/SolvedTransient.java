package org.convect.solvers.internal.state;

/**
 * The course of a body that cools or warms.
 *
 * @param end the film at the final temperature
 * @param equilibrium the film at the temperature that the body tends to
 * @param biot h (V/A)/k at the start
 * @param greatestBiot the same with radiation, at the start or the end
 */
public record SolvedTransient(
    double time, FilmState end, FilmState equilibrium, double biot, double greatestBiot) {}
