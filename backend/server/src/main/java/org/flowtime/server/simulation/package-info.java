/** One policy beside its baseline: running it, storing it, and looking into it. */
@NullMarked
package org.flowtime.server.simulation;

import org.jspecify.annotations.NullMarked;
