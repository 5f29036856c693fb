/** The dispatcher for many jobs. Time is counted in whole units, and a rank is exact wherever doubles cannot order it. */
@NullMarked
package org.flowtime.dispatch.internal.kernel;

import org.jspecify.annotations.NullMarked;
