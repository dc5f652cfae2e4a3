/**
 * Natural convection on plates, cylinders and spheres, and how it mixes with a forced flow. Not
 * API.
 */
@NullMarked
package org.convect.correlations.internal.natural;

import org.jspecify.annotations.NullMarked;
