/** The command {@code convect compare}. */
@NullMarked
package org.convect.cli.command.compare;

import org.jspecify.annotations.NullMarked;
