/** The warnings of one solve, and the limits that raise them. Not API. */
@NullMarked
package org.convect.solvers.internal.warning;

import org.jspecify.annotations.NullMarked;
