/** The command {@code convect materials}. */
@NullMarked
package org.convect.cli.command.materials;

import org.jspecify.annotations.NullMarked;
