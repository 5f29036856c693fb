/** Runs a formula in rational arithmetic. */
@NullMarked
package org.flowtime.policy.internal.rank.exact;

import org.jspecify.annotations.NullMarked;
