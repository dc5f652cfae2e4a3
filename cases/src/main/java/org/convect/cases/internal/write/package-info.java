/** The outcome of a case, and its writers for JSON, CSV, TSV and xlsx. */
@NullMarked
package org.convect.cases.internal.write;

import org.jspecify.annotations.NullMarked;
