/** The command {@code convect sweep}. */
@NullMarked
package org.convect.cli.command.sweep;

import org.jspecify.annotations.NullMarked;
