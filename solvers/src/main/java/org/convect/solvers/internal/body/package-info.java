/** The balance of a body in a free stream, its local values and its transient. Not API. */
@NullMarked
package org.convect.solvers.internal.body;

import org.jspecify.annotations.NullMarked;
