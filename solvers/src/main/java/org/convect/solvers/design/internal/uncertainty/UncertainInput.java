package org.convect.solvers.design.internal.uncertainty;

/** An input with its nominal value and one standard deviation, in SI. */
public record UncertainInput(String name, double value, double deviation) {}
