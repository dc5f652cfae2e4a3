/** The calculation sheet: one HTML file that needs nothing else. */
@NullMarked
package org.convect.cli.render.sheet;

import org.jspecify.annotations.NullMarked;
