/** Stored jobs: listed, imported or generated. */
@NullMarked
package org.flowtime.server.instance;

import org.jspecify.annotations.NullMarked;
