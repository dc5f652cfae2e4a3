/** One solve's context, and the closed balances that checks and reports read. Not API. */
@NullMarked
package org.convect.solvers.internal.state;

import org.jspecify.annotations.NullMarked;
