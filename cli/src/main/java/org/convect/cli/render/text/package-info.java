/** Results as text for a terminal. */
@NullMarked
package org.convect.cli.render.text;

import org.jspecify.annotations.NullMarked;
