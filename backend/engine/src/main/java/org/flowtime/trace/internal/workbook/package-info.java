/** The sheets of an xlsx workbook. */
@NullMarked
package org.flowtime.trace.internal.workbook;

import org.jspecify.annotations.NullMarked;
