/** Helpers of exact arithmetic. */
@NullMarked
package org.flowtime.model.internal.number;

import org.jspecify.annotations.NullMarked;
