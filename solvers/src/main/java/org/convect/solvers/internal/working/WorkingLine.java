package org.convect.solvers.internal.working;

import org.jspecify.annotations.Nullable;

/**
 * A sentence, or an equation with its label.
 *
 * @param result what the equation comes to, as text
 * @param value the same in SI units; NaN for a sentence
 */
public record WorkingLine(
    String text,
    @Nullable String formula,
    @Nullable String substituted,
    @Nullable String result,
    double value,
    String unit) {}
