package org.convect.solvers.internal.model.geometry;

import org.convect.correlations.internal.exchanger.FlowPattern;

/**
 * The passage of an exchanger's second stream, and how the two streams meet.
 *
 * @param length that the second stream travels from inlet to outlet, in m
 */
public record SecondSide(ChannelSpec channel, double length, FlowPattern pattern) {}
