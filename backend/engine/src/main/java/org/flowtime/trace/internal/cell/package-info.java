/** What the text of one cell says. */
@NullMarked
package org.flowtime.trace.internal.cell;

import org.jspecify.annotations.NullMarked;
