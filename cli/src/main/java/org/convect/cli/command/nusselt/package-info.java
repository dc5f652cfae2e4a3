/** The command {@code convect nusselt}. */
@NullMarked
package org.convect.cli.command.nusselt;

import org.jspecify.annotations.NullMarked;
