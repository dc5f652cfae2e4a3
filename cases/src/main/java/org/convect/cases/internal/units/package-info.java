/** Numbers and units as people type and read them. */
@NullMarked
package org.convect.cases.internal.units;

import org.jspecify.annotations.NullMarked;
