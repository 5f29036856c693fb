/** Who may use the service: the checks on host and origin, the token, and the pages' security policy. */
@NullMarked
package org.flowtime.server.access;

import org.jspecify.annotations.NullMarked;
