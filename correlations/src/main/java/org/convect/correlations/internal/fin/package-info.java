/** Finned banks and heat sinks: their formulas, and the efficiency of fins. Not API. */
@NullMarked
package org.convect.correlations.internal.fin;

import org.jspecify.annotations.NullMarked;
