/** What the kernels for several machines share. */
@NullMarked
package org.flowtime.policy.internal.parallel;

import org.jspecify.annotations.NullMarked;
