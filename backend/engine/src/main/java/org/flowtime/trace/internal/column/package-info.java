/** Which column holds what. */
@NullMarked
package org.flowtime.trace.internal.column;

import org.jspecify.annotations.NullMarked;
