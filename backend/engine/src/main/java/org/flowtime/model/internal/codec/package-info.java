/** The parts of an instance's binary form. */
@NullMarked
package org.flowtime.model.internal.codec;

import org.jspecify.annotations.NullMarked;
