/** The command {@code convect props}. */
@NullMarked
package org.convect.cli.command.props;

import org.jspecify.annotations.NullMarked;
