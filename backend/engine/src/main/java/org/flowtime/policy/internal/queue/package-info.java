/** The primitive collections in which kernels keep their jobs. */
@NullMarked
package org.flowtime.policy.internal.queue;

import org.jspecify.annotations.NullMarked;
