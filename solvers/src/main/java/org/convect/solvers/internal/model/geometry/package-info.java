/** What the engine asks of a geometry. The answers are in {@code shape}. Not API. */
@NullMarked
package org.convect.solvers.internal.model.geometry;

import org.jspecify.annotations.NullMarked;
