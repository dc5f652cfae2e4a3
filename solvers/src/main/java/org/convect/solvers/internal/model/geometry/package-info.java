/** The shapes, as the engine sees them. The public geometries validate their sizes. Not API. */
@NullMarked
package org.convect.solvers.internal.model.geometry;

import org.jspecify.annotations.NullMarked;
