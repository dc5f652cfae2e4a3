/** The worked solution of a case, from its inputs to its checks. */
@NullMarked
package org.convect.cli.render.explain;

import org.jspecify.annotations.NullMarked;
