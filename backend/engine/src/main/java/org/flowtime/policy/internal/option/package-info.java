/** The built-in values of options that are more than a number. */
@NullMarked
package org.flowtime.policy.internal.option;

import org.jspecify.annotations.NullMarked;
