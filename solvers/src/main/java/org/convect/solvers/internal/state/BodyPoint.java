package org.convect.solvers.internal.state;

/** The values at one place on a body, in SI units. */
public record BodyPoint(double nusselt, double h, double wallTemperature, double flux) {}
