/** Root finding and integration, with no physics. Not API. */
@NullMarked
package org.convect.solvers.internal.numeric;

import org.jspecify.annotations.NullMarked;
