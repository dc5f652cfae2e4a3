/** The command {@code convect fluids}. */
@NullMarked
package org.convect.cli.command.fluids;

import org.jspecify.annotations.NullMarked;
