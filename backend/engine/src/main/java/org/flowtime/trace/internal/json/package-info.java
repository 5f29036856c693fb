/** JSON files, Batsim's among them. */
@NullMarked
package org.flowtime.trace.internal.json;

import org.jspecify.annotations.NullMarked;
