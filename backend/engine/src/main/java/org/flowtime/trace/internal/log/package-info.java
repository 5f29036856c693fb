/** The logs of schedulers and servers. */
@NullMarked
package org.flowtime.trace.internal.log;

import org.jspecify.annotations.NullMarked;
