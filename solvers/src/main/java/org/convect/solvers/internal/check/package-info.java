/**
 * One class for each reason to warn. A check reads a closed balance and changes no result. Not API.
 */
@NullMarked
package org.convect.solvers.internal.check;

import org.jspecify.annotations.NullMarked;
