/** The working of a solve, put into words and equations. It solves nothing again. Not API. */
@NullMarked
package org.convect.solvers.internal.explain;

import org.jspecify.annotations.NullMarked;
