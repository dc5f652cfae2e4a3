/** Opens and decodes input files, within limits on their size. */
@NullMarked
package org.convect.cases.internal.io;

import org.jspecify.annotations.NullMarked;
