/** The REST service. Each feature has a package of its own. */
@NullMarked
package org.flowtime.server;

import org.jspecify.annotations.NullMarked;
