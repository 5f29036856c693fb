/** Adversaries that play against a policy. Start at {@link org.flowtime.lowerbound.Challenge}. */
@NullMarked
package org.flowtime.lowerbound;

import org.jspecify.annotations.NullMarked;
