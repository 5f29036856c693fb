/** What simulations, sweeps and lower bounds share: one validation, one runner, and a run's fields on the wire. */
@NullMarked
package org.flowtime.server.run;

import org.jspecify.annotations.NullMarked;
