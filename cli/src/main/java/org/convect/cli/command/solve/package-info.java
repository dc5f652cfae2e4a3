/** The command {@code convect solve}. */
@NullMarked
package org.convect.cli.command.solve;

import org.jspecify.annotations.NullMarked;
