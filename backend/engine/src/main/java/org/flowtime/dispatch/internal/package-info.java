/** The dispatcher: the model in which a job holds whole machines or waits, and ranks count only at instants. This package has
 * what its two implementations share. */
@NullMarked
package org.flowtime.dispatch.internal;

import org.jspecify.annotations.NullMarked;
