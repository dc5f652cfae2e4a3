/** The server of {@code convect serve}. */
@NullMarked
package org.convect.cli.web;

import org.jspecify.annotations.NullMarked;
