/** Admitting work by the memory and cores that it needs. */
@NullMarked
package org.flowtime.server.capacity;

import org.jspecify.annotations.NullMarked;
