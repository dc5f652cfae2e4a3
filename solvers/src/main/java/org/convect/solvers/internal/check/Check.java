package org.convect.solvers.internal.check;

/**
 * One reason to warn. It implements {@link BodyCheck}, {@link ChannelCheck} or both, keeps no
 * state, and writes to the log of the solve.
 */
public interface Check {}
