/** Case files, quantities with units, and JSON results, as the command line has them. */
@NullMarked
package org.convect.cases;

import org.jspecify.annotations.NullMarked;
