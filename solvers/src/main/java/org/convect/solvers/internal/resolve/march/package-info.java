/** Solves the laminar boundary-layer equations by marching stream tubes along the flow. */
@NullMarked
package org.convect.solvers.internal.resolve.march;

import org.jspecify.annotations.NullMarked;
