/** The policies that know sizes, with their kernels. */
@NullMarked
package org.flowtime.policy.internal.sized;

import org.jspecify.annotations.NullMarked;
