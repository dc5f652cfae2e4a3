/** Finds the values of one input at which a result meets a target. */
@NullMarked
package org.convect.solvers.design.internal.search;

import org.jspecify.annotations.NullMarked;
