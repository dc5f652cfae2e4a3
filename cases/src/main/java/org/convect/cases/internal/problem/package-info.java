/** Builds the library's problem from the keys of a case. */
@NullMarked
package org.convect.cases.internal.problem;

import org.jspecify.annotations.NullMarked;
