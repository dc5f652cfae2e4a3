/** The effectiveness of exchangers between two streams. Not API. */
@NullMarked
package org.convect.correlations.internal.exchanger;

import org.jspecify.annotations.NullMarked;
