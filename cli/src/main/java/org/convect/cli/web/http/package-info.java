/** Requests, replies and the limits on them. It knows no route. */
@NullMarked
package org.convect.cli.web.http;

import org.jspecify.annotations.NullMarked;
