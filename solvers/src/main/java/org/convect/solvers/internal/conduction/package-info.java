/** A plate, cylinder or sphere that cools or warms, with conduction inside it. */
@NullMarked
package org.convect.solvers.internal.conduction;

import org.jspecify.annotations.NullMarked;
