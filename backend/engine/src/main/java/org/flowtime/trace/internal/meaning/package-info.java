/** The kind and the unit of each chosen column. */
@NullMarked
package org.flowtime.trace.meaning;

import org.jspecify.annotations.NullMarked;
