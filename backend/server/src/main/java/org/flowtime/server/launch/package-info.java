/** What the service says on the command line and at its start. */
@NullMarked
package org.flowtime.server.launch;

import org.jspecify.annotations.NullMarked;
