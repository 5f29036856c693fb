/** What the engine's packages share without promising it. */
@NullMarked
package org.flowtime.model.internal;

import org.jspecify.annotations.NullMarked;
