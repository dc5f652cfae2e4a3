/** A correlation at one pair of fluid and wall temperatures. Not API. */
@NullMarked
package org.convect.solvers.internal.film;

import org.jspecify.annotations.NullMarked;
