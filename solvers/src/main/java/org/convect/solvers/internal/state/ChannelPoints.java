package org.convect.solvers.internal.state;

/** How a solved channel's values run from inlet to outlet. Safe to read from any thread. */
@FunctionalInterface
public interface ChannelPoints {
  /** Returns the values at x/L, which is one of the standard stations or the position asked for. */
  ChannelPoint at(double fraction);
}
