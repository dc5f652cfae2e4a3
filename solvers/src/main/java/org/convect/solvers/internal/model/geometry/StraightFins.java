package org.convect.solvers.internal.model.geometry;

/** Straight fins of constant thickness, in SI units. */
public record StraightFins(
    double straightHeight,
    double thickness,
    double conductivity,
    double share,
    double baseResistance)
    implements FinSpec {}
