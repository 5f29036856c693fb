/** Fields of requests and replies that follow from the engine's declarations. */
@NullMarked
package org.flowtime.server.wire;

import org.jspecify.annotations.NullMarked;
