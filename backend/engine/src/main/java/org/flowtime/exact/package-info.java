/** The event-driven engine in rational arithmetic, and the views of a job that it grants to a policy. */
@NullMarked
package org.flowtime.exact;

import org.jspecify.annotations.NullMarked;
