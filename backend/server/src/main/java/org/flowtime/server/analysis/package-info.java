/** The borrow-graph analysis of a stored run. */
@NullMarked
package org.flowtime.server.analysis;

import org.jspecify.annotations.NullMarked;
