/** Two sides joined by a flow pattern. Not API. */
@NullMarked
package org.convect.solvers.internal.exchanger;

import org.jspecify.annotations.NullMarked;
