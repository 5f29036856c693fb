/** Policies that give each job a rank and run the lowest. */
@NullMarked
package org.flowtime.policy.internal.rank;

import org.jspecify.annotations.NullMarked;
