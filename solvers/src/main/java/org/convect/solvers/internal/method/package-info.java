/**
 * The solution methods, each of which joins a balance, the checks, a report and a working. Not API.
 */
@NullMarked
package org.convect.solvers.internal.method;

import org.jspecify.annotations.NullMarked;
