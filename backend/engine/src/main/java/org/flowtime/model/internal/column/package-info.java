/** The ways in which a column holds its numbers. */
@NullMarked
package org.flowtime.model.internal.column;

import org.jspecify.annotations.NullMarked;
