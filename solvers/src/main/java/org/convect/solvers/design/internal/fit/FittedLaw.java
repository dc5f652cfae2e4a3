package org.convect.solvers.design.internal.fit;

import java.util.List;
import org.convect.base.Warning;

/**
 * The constants of Nu = C Re^m Pr^n, and how well they fit.
 *
 * @param residuals measured over fitted Nu, less 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and its reader copies the array.
public record FittedLaw(
    Estimate c,
    Estimate m,
    Estimate n,
    double[] residuals,
    double rSquared,
    List<Warning> warnings) {}
