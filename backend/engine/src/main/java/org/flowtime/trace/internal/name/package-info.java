/** What the names of columns say, alone or as the layout of a known tool. */
@NullMarked
package org.flowtime.trace.name;

import org.jspecify.annotations.NullMarked;
