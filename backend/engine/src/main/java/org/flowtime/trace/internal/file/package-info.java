/** From a file's bytes to its text, and what the user said of it. */
@NullMarked
package org.flowtime.trace.internal.file;

import org.jspecify.annotations.NullMarked;
