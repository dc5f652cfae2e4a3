/** The HTTP API, which runs the commands. */
@NullMarked
package org.convect.cli.web.api;

import org.jspecify.annotations.NullMarked;
