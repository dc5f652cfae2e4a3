/** What the page in the browser asks of the server. */
@NullMarked
package org.convect.cli.web.page;

import org.jspecify.annotations.NullMarked;
