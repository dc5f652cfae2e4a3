/** The command {@code convect fit}. */
@NullMarked
package org.convect.cli.command.fit;

import org.jspecify.annotations.NullMarked;
