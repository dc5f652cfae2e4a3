/** Plots as data, and their drawing. The graphics libraries load only when one is drawn. */
@NullMarked
package org.convect.cli.render.plot;

import org.jspecify.annotations.NullMarked;
