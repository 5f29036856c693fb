/** The policies that know predictions, with their kernels. */
@NullMarked
package org.flowtime.policy.internal.predicted;

import org.jspecify.annotations.NullMarked;
