package org.convect.solvers.internal.state;

import org.convect.solvers.internal.path.PathState;
import org.jspecify.annotations.Nullable;

/**
 * What lies behind the wetted surface of a channel, in SI units.
 *
 * @param faceTemperature the mean of the face where the path starts
 * @param surfaceTemperature the mean of the outermost face
 * @param extremes of the outermost face
 * @param coefficient that of its film, without radiation
 * @param areaRatio its area over the heated one
 * @param takenAsRound whether a flat wall was taken as a round cylinder
 * @param film that face as a body in the ambient fluid, if there is one
 */
public record SolvedOutside(
    PathState path,
    double faceTemperature,
    double surfaceTemperature,
    WallExtremes extremes,
    double coefficient,
    double areaRatio,
    boolean takenAsRound,
    @Nullable SolvedBody film) {}
