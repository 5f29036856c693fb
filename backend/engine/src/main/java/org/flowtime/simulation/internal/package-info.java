/** What turns a run's raw steps into schedules and backlogs. */
@NullMarked
package org.flowtime.simulation.internal;

import org.jspecify.annotations.NullMarked;
