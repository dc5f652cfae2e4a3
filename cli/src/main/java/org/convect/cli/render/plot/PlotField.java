package org.convect.cli.render.plot;

import org.convect.cases.internal.units.Dimension;

/**
 * A quantity on a grid, in SI.
 *
 * @param x rising places along the horizontal axis
 * @param y rising places along the vertical one
 * @param values by x, and then by y
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PlotField(Dimension dimension, double[] x, double[] y, double[][] values) {}
