package org.convect.solvers.internal.state;

import org.convect.correlations.Groups;

/** The groups of heat transfer and of friction at one place that a march stopped at. */
public record MarchedSection(Groups heatGroups, Groups frictionGroups) {}
