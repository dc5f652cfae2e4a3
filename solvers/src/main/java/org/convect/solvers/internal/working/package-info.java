/** The lines of a working, which shapes and path elements write too. Not API. */
@NullMarked
package org.convect.solvers.internal.working;

import org.jspecify.annotations.NullMarked;
