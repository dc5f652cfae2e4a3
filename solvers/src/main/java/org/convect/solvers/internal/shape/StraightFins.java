package org.convect.solvers.internal.shape;

import org.convect.solvers.internal.model.geometry.FinBase;
import org.convect.solvers.internal.model.geometry.FinSpec;
import org.jspecify.annotations.Nullable;

/** Straight fins of constant thickness, in SI units. */
public record StraightFins(
    double straightHeight,
    double thickness,
    double conductivity,
    double bareShare,
    @Nullable FinBase base)
    implements FinSpec {}
