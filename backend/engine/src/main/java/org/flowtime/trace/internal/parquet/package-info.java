/** Parquet files. Only {@code ParquetFormat} may be loaded where the optional library is absent. */
@NullMarked
package org.flowtime.trace.parquet;

import org.jspecify.annotations.NullMarked;
