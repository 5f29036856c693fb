/** Steady-state mean flow times for Poisson releases. */
@NullMarked
package org.flowtime.queueing;

import org.jspecify.annotations.NullMarked;
