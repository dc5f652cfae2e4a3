/** The command {@code convect schema}. */
@NullMarked
package org.convect.cli.command.schema;

import org.jspecify.annotations.NullMarked;
