/** What the design questions share. No part of the API. */
@NullMarked
package org.convect.solvers.design.internal;

import org.jspecify.annotations.NullMarked;
