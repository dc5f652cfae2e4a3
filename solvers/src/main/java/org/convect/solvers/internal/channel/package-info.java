/**
 * The balance of a stream in a channel, the march along it, and what lies outside its wall. Not
 * API.
 */
@NullMarked
package org.convect.solvers.internal.channel;

import org.jspecify.annotations.NullMarked;
