/** Running kernels in double arithmetic on primitive arrays. */
@NullMarked
package org.flowtime.fast;

import org.jspecify.annotations.NullMarked;
