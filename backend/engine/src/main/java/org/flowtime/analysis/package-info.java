/** The borrow-graph analysis of the paper's §3, built and checked on a run. Start at {@link org.flowtime.analysis.Analyser}. */
@NullMarked
package org.flowtime.analysis;

import org.jspecify.annotations.NullMarked;
