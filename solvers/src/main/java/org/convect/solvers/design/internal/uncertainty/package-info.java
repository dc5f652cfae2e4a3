/** Carries the uncertainty of inputs through to results. */
@NullMarked
package org.convect.solvers.design.internal.uncertainty;

import org.jspecify.annotations.NullMarked;
