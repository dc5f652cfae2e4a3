/** Reduces readings from a rig, and fits a power law to them. */
@NullMarked
package org.convect.solvers.design.internal.fit;

import org.jspecify.annotations.NullMarked;
