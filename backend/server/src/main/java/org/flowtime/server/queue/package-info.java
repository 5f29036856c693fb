/** The durable queue: long work is cut into units, which any copy of the service may do. */
@NullMarked
package org.flowtime.server.queue;

import org.jspecify.annotations.NullMarked;
