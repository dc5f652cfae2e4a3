/** Pipes at a supercritical pressure. Not API. */
@NullMarked
package org.convect.correlations.internal.supercritical;

import org.jspecify.annotations.NullMarked;
