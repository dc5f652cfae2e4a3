/** The command {@code convect correlations}. */
@NullMarked
package org.convect.cli.command.correlations;

import org.jspecify.annotations.NullMarked;
