/** The keys of a case, and one case as the values of its keys. */
@NullMarked
package org.convect.cases.internal.keys;

import org.jspecify.annotations.NullMarked;
