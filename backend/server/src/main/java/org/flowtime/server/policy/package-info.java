/** The list of policies, and the options that requests give them. */
@NullMarked
package org.flowtime.server.policy;

import org.jspecify.annotations.NullMarked;
