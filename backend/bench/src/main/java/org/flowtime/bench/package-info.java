/** Benchmarks. The figures in docs/performance.md come from these. */
@NullMarked
package org.flowtime.bench;

import org.jspecify.annotations.NullMarked;
