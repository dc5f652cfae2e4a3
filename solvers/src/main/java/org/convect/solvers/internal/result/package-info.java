/** Result values, and the tables of a solution. Not API. */
@NullMarked
package org.convect.solvers.internal.result;

import org.jspecify.annotations.NullMarked;
