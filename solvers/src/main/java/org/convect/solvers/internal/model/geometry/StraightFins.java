package org.convect.solvers.internal.model.geometry;

/** Straight fins of constant thickness, in SI units. */
public record StraightFins(
    double straightHeight,
    double thickness,
    double conductivity,
    double bareShare,
    double baseResistance)
    implements FinSpec {}
