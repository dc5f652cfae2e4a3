package org.convect.solvers.internal.state;

import org.jspecify.annotations.Nullable;

/**
 * The outermost surface of a channel, in SI units.
 *
 * @param surfaceTemperature its mean
 * @param farTemperature what U refers to: the ambient, or with radiation its mean with the
 *     surroundings
 * @param coefficient that of its film or soil, without radiation
 * @param areaRatio its area over the heated one
 * @param takenAsRound whether that coefficient is a round cylinder's
 * @param film the surface as a body in the ambient fluid, if there is one
 */
public record SolvedOutside(
    double surfaceTemperature,
    WallExtremes extremes,
    double farTemperature,
    double coefficient,
    double diameter,
    double areaRatio,
    boolean takenAsRound,
    @Nullable SolvedBody film) {}
