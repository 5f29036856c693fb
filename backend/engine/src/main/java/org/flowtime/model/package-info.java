/** Jobs, instances and exact numbers. */
@NullMarked
package org.flowtime.model;

import org.jspecify.annotations.NullMarked;
