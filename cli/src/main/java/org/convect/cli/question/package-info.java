/** Solves a case together with what it asks through {@code find} and ±. */
@NullMarked
package org.convect.cli.question;

import org.jspecify.annotations.NullMarked;
