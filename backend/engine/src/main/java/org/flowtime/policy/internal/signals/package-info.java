/** The policies that know signals, with their kernels. */
@NullMarked
package org.flowtime.policy.internal.signals;

import org.jspecify.annotations.NullMarked;
