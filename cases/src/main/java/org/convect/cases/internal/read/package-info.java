/** Cases from flags, YAML, JSON and tables. */
@NullMarked
package org.convect.cases.internal.read;

import org.jspecify.annotations.NullMarked;
