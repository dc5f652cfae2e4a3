/** The command {@code convect completion}. */
@NullMarked
package org.convect.cli.command.completion;

import org.jspecify.annotations.NullMarked;
