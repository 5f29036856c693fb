/** One policy beside the optimum: running it, storing it, and looking into it. */
@NullMarked
package org.flowtime.server.simulation;

import org.jspecify.annotations.NullMarked;
