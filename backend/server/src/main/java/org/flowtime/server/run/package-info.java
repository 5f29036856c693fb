/** What simulations, sweeps, searches and lower bounds share: one validation, and a run's fields as sent and as stored. */
@NullMarked
package org.flowtime.server.run;

import org.jspecify.annotations.NullMarked;
