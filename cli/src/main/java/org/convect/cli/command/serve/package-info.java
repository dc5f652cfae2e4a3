/** The command {@code convect serve}. */
@NullMarked
package org.convect.cli.command.serve;

import org.jspecify.annotations.NullMarked;
