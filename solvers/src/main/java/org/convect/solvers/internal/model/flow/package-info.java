/** A fluid and its flow, as the engine sees them. Not API. */
@NullMarked
package org.convect.solvers.internal.model.flow;

import org.jspecify.annotations.NullMarked;
