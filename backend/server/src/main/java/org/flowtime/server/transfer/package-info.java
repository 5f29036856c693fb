/** Bodies and tables that travel at a client's pace, while nothing scarce is held. */
@NullMarked
package org.flowtime.server.transfer;

import org.jspecify.annotations.NullMarked;
