package org.convect.solvers.internal.shape;

import org.convect.correlations.Surface;

/**
 * The section of a duct that is not round, in m and m².
 *
 * @param width 0 for a custom section
 * @param height 0 for a triangle or a custom section
 */
public record DuctSection(
    Surface surface,
    double width,
    double height,
    double flowArea,
    double wettedPerimeter,
    double heatedPerimeter) {}
