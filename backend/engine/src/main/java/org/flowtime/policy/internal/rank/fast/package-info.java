/** Runs a formula in doubles. */
@NullMarked
package org.flowtime.policy.internal.rank.fast;

import org.jspecify.annotations.NullMarked;
