/** Generated jobs. The same recipe gives the same jobs on every machine, JDK and release. */
@NullMarked
package org.flowtime.workload;

import org.jspecify.annotations.NullMarked;
