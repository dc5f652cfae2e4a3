/** Loads a user's plug-ins, and starts the injector of the command line. */
@NullMarked
package org.convect.cli.plugin;

import org.jspecify.annotations.NullMarked;
