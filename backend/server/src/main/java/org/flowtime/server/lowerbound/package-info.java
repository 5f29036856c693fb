/** The lower-bound constructions, played and stored. */
@NullMarked
package org.flowtime.server.lowerbound;

import org.jspecify.annotations.NullMarked;
