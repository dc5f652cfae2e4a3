/** The heat path behind a wetted face: its elements, its end, and what it supplies. Not API. */
@NullMarked
package org.convect.solvers.internal.path;

import org.jspecify.annotations.NullMarked;
