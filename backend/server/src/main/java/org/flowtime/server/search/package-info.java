/** Searches for worst cases: planned, queued in restarts, and gathered into findings. */
@NullMarked
package org.flowtime.server.search;

import org.jspecify.annotations.NullMarked;
