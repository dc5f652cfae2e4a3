/** Wall conditions. Each says which term it adds to a balance, and how it is explained. Not API. */
@NullMarked
package org.convect.solvers.internal.model.wall;

import org.jspecify.annotations.NullMarked;
