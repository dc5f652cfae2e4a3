/** Tables in CSV, TSV and xlsx, as people save them. */
@NullMarked
package org.convect.cases.internal.table;

import org.jspecify.annotations.NullMarked;
