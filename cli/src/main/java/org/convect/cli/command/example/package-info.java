/** The command {@code convect example}. */
@NullMarked
package org.convect.cli.command.example;

import org.jspecify.annotations.NullMarked;
