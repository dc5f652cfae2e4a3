package org.convect.solvers.internal.working;

import java.util.List;

/** The lines under one heading. */
public record WorkingSection(String title, List<WorkingLine> lines) {}
