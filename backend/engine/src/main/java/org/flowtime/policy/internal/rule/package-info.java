/** What the exact rules of several policies share. */
@NullMarked
package org.flowtime.policy.internal.rule;

import org.jspecify.annotations.NullMarked;
