/** The policies that know nothing of sizes, with their kernels. */
@NullMarked
package org.flowtime.policy.internal.blind;

import org.jspecify.annotations.NullMarked;
