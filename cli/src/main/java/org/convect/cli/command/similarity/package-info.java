/** The command {@code convect similarity}. */
@NullMarked
package org.convect.cli.command.similarity;

import org.jspecify.annotations.NullMarked;
