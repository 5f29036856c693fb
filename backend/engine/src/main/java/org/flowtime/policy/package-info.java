/** The policies: each a rule for the exact engine, most with a fast kernel, and the registry of them all. */
@NullMarked
package org.flowtime.policy;

import org.jspecify.annotations.NullMarked;
