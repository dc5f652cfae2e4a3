/** A problem as the engine sees it. Each public value wraps one of these records. Not API. */
@NullMarked
package org.convect.solvers.internal.model;

import org.jspecify.annotations.NullMarked;
