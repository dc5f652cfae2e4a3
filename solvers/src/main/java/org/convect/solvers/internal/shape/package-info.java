/** Each geometry. Only the public values name these classes. Not API. */
@NullMarked
package org.convect.solvers.internal.shape;

import org.jspecify.annotations.NullMarked;
