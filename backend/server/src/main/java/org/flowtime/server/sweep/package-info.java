/** Many runs at once: planned, queued in units, and gathered into points. */
@NullMarked
package org.flowtime.server.sweep;

import org.jspecify.annotations.NullMarked;
