/** Reads tables of fluid properties, as data sheets and textbooks head them. */
@NullMarked
package org.convect.cases.internal.fluidtable;

import org.jspecify.annotations.NullMarked;
