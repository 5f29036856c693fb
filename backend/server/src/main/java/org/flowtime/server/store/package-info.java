/** Documents and transactions, on H2 or PostgreSQL. */
@NullMarked
package org.flowtime.server.store;

import org.jspecify.annotations.NullMarked;
