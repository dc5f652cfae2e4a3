/** Puts a problem to the laminar equations, and reports their solution. */
@NullMarked
package org.convect.solvers.internal.resolve;

import org.jspecify.annotations.NullMarked;
