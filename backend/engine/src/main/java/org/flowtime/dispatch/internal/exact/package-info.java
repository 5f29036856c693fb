/** The dispatcher in rational arithmetic, written to be read beside its definition. */
@NullMarked
package org.flowtime.dispatch.internal.exact;

import org.jspecify.annotations.NullMarked;
